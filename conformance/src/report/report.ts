import { findCause } from '../diagnosis/cause.ts'
import type { Capability } from '../driver.ts'
import type { Failure, Result } from '../run.ts'
import { TIERS, type Scenario, type Tier } from '../scenario.ts'
import { scenarios } from '../scenarios/index.ts'
import { groupOf, isInScope, isWithin, SPECS, type Spec } from '../select.ts'
import { SPEC_VERSION } from '../spec-version.ts'

/** An earlier spec gets no more rules, but those that it has may become fairer. */
const SPEC_VERSIONS: Record<Spec, string> = { 1: '1.1.0', 2: '2.1.0', 3: SPEC_VERSION }

export interface Rule {
  id: string
  group: string
  tier: Tier
  rule: string
}

export type ScenarioReport = Rule &
  (
    | { status: 'pass' }
    | { status: 'fail'; failure: Failure & { cause: string } }
    | { status: 'unsupported'; missing: Capability[] }
  )

type Inapplicable = Rule & { status: 'inapplicable'; reason: string }
type Skipped = Rule & { status: 'skipped' }

/** What became of one rule. */
export type Outcome = ScenarioReport | Inapplicable | Skipped
export type Status = Outcome['status']

// Readers of format 1 know three statuses, and take any result but a pass for a fault. So the other
// outcomes have lists of their own, and a field that would say nothing is left out.
export interface DriverReport {
  name: string
  /** The framework's version, as the driver gives it. */
  version: string | null
  /** The argument that named the driver. */
  source: string
  /** Present if the driver was held to an earlier specification than the report's. */
  specVersion?: string
  passed: boolean
  /** The highest tier of which every scenario that applies ran and passed. */
  tier: Tier | null
  counts: Record<ScenarioReport['status'], number>
  results: ScenarioReport[]
  /** The rules that mean nothing for this framework or build. */
  notApplicable?: Inapplicable[]
  /** The rules that `--skip` left out. */
  skipped?: Skipped[]
}

/** What `--format json` prints. */
export interface Report {
  /** Goes up when a field is removed or changes its meaning. */
  formatVersion: 1
  specVersion: string
  environment: 'jsdom' | 'chromium'
  /** Present if the drivers were built for production. */
  production?: true
  requiredTier: Tier
  filter: string[]
  passed: boolean
  drivers: DriverReport[]
}

export function reportScenario(
  scenario: Scenario,
  result: Result | { status: 'skipped' },
): Outcome {
  const { id, tier, rule } = scenario
  const about = { id, group: groupOf(scenario), tier, rule }
  switch (result.status) {
    case 'fail':
      return {
        ...about,
        status: 'fail',
        failure: { ...result.failure, cause: findCause(scenario, result.failure) },
      }
    case 'unsupported':
      return { ...about, status: 'unsupported', missing: result.missing }
    case 'inapplicable':
      return { ...about, status: 'inapplicable', reason: result.reason }
    default:
      return { ...about, status: result.status }
  }
}

export function reportDriver(
  { name, version, source }: Pick<DriverReport, 'name' | 'version' | 'source'>,
  outcomes: Outcome[],
  requiredTier: Tier,
  spec: Spec = 1,
): DriverReport {
  const notApplicable = outcomes.filter((outcome) => outcome.status === 'inapplicable')
  const skipped = outcomes.filter((outcome) => outcome.status === 'skipped')
  const results = outcomes.filter(
    (outcome) => outcome.status !== 'inapplicable' && outcome.status !== 'skipped',
  )
  const required = findRequired(outcomes, requiredTier)
  const { pass, fail, unsupported } = countStatuses(results)
  return {
    name,
    version,
    source,
    specVersion: SPEC_VERSIONS[spec],
    passed: required.length > 0 && required.every(isMet),
    tier: findTierReached(outcomes, spec),
    counts: { pass, fail, unsupported },
    results,
    ...(notApplicable.length > 0 && { notApplicable }),
    ...(skipped.length > 0 && { skipped }),
  }
}

/** The outcomes that decide the verdict. */
export function findRequired(outcomes: Outcome[], requiredTier: Tier): Outcome[] {
  return outcomes.filter(({ tier, status }) => status !== 'skipped' && isWithin(tier, requiredTier))
}

function isMet({ status }: Outcome): boolean {
  return status === 'pass' || status === 'inapplicable'
}

function findTierReached(outcomes: Outcome[], spec: Spec): Tier | null {
  const byId = new Map(outcomes.map((outcome) => [outcome.id, outcome]))
  const unmet = scenarios.filter((scenario) => {
    const outcome = byId.get(scenario.id)
    return outcome ? !isMet(outcome) : isInScope(scenario, { spec })
  })
  return TIERS.findLast((reached) => !unmet.some(({ tier }) => isWithin(tier, reached))) ?? null
}

type Settings = Pick<Report, 'environment' | 'requiredTier' | 'filter'> & { production?: boolean }

export function reportRun(
  { environment, production, requiredTier, filter }: Settings,
  drivers: DriverReport[],
): Report {
  const latest = SPECS.findLast((spec) =>
    drivers.some((driver) => driver.specVersion === SPEC_VERSIONS[spec]),
  )
  const specVersion = SPEC_VERSIONS[latest ?? 1]
  return {
    formatVersion: 1,
    specVersion,
    environment,
    ...(production && { production }),
    requiredTier,
    filter,
    passed: drivers.length > 0 && drivers.every((driver) => driver.passed),
    drivers: drivers.map((driver) => {
      const { specVersion: own, ...rest } = driver
      return own === specVersion ? rest : driver
    }),
  }
}

/** All that became of a driver's rules, in the specification's order. */
export function outcomesOf({ results, notApplicable = [], skipped = [] }: DriverReport): Outcome[] {
  const byId = new Map([...results, ...notApplicable, ...skipped].map((each) => [each.id, each]))
  return scenarios.flatMap(({ id }) => byId.get(id) ?? [])
}

/** A rule, and each driver's outcome. A driver that was not held to the rule has none. */
export interface Row extends Rule {
  outcomes: (Outcome | undefined)[]
}

export function rowsOf(drivers: DriverReport[]): Row[] {
  const columns = drivers.map(outcomesOf)
  return scenarios.flatMap((scenario) => {
    const { id, tier, rule } = scenario
    const outcomes = columns.map((column) => column.find((outcome) => outcome.id === id))
    return outcomes.some(Boolean) ? [{ id, group: groupOf(scenario), tier, rule, outcomes }] : []
  })
}

export function countStatuses(outcomes: Outcome[]): Record<Status, number> {
  const counts = { pass: 0, fail: 0, unsupported: 0, inapplicable: 0, skipped: 0 }
  for (const { status } of outcomes) counts[status]++
  return counts
}
