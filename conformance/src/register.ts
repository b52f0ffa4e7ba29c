import { whyNotApplicable } from './applicability.ts'
import { checkDriver } from './check-driver.ts'
import { findCause } from './diagnosis/cause.ts'
import { createExaminer } from './diagnosis/examiner.ts'
import { withPatience } from './diagnosis/patience.ts'
import type { Driver } from './driver.ts'
import { describeDriver } from './driver-info.ts'
import { DEFAULT_RUNS, MAX_COUNT, SHRINKING_TIME } from './random/search.ts'
import { describeInapplicable, describeMissing, explainFailure } from './report/wording.ts'
import { findMissing, runScenario, type Result } from './run.ts'
import { TIERS, type Scenario, type Tier } from './scenario.ts'
import {
  findOutOfScope,
  isInScope,
  isTier,
  isWithin,
  matchScenarios,
  selectScenarios,
  SPECS,
  type Spec,
} from './select.ts'
import { DEFAULT_TIMEOUT, MAX_TIMEOUT } from './timeout.ts'

/** The `test` of vitest or node:test. */
export type TestFunction = (
  name: string,
  options: { skip: boolean; timeout: number; concurrent: false },
  run: () => Promise<void>,
) => unknown

export interface RegisterOptions {
  test: TestFunction
  /** The tier that must pass, with all below it. Higher ones are skipped. Default: `keelstate`. */
  tier?: Tier | undefined
  /** The major version of the specification whose rules are registered. Default: 1. */
  spec?: Spec | undefined
  /** Registers only these rules (`1.3`), groups (`subscribe`), or the rules with these words. */
  filter?: string | readonly string[] | undefined
  /** Registers these as skipped. It takes the same terms as `filter`. */
  skip?: string | readonly string[] | undefined
  /** How long a scenario may take, in milliseconds. Default: 10,000. */
  timeout?: number | undefined
  /** Where the random programs of spec 3 start from. Default: 1. */
  seed?: number | undefined
  /** How many programs each random rule tries. Default: 40. */
  runs?: number | undefined
}

interface Settings {
  test: TestFunction
  tier: Tier
  timeout: number
  selected: Scenario[]
  skipped: Scenario[]
}

/** What the runner passes to a test. Both vitest and node:test can skip one that has begun. */
interface TestContext {
  skip?: (note: string) => void
}

/** The runner's own limit comes this much later, so that the suite is the one to report a hang. */
const RUNNER_MARGIN = 5000

/**
 * Registers one test per rule in your own runner, which must provide a DOM. Within the required
 * tier, a rule that the driver does not support fails. Above it, rules are skipped.
 *
 * @example
 * import { test } from 'vitest'
 * registerScenarios(driver, { test, tier: 'advanced' })
 */
export function registerScenarios<Handle, Context>(
  driver: Driver<Handle, Context>,
  options: RegisterOptions,
): void {
  checkDriver(driver)
  const settings = readOptions(options)
  const { test, timeout, selected } = settings
  const { seed, runs } = options
  const examine = createExaminer({
    ...describeDriver(driver as Driver),
    seed,
    runs,
    loadFastCheck: () => import('fast-check').catch(() => undefined),
    run(scenario, { patient, programs } = {}) {
      const runner = patient ? withPatience(driver as Driver) : (driver as Driver)
      return runScenario(scenario, runner, timeout, programs && { html: '', programs })
    },
  })
  for (const scenario of selected) {
    const searching = scenario.programs ? (runs ?? DEFAULT_RUNS) * timeout + SHRINKING_TIME : 0
    // A failure is run again, and so are a few short scenarios, for its hint.
    const runnerTimeout = Math.min(searching + 4 * timeout + RUNNER_MARGIN, MAX_TIMEOUT)
    const reason = whySkipped(scenario, driver as Driver, settings)
    const name = `${driver.name} ${scenario.id} ${scenario.rule}${reason ? ` (${reason})` : ''}`
    // Scenarios share the document and the console, so they cannot run side by side.
    const flags = { skip: reason !== undefined, timeout: runnerTimeout, concurrent: false } as const
    // A declared parameter would be taken for fixtures by vitest, and for `done` by Jest.
    test(name, flags, function () {
      return expectToPass(scenario, examine, arguments[0] as TestContext)
    })
  }
}

