import { deepStrictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkPages } from './check.ts'

/** Proves that the check can fail: it must report the fixture's `FAULT` lines, and no others. */
export function expectFaultsFound(project: string): number {
  const root = join(import.meta.dirname, 'fixtures')
  const planted = readFileSync(join(root, 'faults.md'), 'utf8')
    .split('\n')
    .flatMap((text, index) => (text.includes('FAULT') ? [index + 1] : []))
  const { problems } = checkPages(root, ['faults.md'], project)
  const found = [...new Set(problems.map(({ line }) => line))]
  deepStrictEqual(found, planted, `The docs check is broken:\n${JSON.stringify(problems, null, 2)}`)
  return planted.length
}
