import type { Report } from 'keelstate/conformance'
import { expect } from 'vitest'
import { bin, runNode } from './run-node.ts'

/** Runs the unruly driver, with a sound scenario after each one that it wrecks. */
export async function expectEachToFailAlone(...hostFlags: string[]): Promise<void> {
  const ids = ['1.1', '1.2', '1.3', '1.4', '2.4', '2.5', '8.1', '12.1', '12.2', '12.6']
  const flags = ['--format', 'json', '--timeout', '2000', ...ids.map((id) => `--filter=${id}`)]
  const { code, stdout } = await runNode([bin, 'drivers.ts#unruly', ...flags, ...hostFlags])
  const outcomes = (JSON.parse(stdout) as Report).drivers[0]!.results.map((result) => [
    result.id,
    result.status === 'fail' ? result.failure.actual : result.status,
  ])
  expect(Object.fromEntries(outcomes)).toEqual({
    '1.1': 'still running after 2000 ms',
    '1.2': 'pass',
    '1.3': 'still running after 2000 ms',
    '1.4': 'pass',
    '2.4': 'Error: thrown by a timer',
    '2.5': 'pass',
    '8.1': 'Error: nobody waits for this',
    '12.1': 'its process ended with exit code 7',
    '12.2': 'Error: rejected on the server',
    '12.6': 'pass',
  })
  expect(code).toBe(1)
}
