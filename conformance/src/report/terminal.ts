import { TIERS, type Tier } from '../scenario.ts'
import { isWithin } from '../select.ts'
import { countStatuses, type DriverReport, type Report, type Status } from './report.ts'
import {
  describeCounts,
  describeVerdict,
  explainFailure,
  groupUnsupported,
  titleOf,
} from './wording.ts'

const LABEL_WIDTH = 13
const CELLS: Record<Status, string> = { pass: 'pass', fail: 'FAIL', unsupported: '-' }

export function formatTerminal(report: Report): string {
  return [
    `keelstate conformance, spec ${report.specVersion}, in ${report.environment}`,
    formatGrid(report.drivers),
    ...report.drivers.map((driver) => formatDriver(driver, report.requiredTier)),
    `${printable(describeVerdict(report))}\n`,
  ].join('\n\n')
}

/** One row per scenario and one column per driver. Every driver ran the same scenarios. */
function formatGrid(drivers: DriverReport[]): string {
  const names = drivers.map(({ name }) => printable(name))
  const formatRow = (id: string, cells: string[], rule: string): string => {
    const padded = cells.map((cell, column) => cell.padEnd(Math.max(names[column]!.length, 4)))
    return [id.padEnd(5), ...padded, rule].join('  ')
  }
  const lines = (drivers[0]?.results ?? []).flatMap(({ id, group, rule }, index, results) => {
    const cells = drivers.map((driver) => CELLS[driver.results[index]!.status])
    const heading = group === results[index - 1]?.group ? [] : ['', formatRow('', names, group)]
    return [...heading, formatRow(id, cells, rule)]
  })
  const hasUnsupported = drivers.some(({ counts }) => counts.unsupported > 0)
  return [...lines.slice(1), ...(hasUnsupported ? ['', '- means not supported.'] : [])].join('\n')
}

function formatDriver(driver: DriverReport, requiredTier: Tier): string {
  const reached = driver.tier ? `; reaches the ${driver.tier} tier` : ''
  const verdict = driver.passed ? 'PASS' : 'FAIL'
  const lines = [`${verdict} ${titleOf(driver)}: ${describeCounts(driver.counts)}${reached}`]
  const isFlawless = driver.counts.pass === driver.results.length
  for (const tier of isFlawless ? [] : TIERS) {
    const results = driver.results.filter((result) => result.tier === tier)
    if (results.length === 0) continue
    const note = isWithin(tier, requiredTier) ? '' : ' (not required)'
    lines.push(`  ${tier}${note}: ${describeCounts(countStatuses(results))}`)
    for (const result of results) {
      if (result.status !== 'fail') continue
      lines.push(`    ✗ ${result.id} ${result.rule}`)
      for (const [label, text] of explainFailure(result.failure)) {
        const [first, ...rest] = text.trimEnd().split(/\r?\n/)
        lines.push(`        ${`${label}:`.padEnd(LABEL_WIDTH)}${first}`)
        lines.push(...rest.map((line) => `        ${' '.repeat(LABEL_WIDTH)}${line}`))
      }
    }
    for (const [reason, ids] of groupUnsupported(results)) {
      lines.push(`    - ${reason} (${ids.join(', ')})`)
    }
  }
  return lines.map(printable).join('\n')
}

/** A driver's text must not be able to move the cursor or start a line of its own. */
function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\t]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )
}
