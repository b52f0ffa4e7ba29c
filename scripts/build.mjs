// Plain JavaScript, because npm runs it with the installing user's Node for a git install.
import { execFileSync } from 'node:child_process'
import { cpSync, rmSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { buildCommonJs } from './build-commonjs.mjs'

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'))

rmSync('dist', { recursive: true, force: true })
execFileSync(process.execPath, [join(typescript, 'bin/tsc'), '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
})
// The Svelte driver's components ship as source, for the user's own Svelte to compile.
cpSync('adapters/svelte/driver', 'dist/adapters/svelte/driver', {
  recursive: true,
  filter: (path) => path.endsWith('.svelte') || statSync(path).isDirectory(),
})
await buildCommonJs()