function whySkipped(scenario: Scenario, driver: Driver, settings: Settings): string | undefined {
  if (settings.skipped.includes(scenario)) return 'skipped on request'
  const reason = whyNotApplicable(scenario, driver)
  if (reason !== undefined) return describeInapplicable(reason)
  if (isWithin(scenario.tier, settings.tier)) return undefined
  const missing = findMissing(scenario, driver)
  return missing.length > 0 ? describeMissing(missing) : `${scenario.tier} tier`
}

function readOptions(options: RegisterOptions | undefined): Settings {
  const { test, tier = 'keelstate', spec = 1, timeout = DEFAULT_TIMEOUT } = options ?? {}
  if (typeof test !== 'function') {
    refuse("Pass your runner's test function: registerScenarios(driver, { test }).")
  }
  if (!isTier(tier)) refuse(`The tier is "${String(tier)}". Use one of ${TIERS.join(', ')}.`)
  if (!SPECS.includes(spec)) {
    refuse(`The spec is ${JSON.stringify(spec)}. Use one of the numbers ${SPECS.join(', ')}.`)
  }
  if (!(timeout > 0 && timeout <= MAX_TIMEOUT)) {
    refuse(`The timeout is ${timeout}. Give milliseconds, from 1 to ${MAX_TIMEOUT}.`)
  }
  for (const [name, least] of [
    ['seed', 0],
    ['runs', 1],
  ] as const) {
    const count = options?.[name] ?? least
    if (!(Number.isInteger(count) && count >= least && count <= MAX_COUNT)) {
      refuse(`The option ${name} is ${count}. Give a whole number, from ${least} to ${MAX_COUNT}.`)
    }
  }
  const filter = [options?.filter ?? []].flat().map(String)
  const beyond = findOutOfScope(filter, { spec })
  if (beyond) {
    const { since, sharesPage } = beyond.scenario
    const fix = sharesPage ? 'the command, with --together' : `the option spec: ${since}`
    refuse(`The rules that the filter "${beyond.term}" matches need ${fix}.`)
  }
  const selected = selectScenarios(filter).filter((scenario) => isInScope(scenario, { spec }))
  const skipped = matchScenarios([options?.skip ?? []].flat().map(String), 'The skip')
  if (!selected.some((scenario) => isWithin(scenario.tier, tier) && !skipped.includes(scenario))) {
    refuse(`No scenario would run in the ${tier} tier. Select more rules, or raise the tier.`)
  }
  if (
    (options?.seed ?? options?.runs) !== undefined &&
    !selected.some(({ programs }) => programs)
  ) {
    refuse('The options seed and runs are for the group "random", which needs the option spec: 3.')
  }
  return { test, tier, timeout, selected, skipped }
}

function refuse(message: string): never {
  throw new Error(`keelstate: ${message}`)
}

async function expectToPass(
  scenario: Scenario,
  examine: (scenario: Scenario) => Promise<Result>,
  context: TestContext | undefined,
): Promise<void> {
  if (typeof document === 'undefined') {
    refuse(
      "The scenarios need a DOM. In vitest set environment: 'jsdom'; in node:test import 'global-jsdom/register' first.",
    )
  }
  const result = await examine(scenario)
  if (result.status === 'pass') return
  if (result.status === 'inapplicable') return context?.skip?.(describeInapplicable(result.reason))
  const lines =
    result.status === 'fail'
      ? explainFailure({
          ...result.failure,
          cause: findCause(scenario, result.failure),
          stack: undefined,
        }).map((line) => line.join(': '))
      : [`${describeMissing(result.missing)}. Add that, or require a tier below ${scenario.tier}.`]
  throw new Error([`${scenario.id} ${scenario.rule}`, ...lines].join('\n  '))
}
