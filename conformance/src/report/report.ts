import type { Capability } from '../driver.ts'
import type { Failure, Result } from '../run.ts'
import { TIERS, type Scenario, type Tier } from '../scenario.ts'
import { scenarios } from '../scenarios/index.ts'
import { groupOf, isWithin } from '../select.ts'
import { SPEC_VERSION } from '../spec-version.ts'

export type Status = Result['status']

export type ScenarioReport = { id: string; group: string; tier: Tier; rule: string } & (
  | { status: 'pass' }
  | { status: 'fail'; failure: Failure & { cause: string } }
  | { status: 'unsupported'; missing: Capability[] }
)

export interface DriverReport {
  name: string
  /** The framework's version, as the driver gives it. */
  version: string | null
  /** The argument that named the driver. */
  source: string
  passed: boolean
  /** The highest tier of which every scenario ran and passed. */
  tier: Tier | null
  counts: Record<Status, number>
  results: ScenarioReport[]
}

/** What `--format json` prints. */
export interface Report {
  /** Goes up when a field is removed or changes its meaning. */
  formatVersion: 1
  specVersion: string
  environment: 'jsdom' | 'chromium'
  requiredTier: Tier
  filter: string[]
  passed: boolean
  drivers: DriverReport[]
}

export function reportScenario(scenario: Scenario, result: Result): ScenarioReport {
  const { id, tier, rule, cause } = scenario
  const about = { id, group: groupOf(scenario), tier, rule }
  if (result.status === 'pass') return { ...about, status: 'pass' }
  if (result.status === 'unsupported') return { ...about, ...result }
  return { ...about, status: 'fail', failure: { ...result.failure, cause } }
}

export function reportDriver(
  { name, version, source }: Pick<DriverReport, 'name' | 'version' | 'source'>,
  results: ScenarioReport[],
  requiredTier: Tier,
): DriverReport {
  const required = results.filter(({ tier }) => isWithin(tier, requiredTier))
  const passedIds = new Set(results.filter(({ status }) => status === 'pass').map(({ id }) => id))
  const isReached = (tier: Tier): boolean =>
    scenarios.every((scenario) => !isWithin(scenario.tier, tier) || passedIds.has(scenario.id))
  return {
    name,
    version,
    source,
    passed: required.length > 0 && required.every(({ status }) => status === 'pass'),
    tier: TIERS.findLast(isReached) ?? null,
    counts: countStatuses(results),
    results,
  }
}

export function reportRun(
  { environment, requiredTier, filter }: Pick<Report, 'environment' | 'requiredTier' | 'filter'>,
  drivers: DriverReport[],
): Report {
  const passed = drivers.length > 0 && drivers.every((driver) => driver.passed)
  return {
    formatVersion: 1,
    specVersion: SPEC_VERSION,
    environment,
    requiredTier,
    filter,
    passed,
    drivers,
  }
}

export function countStatuses(results: ScenarioReport[]): Record<Status, number> {
  const counts = { pass: 0, fail: 0, unsupported: 0 }
  for (const { status } of results) counts[status]++
  return counts
}
