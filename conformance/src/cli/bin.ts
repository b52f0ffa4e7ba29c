#!/usr/bin/env node
import { constants } from 'node:os'
import { main } from './main.ts'
import { UsageError } from './usage-error.ts'

// Standard output holds the report alone. What the project's config and plugins print goes aside.
const write = process.stdout.write.bind(process.stdout)
process.stdout.write = process.stderr.write.bind(process.stderr)
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

// An exit, unlike death by signal, runs the hooks that end the children and remove the bundles.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]))
}

// Exit code 1 is a verdict, so nothing else may end with it.
const exitCode = await main(process.argv.slice(2), write).catch((error: unknown) => {
  console.error('keelstate-conformance:', error instanceof UsageError ? error.message : error)
  return 2
})

// A plugin may have left a watcher open, so the process is ended once its output has drained.
write('', () => process.stderr.write('', () => process.exit(exitCode)))
