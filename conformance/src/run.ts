import { hasCapability, type Capability, type Driver } from './driver.ts'
import { Mismatch, show } from './harness/expect.ts'
import { Page } from './harness/page.ts'
import { Problems } from './harness/problems.ts'
import { Server } from './harness/server.ts'
import type { Handoff, Scenario } from './scenario.ts'
import { nextTask, withTimeout } from './timeout.ts'

export interface Failure {
  /** What was being checked. */
  subject: string
  expected: string
  actual: string
  /** The first warning or error of the scenario, which is often what led to the mismatch. */
  logged?: string
}

/** Plain data, so that it can cross a process boundary. */
export type Result =
  | { status: 'pass'; handoff?: Handoff }
  | { status: 'fail'; failure: Failure }
  | { status: 'unsupported'; missing: Capability[] }

type Work = (problems: Problems) => Promise<Handoff | void>

/** Runs a scenario's server half. With no such half, it only checks the capabilities. */
export function runOnServer(scenario: Scenario, driver: Driver): Promise<Result> {
  return attempt(scenario, driver, async (problems) =>
    scenario.onServer?.(new Server(driver, problems)),
  )
}

/** Runs a scenario's page half, with what its server half handed over. */
export function runOnPage(scenario: Scenario, driver: Driver, handoff?: Handoff): Promise<Result> {
  return attempt(scenario, driver, (problems) => onPage(scenario, driver, problems, handoff))
}

/** Runs both halves in this process. Work that outlasts `timeout` is abandoned, not ended. */
export function runScenario(scenario: Scenario, driver: Driver, timeout: number): Promise<Result> {
  const both: Work = async (problems) => {
    const handoff = await scenario.onServer?.(new Server(driver, problems))
    await onPage(scenario, driver, problems, handoff ?? undefined)
  }
  return attempt(scenario, driver, (problems) =>
    withTimeout(both(problems), timeout, (message) => new Mismatch(SCENARIO, FINISHES, message)),
  )
}

const SCENARIO = 'the scenario'
const FINISHES = 'it finishes'

/** The result of a scenario that hung, or that took its process down. */
export function unfinished(error: Error): Result {
  return {
    status: 'fail',
    failure: { subject: SCENARIO, expected: FINISHES, actual: error.message },
  }
}

export function findMissing(scenario: Scenario, driver: Driver): Capability[] {
  return (scenario.needs ?? []).filter((capability) => !hasCapability(driver, capability))
}

async function onPage(
  scenario: Scenario,
  driver: Driver,
  problems: Problems,
  handoff: Handoff | undefined,
): Promise<void> {
  const page = new Page(driver, problems)
  try {
    await scenario.onPage?.(page, handoff!)
  } finally {
    await page.close().catch((error: unknown) => problems.add(error))
  }
}

async function attempt(scenario: Scenario, driver: Driver, work: Work): Promise<Result> {
  const missing = findMissing(scenario, driver)
  if (missing.length > 0) return { status: 'unsupported', missing }
  const problems = new Problems()
  try {
    // An unhandled rejection is announced a task later, and belongs to this scenario.
    const handoff = await work(problems).finally(() => nextTask().then(nextTask))
    if (problems.first === undefined) return { status: 'pass', ...(handoff && { handoff }) }
    return {
      status: 'fail',
      failure: { subject: 'warnings and errors', expected: 'none', actual: problems.first },
    }
  } catch (error) {
    const { message, expected, actual } =
      error instanceof Mismatch ? error : new Mismatch(SCENARIO, 'no error', show(error))
    const logged = problems.first === undefined ? {} : { logged: problems.first }
    return { status: 'fail', failure: { subject: message, expected, actual, ...logged } }
  } finally {
    problems.stop()
  }
}
