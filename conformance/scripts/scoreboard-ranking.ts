import { countStatuses, type DriverReport } from '../src/report/report.ts'
import type { Scenario } from '../src/scenario.ts'
import { scenarios } from '../src/scenarios/index.ts'

export interface Score {
  /** Bindings that are level share one. */
  rank: number
  driver: DriverReport
  /** One for each cause: the first of the failed rules that have it. */
  faults: string[]
  designChoices: string[]
  passed: number
  unsupported: number
}

/** The last tier is keelstate's own design, which other libraries do not aim at. */
function rankedResults({ results }: DriverReport): DriverReport['results'] {
  return results.filter(({ tier }) => tier !== 'keelstate')
}

export function findFailed(drivers: DriverReport[]): Scenario[] {
  const failures = drivers.flatMap(rankedResults).filter(({ status }) => status === 'fail')
  return scenarios.filter(({ id }) => failures.some((failure) => failure.id === id))
}

/** Fewest faults first, then most rules passed. */
export function rank(drivers: DriverReport[]): Score[] {
  const scores = drivers.map(score).sort(compare)
  return scores.map((each) => ({
    ...each,
    rank: 1 + scores.findIndex((other) => compare(other, each) === 0),
  }))
}

type Unranked = Omit<Score, 'rank'>

function compare(a: Unranked, b: Unranked): number {
  return a.faults.length - b.faults.length || b.passed - a.passed
}

function score(driver: DriverReport): Unranked {
  const failed = findFailed([driver])
  const byCause = new Map<string, string>()
  for (const { id, designChoice, sameCauseAs = id } of failed) {
    if (!designChoice && !byCause.has(sameCauseAs)) byCause.set(sameCauseAs, id)
  }
  const { pass, unsupported } = countStatuses(rankedResults(driver))
  return {
    driver,
    faults: [...byCause.values()],
    designChoices: failed.filter(({ designChoice }) => designChoice).map(({ id }) => id),
    passed: pass,
    unsupported,
  }
}
