import { COMPARED, ENTRY_BUDGETS } from '../size/budgets.ts'
import { comparisonTable } from './comparison.ts'
import { table, wrap } from './format.ts'
import type { Results, Sizes, SpeedResults } from './results.ts'
import {
  dataTable,
  frameworksTable,
  optimisticTable,
  reactTable,
  sizeOf,
  storeTable,
} from './tables.ts'

/** The Markdown for each `<!-- bench:name -->` block of the docs. */
export function renderBlocks({ speed, size }: Results): Record<string, string> {
  const { cases } = speed
  return {
    setting: describeRun(speed),
    frameworks: frameworksTable(cases),
    react: reactTable(cases),
    store: storeTable(cases),
    optimistic: optimisticTable(cases),
    data: dataTable(cases),
    'peer-sizes': peerSizesTable(size),
    sizes: sizesTable(size),
    comparison: comparisonTable({ speed, size }),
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
