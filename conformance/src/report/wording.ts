import type { Capability } from '../driver.ts'
import type { Failure } from '../run.ts'
import { isWithin } from '../select.ts'
import type { DriverReport, Report, ScenarioReport } from './report.ts'

const MAX_LINES = 6
const MAX_CHARACTERS = 1000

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
    ['actual', clip(failure.actual)],
    ...(failure.logged ? [['also logged', clip(failure.logged)] as [string, string]] : []),
    ['usual cause', failure.cause],
  ]
}

/** A framework's warning can fill a screen. The JSON report keeps all of it. */
function clip(text: string): string {
  const start = text.split('\n', MAX_LINES).join('\n').slice(0, MAX_CHARACTERS)
  return start === text ? text : `${start} …`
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
