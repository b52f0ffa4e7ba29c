// Runs one driver's rules. When one fails, it runs other scenarios to find out why.
import type { Abilities, FastCheck, Program } from '../random/program.ts'
import { openFastCheck, search, type SearchOptions } from '../random/search.ts'
import { isUnfinished, type Failure, type Result } from '../run.ts'
import type { Scenario } from '../scenario.ts'
import { scenarios } from '../scenarios/index.ts'
import { describeEvidence, isPlainMismatch } from './cause.ts'
import { mistakes } from './mistakes.ts'
import { PATIENCE_HINT } from './patience.ts'

export interface Variation {
  /** Waits long after each step, in place of the driver's `act`. */
  patient?: boolean
  programs?: Program[]
}

export interface Examination extends Abilities, SearchOptions {
  hasAct: boolean
  /** Gives nothing if the project does not have it. */
  loadFastCheck: () => Promise<FastCheck | undefined>
  /** Runs both halves of a scenario, once. */
  run: (scenario: Scenario, variation?: Variation) => Promise<Result>
}

type Failed = Result & { status: 'fail' }

const ONLY_LOGGED =
  "The rule's own checks held. It fails for this message alone, as any rule would."

/** The plainest rule on each subject. Later ones take it for granted. */
const FOUNDATIONS = ['1.1', '1.2', '2.1', '4.1', '8.4', '11.1', '12.1', '13.1']

export function createExaminer(examination: Examination): (scenario: Scenario) => Promise<Result> {
  const { run, hasAct, loadFastCheck } = examination
  const failures = new Map<Scenario, Failure | undefined>()

  const failureOf = async (scenario: Scenario): Promise<Failure | undefined> => {
    if (!failures.has(scenario)) failures.set(scenario, ((await run(scenario)) as Failed).failure)
    return failures.get(scenario)
  }

  const findLateness = async (
    scenario: Scenario,
    variation: Variation,
  ): Promise<string | undefined> => {
    if (hasAct || (await run(scenario, { ...variation, patient: true })).status === 'fail')
      return undefined
    // This run shows that it was the wait that helped, and not a second try.
    return (await run(scenario, variation)).status === 'fail' ? PATIENCE_HINT : undefined
  }

  const findMistake = async ({ failure, uses = [] }: Failed): Promise<string | undefined> => {
    for (const mistake of mistakes) {
      if (mistake.use && !uses.includes(mistake.use)) continue
      if (mistake.explains?.test(describeEvidence(failure)) === false) continue
      const hint = (await failureOf(mistake))?.hint
      if (hint) return hint
    }
    return undefined
  }

  const findFoundation = async (
    scenario: Scenario,
    failure: Failure,
  ): Promise<string | undefined> => {
    if (scenario.programs || !isPlainMismatch(failure)) return undefined
    for (const base of scenarios.slice(0, scenarios.indexOf(scenario))) {
      if (!FOUNDATIONS.includes(base.id)) continue
      if (base.needs?.some((need) => !scenario.needs?.includes(need))) continue
      const own = await failureOf(base)
      if (own && failure.subject.startsWith(own.subject)) {
        return `Rule ${base.id} is simpler, and fails the same check. Start there.`
      }
    }
    return undefined
  }

  /** The verdict stands, whatever this finds. */
  const explain = async (
    scenario: Scenario,
    result: Result,
    variation: Variation = {},
  ): Promise<Result> => {
    if (result.status !== 'fail' || result.failure.hint || isUnfinished(result.failure))
      return result
    const { failure } = result
    // A driver's mistakes on the page cannot explain what went wrong on the server.
    const onPage =
      result.uses && ((await findLateness(scenario, variation)) ?? (await findMistake(result)))
    const isOnlyLogged =
      failure.subject === 'warnings and errors' &&
      !scenario.symptom?.test(describeEvidence(failure))
    const hint = onPage ?? (isOnlyLogged ? ONLY_LOGGED : await findFoundation(scenario, failure))
    return hint ? { ...result, failure: { ...failure, hint } } : result
  }

  return async (scenario) => {
    if (!scenario.programs) return explain(scenario, await run(scenario))
    const withNone = await run(scenario, { programs: [] })
    if (withNone.status !== 'pass') return withNone
    const fc = await openFastCheck(loadFastCheck)
    if (typeof fc === 'string') {
      if ((examination.seed ?? examination.runs) !== undefined) throw new Error(`keelstate: ${fc}`)
      return { status: 'inapplicable', reason: fc }
    }
    const runOne = (program: Program): Promise<Result> => run(scenario, { programs: [program] })
    const { result, program } = await search(fc, scenario, examination, examination, runOne)
    return explain(scenario, result, { programs: program ? [program] : [] })
  }
}
