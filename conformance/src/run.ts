import { NotApplicable, whyNotApplicable } from './applicability.ts'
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
  /** What to change in the driver, if the fault was found to be there. */
  hint?: string
  /** Where the error was thrown or logged, or else where the check was made. */
  stack?: string
}

/** Plain data, so that it can cross a process boundary. */
export type Result = (
  | { status: 'pass'; handoff?: Handoff }
  | { status: 'fail'; failure: Failure }
  | { status: 'unsupported'; missing: Capability[] }
  | { status: 'inapplicable'; reason: string }
) & {
  /** The scenario caused an error on purpose, and some frameworks never get over one. */
  provoked?: true
}

type Work = (problems: Problems) => Promise<Handoff | void>

/** Runs a scenario's server half. With no such half, it only checks the capabilities. */
export function runOnServer(scenario: Scenario, driver: Driver): Promise<Result> {
  return attempt(scenario, driver, async (problems) =>
    scenario.onServer?.(new Server(driver, problems)),
  )
}

/** Runs a scenario's page half, with what its server half handed over. */
export function runOnPage(
  scenario: Scenario,
  driver: Driver,
  handoff?: Handoff,
  neighbours: Driver[] = [],
): Promise<Result> {
  return attempt(scenario, driver, (problems) =>
    onPage(scenario, new Page(driver, problems, neighbours), handoff),
  )
}

/** Runs both halves in this process. Work that outlasts `timeout` is abandoned, not ended. */
export function runScenario(scenario: Scenario, driver: Driver, timeout: number): Promise<Result> {
  const both: Work = async (problems) => {
    const handoff = await scenario.onServer?.(new Server(driver, problems))
    await onPage(scenario, new Page(driver, problems), handoff ?? undefined)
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

export function isUnfinished({ subject, expected }: Failure): boolean {
  return subject === SCENARIO && expected === FINISHES
}

export function findMissing(scenario: Scenario, driver: Driver): Capability[] {
  return (scenario.needs ?? []).filter((capability) => !hasCapability(driver, capability))
}

async function onPage(scenario: Scenario, page: Page, handoff: Handoff | undefined): Promise<void> {
  try {
    await scenario.onPage?.(page, handoff!)
  } finally {
    await page.close().catch((error: unknown) => page.problems.add(error))
  }
}

async function attempt(scenario: Scenario, driver: Driver, work: Work): Promise<Result> {
  const reason = whyNotApplicable(scenario, driver)
  if (reason !== undefined) return { status: 'inapplicable', reason }
  const missing = findMissing(scenario, driver)
  if (missing.length > 0) return { status: 'unsupported', missing }
  const problems = new Problems()
  try {
    const result = await judge(work, problems)
    return problems.wasProvoked ? { ...result, provoked: true } : result
  } finally {
    problems.stop()
  }
}

async function judge(work: Work, problems: Problems): Promise<Result> {
  let result: Result
  try {
    // An unhandled rejection is announced a task later, and belongs to this scenario.
    const handoff = await work(problems).finally(() => nextTask().then(nextTask))
    result = { status: 'pass', ...(handoff && { handoff }) }
  } catch (error) {
    if (!(error instanceof NotApplicable)) return failed(error, problems)
    result = { status: 'inapplicable', reason: error.message }
  }
  if (problems.first === undefined) return result
  const failure = { subject: 'warnings and errors', expected: 'none', actual: problems.first }
  return { status: 'fail', failure: { ...failure, stack: problems.firstStack } }
}

function failed(error: unknown, { first, firstStack }: Problems): Result {
  const isCheck = error instanceof Mismatch
  const { message, expected, actual } = isCheck
    ? error
    : new Mismatch(SCENARIO, 'no error', show(error))
  const stack = stackOf(isCheck ? error.cause : error) ?? firstStack ?? stackOf(error)
  const logged = first === undefined ? {} : { logged: first }
  return { status: 'fail', failure: { subject: message, expected, actual, ...logged, stack } }
}

function stackOf(error: unknown): string | undefined {
  const stack = (error as Partial<Error> | undefined)?.stack
  return typeof stack === 'string' ? stack : undefined
}
