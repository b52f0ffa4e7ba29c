import { checkDriver } from './check-driver.ts'
import type { Driver } from './driver.ts'
import { describeMissing, explainFailure } from './report/wording.ts'
import { findMissing, runScenario } from './run.ts'
import { TIERS, type Scenario, type Tier } from './scenario.ts'
import { isTier, isWithin, selectScenarios } from './select.ts'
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
  tier?: Tier
  /** Registers only these rules (`1.3`), groups (`subscribe`), or the rules with these words. */
  filter?: string | readonly string[]
  /** How long a scenario may take, in milliseconds. Default: 10,000. */
  timeout?: number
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
  const { test, tier, timeout, selected } = readOptions(options)
  const runnerTimeout = Math.min(timeout + RUNNER_MARGIN, MAX_TIMEOUT)
  for (const scenario of selected) {
    const missing = findMissing(scenario, driver as Driver)
    const skip = !isWithin(scenario.tier, tier)
    const reason = missing.length > 0 ? describeMissing(missing) : `${scenario.tier} tier`
    const name = `${driver.name} ${scenario.id} ${scenario.rule}${skip ? ` (${reason})` : ''}`
    // Scenarios share the document and the console, so they cannot run side by side.
    test(name, { skip, timeout: runnerTimeout, concurrent: false }, () =>
      expectToPass(scenario, driver as Driver, timeout),
    )
  }
}

function readOptions(
  options: RegisterOptions | undefined,
): Required<Omit<RegisterOptions, 'filter'>> & { selected: Scenario[] } {
  const { test, tier = 'keelstate', filter = [], timeout = DEFAULT_TIMEOUT } = options ?? {}
  if (typeof test !== 'function') {
    refuse("Pass your runner's test function: registerScenarios(driver, { test }).")
  }
  if (!isTier(tier)) refuse(`The tier is "${String(tier)}". Use one of ${TIERS.join(', ')}.`)
  if (!(timeout > 0 && timeout <= MAX_TIMEOUT)) {
    refuse(`The timeout is ${timeout}. Give milliseconds, from 1 to ${MAX_TIMEOUT}.`)
  }
  const selected = selectScenarios([filter].flat().map(String))
  if (!selected.some((scenario) => isWithin(scenario.tier, tier))) {
    refuse(`No scenario would run in the ${tier} tier. Widen the filter, or raise the tier.`)
  }
  return { test, tier, timeout, selected }
}

function refuse(message: string): never {
  throw new Error(`keelstate: ${message}`)
}

async function expectToPass(scenario: Scenario, driver: Driver, timeout: number): Promise<void> {
  if (typeof document === 'undefined') {
    refuse(
      "The scenarios need a DOM. In vitest set environment: 'jsdom'; in node:test import 'global-jsdom/register' first.",
    )
  }
  const result = await runScenario(scenario, driver, timeout)
  if (result.status === 'pass') return
  const lines =
    result.status === 'fail'
      ? explainFailure({ ...result.failure, cause: scenario.cause }).map((line) => line.join(': '))
      : [`${describeMissing(result.missing)}. Add that, or require a tier below ${scenario.tier}.`]
  throw new Error([`${scenario.id} ${scenario.rule}`, ...lines].join('\n  '))
}
