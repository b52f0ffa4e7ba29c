import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { repository } from '../../scripts/tooling/outside-project.ts'

const GENERATED = /(?<=<!-- generated -->\n).*(?=<!-- \/generated -->)/s

/** Replaces the generated part of a page. With `--check`, it fails if that would change anything. */
export function updatePage(path: string, generated: string, command: string): void {
  const file = join(repository, path)
  const before = readFileSync(file, 'utf8')
  if (!GENERATED.test(before)) throw new Error(`${path} has lost its <!-- generated --> comments.`)
  const input = before.replace(GENERATED, () => `\n${generated}\n\n`)
  const oxfmt = join(repository, 'node_modules/.bin/oxfmt')
  const options = { cwd: repository, input, encoding: 'utf8' } as const
  const after = execFileSync(oxfmt, ['--stdin-filepath', path], options)
  if (!process.argv.includes('--check')) return writeFileSync(file, after)
  if (after === before) return console.log(`${path} is up to date.`)
  const added = after.split('\n').filter((line) => !before.includes(line))
  console.error(`${added.join('\n')}\n${path} is out of date. Run: ${command}`)
  process.exitCode = 1
}
