import { COMPARED, ENTRY_BUDGETS } from '../size/budgets.ts'
import { FRAMEWORKS, frameworkCase } from '../speed/cases.ts'
import { comparisonTable } from './comparison.ts'
import { formatNumber, table, wrap } from './format.ts'
import { labelOfEntrant } from './labels.ts'
import { medianOf, type Cases, type Results, type Sizes, type SpeedResults } from './results.ts'
import { cell, dataTable, frameworksTable, reactTable, sizeOf, storeTable } from './tables.ts'
import { fastestPeer, frameworkTargets, isMet, otherTargets, type Target } from './targets.ts'

/** The Markdown for each `<!-- bench:name -->` block of the docs. */
export function renderBlocks({ speed, size }: Results): Record<string, string> {
  const { cases } = speed
  return {
    setting: describeRun(speed),
    frameworks: frameworksTable(cases),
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
    comparison: comparisonTable({ speed, size }),
    headline: headline(cases),
  }
}

function describeRun({ setting, provisional, cases }: SpeedResults): string {
  const versions = Object.entries(setting.versions).map((pair) => pair.join(' '))
  const run = wrap(`Measured on ${setting.date}: ${setting.machine}. ${versions.join(', ')}.`)
  if (provisional.length === 0) return run
  const which =
    provisional.length < Object.keys(cases).length ? provisional.join(', ') : 'all timings'
  const warning = `**Provisional,** from a busy machine or a shortened run: ${which}.`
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
  const copies = names.map((name) => cell(cases[frameworkCase(name)], 'focus', 'copy'))
  return table(
    ['Comparison', 'At most', ...Object.values(FRAMEWORKS).map(({ title }) => title)],
    [['The peer', '', ...peers], ...lines, ['The array copy alone', '', ...copies]],
  )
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

function sizesTable(sizes: Sizes): string {
  const lines = Object.entries(ENTRY_BUDGETS).flatMap(([entry, budgets]) =>
    Object.keys(budgets).map((names, index) => [
      index === 0 ? `\`${entry}\`` : '',
      names === '*' ? 'Everything' : `\`${names}\``,
      sizeOf(sizes, { [entry]: names }),
    ]),
  )
  return table(['Entry', 'Import', 'Size'], lines, 2)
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
