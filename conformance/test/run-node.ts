import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

export const fixtures: string = join(import.meta.dirname, 'fixtures')
export const bin: string = join(import.meta.dirname, '../src/cli/bin.ts')

const sourceNames = join(import.meta.dirname, '../../scripts/tooling/source-names.ts')

export interface Ended {
  code: number | null
  stdout: string
  stderr: string
}

export function runNode(args: string[], cwd: string = fixtures, env: object = {}): Promise<Ended> {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      ['--import', sourceNames, ...args],
      { cwd, env: { ...process.env, ...env } },
      (_error, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
    )
  })
}

export function scratchDirectory(): string {
  const directory = mkdtempSync(join(tmpdir(), 'keelstate-test-'))
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }))
  return directory
}
