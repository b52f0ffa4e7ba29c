// What every format says alike.
import type { Capability } from '../driver.ts'
import type { Failure } from '../run.ts'
import type { Tier } from '../scenario.ts'
import {
  countStatuses,
  findRequired,
  outcomesOf,
  type DriverReport,
  type Outcome,
  type Report,
  type Status,
} from './report.ts'

const MAX_LINES = 6
const MAX_CHARACTERS = 1000

export const STATUS_NAMES: Record<Status, string> = {
  pass: 'passed',
  fail: 'failed',
  unsupported: 'not supported',
  inapplicable: 'not applicable',
  skipped: 'skipped',
}

export function titleOf({ name, version, specVersion }: DriverReport): string {
  return [name, version, specVersion && `(spec ${specVersion})`].filter(Boolean).join(' ')
}

/** Follows the word "spec". */
export function describeSetting({ specVersion, environment, production }: Report): string {
  return `${specVersion}, in ${environment}${production ? ', with production builds' : ''}`
}

export function describeCounts(outcomes: Outcome[]): string {
  return Object.entries(countStatuses(outcomes))
    .filter(([status, count]) => count > 0 || status === 'pass')
    .map(([status, count]) => `${count} ${STATUS_NAMES[status as Status]}`)
    .join(', ')
}

export function describeTier(driver: DriverReport, tier: Tier): string {
  const outcomes = outcomesOf(driver).filter((outcome) => outcome.tier === tier)
  return outcomes.length > 0 ? describeCounts(outcomes) : 'not run'
}

export function describeMissing(missing: Capability[]): string {
  return `${STATUS_NAMES.unsupported}: the driver lacks ${missing.join(', ')}`
}

export function describeInapplicable(reason: string): string {
  return `${STATUS_NAMES.inapplicable}: ${reason}`
}

/** Why a rule neither passed nor failed. */
export function whyUnjudged(outcome: Outcome): string | undefined {
  if (outcome.status === 'unsupported') return describeMissing(outcome.missing)
  if (outcome.status === 'inapplicable') return describeInapplicable(outcome.reason)
  return outcome.status === 'skipped' ? 'skipped on request' : undefined
}

/** One line for each reason that rules neither passed nor failed, with their numbers. */
export function listUnjudged(outcomes: Outcome[]): string[] {
  const idsByReason = new Map<string, string[]>()
  for (const outcome of outcomes) {
    const reason = whyUnjudged(outcome)
    if (reason) idsByReason.set(reason, [...(idsByReason.get(reason) ?? []), outcome.id])
  }
  return [...idsByReason].map(([reason, ids]) => `${reason} (${ids.join(', ')})`)
}

/** The labelled lines that explain a failure. */
export function explainFailure(failure: Failure & { cause: string }): [string, string][] {
  const lines: [string, string | undefined][] = [
    ['checked', failure.subject],
    ['expected', failure.expected],
    ['actual', clip(failure.actual)],
    ['also logged', failure.logged ? clip(failure.logged) : undefined],
    ...explainProgram(failure.program),
    // The usual cause is a guess at the adapter, and a hint was found by trying.
    failure.hint ? ['hint', failure.hint] : ['usual cause', failure.cause || undefined],
    ['stack', failure.stack],
  ]
  return lines.filter((line): line is [string, string] => line[1] !== undefined)
}

function explainProgram(program: Failure['program']): [string, string | undefined][] {
  if (!program) return []
  const { given, steps, rule, seed, runs } = program
  return [
    ['given', given.join('; ') || undefined],
    ['steps', steps.map((step, index) => `${index + 1}. ${step}`).join('\n')],
    ['repeat with', `--filter ${rule} --seed ${seed} --runs ${runs}`],
  ]
}

/** A framework's warning can fill a screen. The JSON report keeps all of it. */
function clip(text: string): string {
  const start = text.split('\n', MAX_LINES).join('\n').slice(0, MAX_CHARACTERS)
  return start === text ? text : `${start} …`
}

export function describeVerdict(report: Report): string {
  const { passed, requiredTier, drivers } = report
  if (passed) return `Passed ${describeScope(report)}.`
  if (drivers.every((driver) => ranNothing(driver, requiredTier))) return describeEmptyRun(report)
  const names = drivers
    .filter((driver) => !driver.passed)
    .map((driver) => driver.name + (ranNothing(driver, requiredTier) ? ' (no scenario ran)' : ''))
  return `Failed ${describeScope(report)}: ${names.join(', ')}.`
}

export function ranNothing(driver: DriverReport, requiredTier: Tier): boolean {
  return findRequired(outcomesOf(driver), requiredTier).length === 0
}

export function describeEmptyRun(report: Report): string {
  const fix = skippedIn(report).length > 0 ? 'Skip fewer rules' : 'Widen --filter'
  return `Failed: no scenario ran in ${describeScope(report)}. ${fix}, or raise --tier.`
}

function describeScope(report: Report): string {
  const skipped = skippedIn(report)
  return [
    `the ${report.requiredTier} tier`,
    ...(report.filter.length > 0 ? [`filtered by ${report.filter.join(', ')}`] : []),
    ...(skipped.length > 0 ? [`skipping ${skipped.join(', ')}`] : []),
  ].join(', ')
}

function skippedIn({ drivers }: Report): string[] {
  return [...new Set(drivers.flatMap(({ skipped = [] }) => skipped.map(({ id }) => id)))]
}
