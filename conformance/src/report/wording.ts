import type { Capability } from '../driver.ts'
import type { Failure } from '../run.ts'
import { isWithin } from '../select.ts'
import type { DriverReport, Report, ScenarioReport } from './report.ts'

export function titleOf({ name, version }: DriverReport): string {
  return version ? `${name} ${version}` : name
}

export function describeCounts({ pass, fail, unsupported }: DriverReport['counts']): string {
  return [
    `${pass} passed`,
    ...(fail > 0 ? [`${fail} failed`] : []),
    ...(unsupported > 0 ? [`${unsupported} not supported`] : []),
  ].join(', ')
}

export function describeMissing(missing: Capability[]): string {
  return `not supported: the driver lacks ${missing.join(', ')}`
}

/** The labelled lines that explain a failure, the same in every format. */
export function explainFailure(failure: Failure & { cause: string }): [string, string][] {
  return [
    ['checked', failure.subject],
    ['expected', failure.expected],
    ['actual', failure.actual],
    ...(failure.logged ? [['also logged', failure.logged] as [string, string]] : []),
    ['usual cause', failure.cause],
  ]
}

/** The numbers of the unsupported rules, under what they lack. */
export function groupUnsupported(results: ScenarioReport[]): Map<string, string[]> {
  const idsByReason = new Map<string, string[]>()
  for (const result of results) {
    if (result.status !== 'unsupported') continue
    const reason = describeMissing(result.missing)
    idsByReason.set(reason, [...(idsByReason.get(reason) ?? []), result.id])
  }
  return idsByReason
}

export function describeVerdict({ passed, requiredTier, filter, drivers }: Report): string {
  const scope = `the ${requiredTier} tier${filter.length > 0 ? `, filtered by ${filter.join(', ')}` : ''}`
  if (passed) return `Passed ${scope}.`
  const isEmpty = !drivers.some(({ results }) =>
    results.some(({ tier }) => isWithin(tier, requiredTier)),
  )
  if (isEmpty) return `Failed: no scenario ran in ${scope}. Widen --filter, or raise --tier.`
  const names = drivers.filter((driver) => !driver.passed).map(({ name }) => name)
  return `Failed ${scope}: ${names.join(', ')}.`
}
