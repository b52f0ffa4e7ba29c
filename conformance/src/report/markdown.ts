import { TIERS } from '../scenario.ts'
import { outcomesOf, type DriverReport, type Report } from './report.ts'
import {
  describeSetting,
  describeTier,
  describeVerdict,
  explainFailure,
  listUnjudged,
  titleOf,
} from './wording.ts'

export function formatMarkdown(report: Report): string {
  const blocks = [
    '# Conformance report',
    `${escapeMarkdown(describeVerdict(report))} Spec ${describeSetting(report)}.`,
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
      escapeMarkdown(titleOf({ ...driver, version: null })),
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
  lines.push(...listUnjudged(outcomesOf(driver)).map((line) => `- ${escapeMarkdown(line)}`))
  return lines.length > 0 ? [`## ${escapeMarkdown(titleOf(driver))}`, lines.join('\n')] : []
}
