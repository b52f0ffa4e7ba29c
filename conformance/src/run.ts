import { NotApplicable, whyNotApplicable } from './applicability.ts'
import { hasCapability, type Capability, type Driver } from './driver.ts'
import { DriverMistake, Mismatch, show } from './harness/expect.ts'
import type { Use } from './harness/marks.ts'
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
  /** The random program that failed. */
  program?: FailedProgram
  /** What further runs showed, such as that the mistake is the driver's. */
  hint?: string
  /** Where the error was thrown or logged, or else where the check was made. */
  stack?: string
}

/** The shortest program that was found to fail a random rule, and how to find it again. */
export interface FailedProgram {
  given: string[]
  steps: string[]
  rule: string
  seed: number
  runs: number
}

/** Plain data, so that it can cross a process boundary. */
export type Result = (
  | { status: 'pass'; handoff?: Handoff }
  | { status: 'fail'; failure: Failure; uses?: Use[] | undefined }
  | { status: 'unsupported'; missing: Capability[] }
  | { status: 'inapplicable'; reason: string }
) & {
  /** The scenario caused an error on purpose, and some frameworks never get over one. */
  provoked?: true
}

type Work = (problems: Problems, openPage: () => Page) => Promise<Handoff | void>

/** Runs a scenario's server half. With no such half, it only checks the capabilities. */
export function runOnServer(scenario: Scenario, driver: Driver, given?: Handoff): Promise<Result> {
  return attempt(scenario, driver, async (problems) =>
    scenario.onServer?.(new Server(driver, problems), given),
  )
}

/** Runs a scenario's page half, with what its server half handed over. */
export function runOnPage(
  scenario: Scenario,
  driver: Driver,
  handoff?: Handoff,
  neighbours: Driver[] = [],
): Promise<Result> {
  return attempt(
    scenario,
    driver,
    (_, openPage) => onPage(scenario, openPage(), handoff),
    neighbours,
  )
}

/** Runs both halves in this process. Work that outlasts `timeout` is abandoned, not ended. */
export function runScenario(
  scenario: Scenario,
  driver: Driver,
  timeout: number,
  given?: Handoff,
): Promise<Result> {
  const both: Work = async (problems, openPage) => {
    const handoff = await scenario.onServer?.(new Server(driver, problems), given)
    await onPage(scenario, openPage(), handoff ?? given)
  }
  return attempt(scenario, driver, (...parameters) =>
    withTimeout(
      both(...parameters),
      timeout,
      (message) => new Mismatch(SCENARIO, FINISHES, message),
    ),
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

async function attempt(
  scenario: Scenario,
  driver: Driver,
  work: Work,
  neighbours?: Driver[],
): Promise<Result> {
  const reason = whyNotApplicable(scenario, driver)
  if (reason !== undefined) return { status: 'inapplicable', reason }
  const missing = findMissing(scenario, driver)
  if (missing.length > 0) return { status: 'unsupported', missing }
  const problems = new Problems()
  let page: Page | undefined
  const openPage = (): Page => (page = new Page(driver, problems, neighbours))
  try {
    const result = await judge(() => work(problems, openPage), problems)
    if (result.status === 'fail') result.uses = page && [...page.uses]
    return problems.wasProvoked ? { ...result, provoked: true } : result
  } finally {
    problems.stop()
  }
}

async function judge(work: () => ReturnType<Work>, problems: Problems): Promise<Result> {
  let result: Result
  try {
    // An unhandled rejection is announced a task later, and belongs to this scenario.
    const handoff = await work().finally(() => nextTask().then(nextTask))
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
  const logged = first === undefined || first === actual ? {} : { logged: first }
  const mistake = findMistake(error)
  const hint = mistake && {
    hint: `The mistake is the driver's, not the adapter's. ${mistake.message}`,
  }
  return {
    status: 'fail',
    failure: { subject: message, expected, actual, ...logged, ...hint, stack },
  }
}

function findMistake(error: unknown): DriverMistake | undefined {
  if (error instanceof Mismatch) return findMistake(error.cause)
  return error instanceof DriverMistake ? error : undefined
}

function stackOf(error: unknown): string | undefined {
  const stack = (error as Partial<Error> | undefined)?.stack
  return typeof stack === 'string' ? stack : undefined
}
