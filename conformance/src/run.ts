import { hasCapability, type Capability, type Driver } from './driver.ts'
import { Mismatch, show } from './harness/expect.ts'
import { Page } from './harness/page.ts'
import { Problems } from './harness/problems.ts'
import { Server } from './harness/server.ts'
import type { Handoff, Scenario } from './scenario.ts'

export interface Failure {
  /** What was being checked. */
  subject: string
  expected: string
  actual: string
}

/** Plain data, so that it can cross a process boundary. */
export type Result =
  | { status: 'pass'; handoff?: Handoff }
  | { status: 'fail'; failure: Failure }
  | { status: 'unsupported'; missing: Capability[] }

/** Runs a scenario's server half. With no such half, it only checks the capabilities. */
export function runOnServer(scenario: Scenario, driver: Driver): Promise<Result> {
  return attempt(scenario, driver, async (problems) =>
    scenario.onServer?.(new Server(driver, problems)),
  )
}

/** Runs a scenario's page half, with what its server half handed over. */
export function runOnPage(scenario: Scenario, driver: Driver, handoff?: Handoff): Promise<Result> {
  return attempt(scenario, driver, async (problems) => {
    const page = new Page(driver, problems)
    try {
      await scenario.onPage?.(page, handoff!)
    } finally {
      await page.close().catch((error: unknown) => problems.add(error))
    }
  })
}

/** Runs both halves in this process. */
export async function runScenario(scenario: Scenario, driver: Driver): Promise<Result> {
  const result = await runOnServer(scenario, driver)
  return result.status === 'pass' ? runOnPage(scenario, driver, result.handoff) : result
}

async function attempt(
  scenario: Scenario,
  driver: Driver,
  half: (problems: Problems) => Promise<Handoff | void>,
): Promise<Result> {
  const missing = (scenario.needs ?? []).filter((capability) => !hasCapability(driver, capability))
  if (missing.length > 0) return { status: 'unsupported', missing }
  const problems = new Problems()
  try {
    const handoff = await half(problems)
    problems.expectNone()
    return handoff ? { status: 'pass', handoff } : { status: 'pass' }
  } catch (error) {
    const { message, expected, actual } =
      error instanceof Mismatch ? error : new Mismatch('the scenario', 'no error', show(error))
    return { status: 'fail', failure: { subject: message, expected, actual } }
  } finally {
    problems.stop()
  }
}
