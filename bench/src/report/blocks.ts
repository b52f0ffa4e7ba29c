import { BUDGETS, COMPARED, labelOf, type Imports } from '../size/budgets.ts'
import { FRAMEWORKS, frameworkCase } from '../speed/cases.ts'
import { formatBytes, formatNumber, formatTime, table, wrap } from './format.ts'
import { labelOfEntrant } from './labels.ts'
import { medianOf, type Cases, type Results, type Sizes, type SpeedResults } from './results.ts'
import { dataTable, frameworksTable, reactTable, storeTable } from './tables.ts'
import {
  copyTime,
  fastestPeer,
  frameworkTargets,
  isMet,
  otherTargets,
  type Target,
} from './targets.ts'

/** The Markdown for each `<!-- bench:name -->` block of the docs. */
export function renderBlocks({ speed, size }: Results): Record<string, string> {
  const { cases } = speed
  return {
    setting: describeRun(speed),
    frameworks: frameworksTable(cases),
    copy: `Copying the array of rows, which every immutable store must, takes ${formatTime(copyTime(cases))} by itself.`,
    react: reactTable(cases),
    store: storeTable(cases),
    data: dataTable(cases),
    'peer-sizes': peerSizesTable(size),
    sizes: sizesTable(size),
    'framework-targets': frameworkTargetsTable(cases),
    targets: table(
      ['Comparison', 'Ratio', 'At most', 'Verdict'],
      otherTargets(cases, size).map((each) => [
        each.comparison,
        formatRatio(each),
        each.limit.toFixed(2),
        verdictOf(each),
      ]),
    ),
    headline: headline(cases),
  }
}

function describeRun({ setting, provisional }: SpeedResults): string {
  const versions = Object.entries(setting.versions).map((pair) => pair.join(' '))
  const run = wrap(`Measured on ${setting.date}: ${setting.machine}. ${versions.join(', ')}.`)
  if (provisional.length === 0) return run
  const warning = `**Provisional,** from a busy machine or a shortened run: ${provisional.join(', ')}.`
  return `${run}\n\n${wrap(warning)}`
}

function formatRatio({ ratio }: Target): string {
  return Number.isNaN(ratio) ? '' : ratio.toFixed(2)
}

function verdictOf(target: Target): string {
  if (Number.isNaN(target.ratio)) return 'not measured'
  return isMet(target) ? 'met' : '**missed**'
}

function frameworkTargetsTable(cases: Cases): string {
  const names = Object.keys(FRAMEWORKS)
  const columns = names.map((name) => frameworkTargets(cases, name))
  const lines = columns[0]!.map(({ comparison }, line) => {
    const targets = columns.map((column) => column[line]!)
    const limits = [...new Set(targets.map(({ limit }) => limit))].join(' or ')
    return [comparison, limits, ...targets.map((each) => `${formatRatio(each)} ${verdictOf(each)}`)]
  })
  const peers = names.map((name) => labelOfEntrant(fastestPeer(cases, name)))
  return table(
    ['Comparison', 'At most', ...Object.values(FRAMEWORKS).map(({ title }) => title)],
    [['The peer', '', ...peers], ...lines],
  )
}

function sizeOf(sizes: Sizes, imports: Imports | undefined): string {
  return imports ? formatBytes(sizes[labelOf(imports)] ?? NaN) : ''
}

function peerSizesTable(sizes: Sizes): string {
  return table(
    ['Library', 'Store and React hook', 'With derived values', 'With JSON persistence'],
    Object.entries(COMPARED).map(([library, { plain, derived, persisted }]) => [
      library,
      ...[plain, derived, persisted].map((imports) => sizeOf(sizes, imports)),
    ]),
  )
}

/** A line for each entry, with what is imported from that entry alone. */
function sizesTable(sizes: Sizes): string {
  const lines = new Map<string, { all: string; parts: string[] }>()
  for (const { imports } of BUDGETS.filter((each) => Object.keys(each.imports).length === 1)) {
    const [entry, names] = Object.entries(imports)[0]!
    const line = lines.get(entry) ?? { all: '', parts: [] }
    lines.set(entry, line)
    if (names === '*') line.all = sizeOf(sizes, imports)
    else line.parts.push(`\`${names}\` ${sizeOf(sizes, imports)}`)
  }
  return table(
    ['Entry', 'Imported alone', 'All of it'],
    [...lines].map(([entry, { all, parts }]) => [`\`${entry}\``, parts.join('<br>'), all]),
    2,
  )
}

/** For the README. */
function headline(cases: Cases): string {
  const range = (entrant: string): string => {
    const ratios = Object.keys(FRAMEWORKS).map((name) => {
      const timeOf = (each: string): number =>
        medianOf(cases[frameworkCase(name)], each, 'replaceRow')
      return timeOf(entrant) / timeOf(fastestPeer(cases, name))
    })
    return `${formatNumber(Math.min(...ratios), 2)} to ${formatNumber(Math.max(...ratios), 2)}`
  }
  return wrap(
    `Across the six frameworks, changing one of 10,000 rows with selectors takes ${range('keelstate')} times as long as with the fastest other selectors, and ${range('focus')} times as long through \`focus\`.`,
  )
}
