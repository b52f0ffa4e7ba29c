import { TIERS, type Tier } from '../scenario.ts'
import { countStatuses, type DriverReport, type Report } from './report.ts'
import {
  describeCounts,
  describeVerdict,
  explainFailure,
  groupUnsupported,
  titleOf,
} from './wording.ts'

export function formatMarkdown(report: Report): string {
  const blocks = [
    '# Conformance report',
    `${escapeMarkdown(describeVerdict(report))} Spec ${report.specVersion}, in ${report.environment}.`,
    formatSummary(report.drivers),
    ...report.drivers.flatMap(formatFindings),
  ]
  return `${blocks.join('\n\n')}\n`
}

/** One row per driver, and one column per tier. */
function formatSummary(drivers: DriverReport[]): string {
  return formatTable(
    ['Driver', 'Version', 'Tier reached', ...TIERS],
    drivers.map((driver) => [
      escapeMarkdown(driver.name),
      escapeMarkdown(driver.version ?? ''),
      driver.tier ?? 'none',
      ...TIERS.map((tier) => describeTier(driver, tier)),
    ]),
  )
}

export function formatTable(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}

/** Keeps text as text, on one line: no markup, HTML, link or table cell can come of it. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\`*_[\]<>|&~#$@]|:(?=\/\/)|(?<=www)\./g, '\\$&')
}

export function describeTier(driver: DriverReport, tier: Tier): string {
  const results = driver.results.filter((result) => result.tier === tier)
  return results.length > 0 ? describeCounts(countStatuses(results)) : 'not run'
}

function formatFindings(driver: DriverReport): string[] {
  const lines = driver.results.flatMap((result) =>
    result.status === 'fail'
      ? [
          `- **${result.id}** (${result.tier}) ${escapeMarkdown(result.rule)}`,
          ...explainFailure(result.failure).map(
            ([label, text]) => `  - ${label}: ${escapeMarkdown(text)}`,
          ),
        ]
      : [],
  )
  for (const [reason, ids] of groupUnsupported(driver.results)) {
    lines.push(`- ${reason} (${ids.join(', ')})`)
  }
  return lines.length > 0 ? [`## ${escapeMarkdown(titleOf(driver))}`, lines.join('\n')] : []
}
