import { BUDGETS, HEADLINE, labelOf, RIVAL } from '../size/budgets.ts'
import type { CaseResult } from '../speed/measure.ts'
import { formatBytes, formatNumber, formatTiming } from './format.ts'
import { ENTRANTS, METRICS } from './labels.ts'
import { medianOf, type Cases, type Results } from './results.ts'
import { judgeTargets } from './targets.ts'

const ROW_CASES = [
  'react/jsdom/1000',
  'react/jsdom/10000',
  'react/jsdom/100000',
  'react/chromium/10000',
  'vue/chromium/10000',
  'solid/chromium/10000',
]

/** The Markdown for each `<!-- bench:name -->` block of the docs. */
export function renderBlocks({ speed: { setting, cases }, size }: Results): Record<string, string> {
  const versions = Object.entries(setting.versions).map((pair) => pair.join(' '))
  const sizeOf = (imports: typeof HEADLINE): number => size.imports[labelOf(imports)] ?? NaN
  return {
    ...Object.fromEntries(ROW_CASES.map((name) => [name, rowsTable(cases[name]!)])),
    objects: rowsTable(cases['react-objects/jsdom/10000']!, { zustand: 'zustand, `useShallow`' }),
    listeners: listenersTable(cases),
    'getter-reads': getterReadsTable(cases['getter-reads/node/1000']!),
    'getter-writes': table(
      ['Getters', 'Write'],
      [0, 10, 100].map((count) => [
        String(count),
        formatTiming(cases[`getter-writes/node/${count}`]!.keelstate!.write!),
      ]),
    ),
    targets: table(
      ['Comparison', 'Ratio', 'At most', 'Met'],
      [
        ...judgeTargets(cases).map(({ comparison, ratio, target, met }) => [
          comparison,
          ratio,
          target,
          met ? 'yes' : '**no**',
        ]),
        [
          'Size, to zustand with `useShallow` and reselect',
          (sizeOf(HEADLINE) / sizeOf(RIVAL)).toFixed(2),
          '1.00',
          sizeOf(HEADLINE) < sizeOf(RIVAL) ? 'yes' : '**no**',
        ],
      ],
    ),
    sizes: table(
      ['Import', 'Size', 'Budget'],
      [
        ...BUDGETS.map(({ imports, bytes }) => [
          labelOf(imports),
          formatBytes(sizeOf(imports)),
          formatBytes(bytes),
        ]),
        ['To compare: zustand with `useShallow` and reselect', formatBytes(sizeOf(RIVAL)), ''],
      ],
    ),
    features: table(
      ['Feature', 'Share'],
      Object.entries(size.features).map(([name, bytes]) => [name, formatBytes(bytes)]),
    ),
    setting: `Measured on ${setting.date}: ${setting.machine}. ${versions.join(', ')}.`,
    headline: headline(cases['react/jsdom/10000']!, sizeOf(HEADLINE), sizeOf(RIVAL)),
  }
}

/** For the README. */
function headline(result: CaseResult, ours: number, rival: number): string {
  const factor = (entrant: string): string =>
    formatNumber(
      medianOf(result, 'zustand', 'replaceRow') / medianOf(result, entrant, 'replaceRow'),
      2,
    )
  return [
    `- Changing one of 10,000 React rows is ${factor('keelstate')} times as fast as in zustand with plain selectors, and ${factor('focusedWrites')} times through \`focus\`.`,
    `- A store with cached getters and its React hook take ${formatBytes(ours)} gzipped. zustand with \`useShallow\` and reselect takes ${formatBytes(rival)}.`,
  ].join('\n')
}

function rowsTable(result: CaseResult, labels: Record<string, string> = {}): string {
  const metrics = Object.keys(METRICS).filter((metric) => metric in result.keelstate!)
  const cell = (entrant: string, metric: string): string => {
    const summary = result[entrant]![metric]
    if (!summary) return ''
    return metric === 'heap'
      ? formatBytes(medianOf(result, entrant, metric))
      : formatTiming(summary)
  }
  return table(
    ['Library', ...metrics.map((metric) => METRICS[metric]!)],
    Object.keys(result).map((entrant) => [
      labels[entrant] ?? ENTRANTS[entrant]!,
      ...metrics.map((metric) => cell(entrant, metric)),
    ]),
  )
}

function listenersTable(cases: Cases): string {
  const results = [cases['listeners/node/1']!, cases['listeners/node/1000']!]
  const labels = { ...ENTRANTS, keelstate: 'keelstate', nanostores: 'nanostores', redux: 'Redux' }
  return table(
    ['Library', '1 listener', '1,000 listeners'],
    Object.keys(results[0]!).map((entrant) => [
      labels[entrant as keyof typeof labels],
      ...results.map((result) => formatTiming(result[entrant]!.write!)),
    ]),
  )
}

function getterReadsTable(result: CaseResult): string {
  return table(
    ['Library', 'Repeated read', 'Unrelated write, then a read'],
    Object.entries(result).map(([entrant, { read, writeAndRead }]) => [
      entrant === 'reselect' ? 'reselect, on a zustand store' : entrant,
      formatTiming(read!),
      formatTiming(writeAndRead!),
    ]),
  )
}

/** The first column is text, and the others are figures. */
function table(head: string[], rows: string[][]): string {
  const rule = head.map((_, column) => (column === 0 ? '---' : '---:'))
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
