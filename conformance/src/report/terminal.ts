import { TIERS, type Tier } from '../scenario.ts'
import { isWithin } from '../select.ts'
import { printable } from './printable.ts'
import { outcomesOf, rowsOf, type DriverReport, type Report, type Status } from './report.ts'
import {
  describeCounts,
  describeSetting,
  describeVerdict,
  explainFailure,
  listUnjudged,
  STATUS_NAMES,
  titleOf,
} from './wording.ts'

const LABEL_WIDTH = 13
const CELLS: Record<Status, string> = {
  pass: 'pass',
  fail: 'FAIL',
  unsupported: '-',
  inapplicable: 'n/a',
  skipped: 'skip',
}

export function formatTerminal(report: Report): string {
  return [
    `keelstate conformance, spec ${describeSetting(report)}`,
    formatGrid(report.drivers),
    ...report.drivers.map((driver) => formatDriver(driver, report.requiredTier)),
    `${printable(describeVerdict(report))}\n`,
  ].join('\n\n')
}

/** One row per rule and one column per driver. */
function formatGrid(drivers: DriverReport[]): string {
  const names = drivers.map(({ name }) => printable(name))
  const formatRow = (id: string, cells: string[], rule: string): string => {
    const padded = cells.map((cell, column) => cell.padEnd(Math.max(names[column]!.length, 4)))
    return [id.padEnd(5), ...padded, rule].join('  ')
  }
  const rows = rowsOf(drivers)
  const lines = rows.flatMap(({ id, group, rule, outcomes }, index) => {
    const cells = outcomes.map((outcome) => (outcome ? CELLS[outcome.status] : ''))
    const heading = group === rows[index - 1]?.group ? [] : ['', formatRow('', names, group)]
    return [...heading, formatRow(id, cells, rule)]
  })
  const shown = new Set(rows.flatMap(({ outcomes }) => outcomes.map((outcome) => outcome?.status)))
  const legend = (['unsupported', 'inapplicable'] as const)
    .filter((status) => shown.has(status))
    .map((status) => `${CELLS[status]} means ${STATUS_NAMES[status]}.`)
  if (shown.has(undefined)) legend.push("A blank is a rule of a later spec than the driver's.")
  return [...lines.slice(1), ...(legend.length > 0 ? ['', ...legend] : [])].join('\n')
}

function formatDriver(driver: DriverReport, requiredTier: Tier): string {
  const reached = driver.tier ? `; reaches the ${driver.tier} tier` : ''
  const verdict = driver.passed ? 'PASS' : 'FAIL'
  const outcomes = outcomesOf(driver)
  const lines = [`${verdict} ${titleOf(driver)}: ${describeCounts(outcomes)}${reached}`]
  const isFlawless = driver.counts.pass === outcomes.length
  for (const tier of isFlawless ? [] : TIERS) {
    const results = outcomes.filter((outcome) => outcome.tier === tier)
    if (results.length === 0) continue
    const note = isWithin(tier, requiredTier) ? '' : ' (not required)'
    lines.push(`  ${tier}${note}: ${describeCounts(results)}`)
    for (const result of results) {
      if (result.status !== 'fail') continue
      lines.push(`    ✗ ${result.id} ${result.rule}`)
      for (const [label, text] of explainFailure(result.failure)) {
        const [first, ...rest] = text.trimEnd().split(/\r?\n/)
        lines.push(`        ${`${label}:`.padEnd(LABEL_WIDTH)}${first}`)
        lines.push(...rest.map((line) => `        ${' '.repeat(LABEL_WIDTH)}${line}`))
      }
    }
    lines.push(...listUnjudged(results).map((line) => `    - ${line}`))
  }
  return lines.map(printable).join('\n')
}
