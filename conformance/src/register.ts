import { whyNotApplicable } from './applicability.ts'
import { checkDriver } from './check-driver.ts'
import type { Driver } from './driver.ts'
import { runWithHint, withPatience } from './report/hint.ts'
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
  // A failure may be run twice more, for its hint.
  const runnerTimeout = Math.min(3 * timeout + RUNNER_MARGIN, MAX_TIMEOUT)
  for (const scenario of selected) {
    const reason = whySkipped(scenario, driver as Driver, settings)
    const name = `${driver.name} ${scenario.id} ${scenario.rule}${reason ? ` (${reason})` : ''}`
    // Scenarios share the document and the console, so they cannot run side by side.
    const flags = { skip: reason !== undefined, timeout: runnerTimeout, concurrent: false } as const
    // A declared parameter would be taken for fixtures by vitest, and for `done` by Jest.
    test(name, flags, function () {
      return expectToPass(scenario, driver as Driver, timeout, arguments[0] as TestContext)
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
  return { test, tier, timeout, selected, skipped }
}

function refuse(message: string): never {
  throw new Error(`keelstate: ${message}`)
}

async function expectToPass(
  scenario: Scenario,
  driver: Driver,
  timeout: number,
  context: TestContext | undefined,
): Promise<void> {
  if (typeof document === 'undefined') {
    refuse(
      "The scenarios need a DOM. In vitest set environment: 'jsdom'; in node:test import 'global-jsdom/register' first.",
    )
  }
  const run = (patient: boolean): Promise<Result> =>
    runScenario(scenario, patient ? withPatience(driver) : driver, timeout)
  const result = await (driver.act ? run(false) : runWithHint(run))
  if (result.status === 'pass') return
  if (result.status === 'inapplicable') return context?.skip?.(describeInapplicable(result.reason))
  const lines =
    result.status === 'fail'
      ? explainFailure({ ...result.failure, cause: scenario.cause, stack: undefined }).map((line) =>
          line.join(': '),
        )
      : [`${describeMissing(result.missing)}. Add that, or require a tier below ${scenario.tier}.`]
  throw new Error([`${scenario.id} ${scenario.rule}`, ...lines].join('\n  '))
}
