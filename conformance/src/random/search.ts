import type { Result } from '../run.ts'
import type { Scenario } from '../scenario.ts'
import type { Abilities, FastCheck, Program } from './program.ts'

export interface SearchOptions {
  /** Default: `DEFAULT_SEED`, so that a gate gives the same verdict every time. */
  seed?: number | undefined
  /** How many programs each rule tries. Default: `DEFAULT_RUNS`. */
  runs?: number | undefined
}

export const DEFAULT_SEED = 1
export const DEFAULT_RUNS = 40
/** The largest seed, and the most runs. */
export const MAX_COUNT: number = 2 ** 31 - 1

/** A failure is shown as it stands after this long, since each try may need a fresh page. */
export const SHRINKING_TIME = 60_000

const MAJORS = /^[45]\./

/** Gives fast-check, or why the random rules cannot run. `load` gives nothing if it is not there. */
export async function openFastCheck(
  load: () => Promise<FastCheck | undefined>,
): Promise<FastCheck | string> {
  const fix = 'npm install --save-dev fast-check'
  try {
    const fc = await load()
    if (!fc) return `Random programs need fast-check: ${fix}`
    if (MAJORS.test(fc.__version)) return fc
    return `Random programs need fast-check 4 or 5, and this is ${fc.__version}: ${fix}@4`
  } catch {
    return `Random programs need fast-check, and this project's does not load here: ${fix}@4`
  }
}

/** Looks for a program that fails the rule, and gives the result of the shortest that it finds. */
export async function search(
  fc: FastCheck,
  { id, programs }: Scenario,
  abilities: Abilities,
  { seed = DEFAULT_SEED, runs = DEFAULT_RUNS }: SearchOptions,
  run: (program: Program) => Promise<Result>,
): Promise<{ result: Result; program?: Program }> {
  let last: { result: Result; program?: Program } = { result: { status: 'pass' } }
  let deadline = Infinity
  let drawn = 0
  let fault: { error: unknown } | undefined
  // Many smaller wishes give a program that has been tried.
  const verdicts = new Map<string, boolean>()

  const passes = async (program: Program): Promise<boolean> => {
    if (!last.program) drawn++
    if (fault || Date.now() > deadline) return true
    const key = JSON.stringify([program.given, program.steps.map(({ text }) => text)])
    if (verdicts.has(key)) return verdicts.get(key)!
    // fast-check would take an error of the gate itself for a failure of the program.
    const result = await run(program).catch((error: unknown) => void (fault = { error }))
    if (!result || result.status === 'pass') {
      if (deadline < Infinity) verdicts.set(key, true)
      return true
    }
    last = { result, program }
    verdicts.set(key, false)
    deadline = result.status === 'fail' ? Math.min(deadline, Date.now() + SHRINKING_TIME) : 0
    return false
  }

  const property = fc.asyncProperty(fc.noBias(programs!(fc, abilities)), passes)
  await fc.assert(property, { seed, numRuns: runs }).catch((error: unknown) => {
    if (!last.program) throw error
  })
  if (fault) throw fault.error
  const { result, program } = last
  if (result.status !== 'fail') return last
  const failedAt = Number(/at step (\d+)$/.exec(result.failure.subject)?.[1] ?? Infinity)
  const steps = program!.steps.slice(0, failedAt).map(({ text }) => text)
  const found = { given: program!.given, steps, rule: id, seed, runs: drawn }
  return { program, result: { ...result, failure: { ...result.failure, program: found } } }
}
