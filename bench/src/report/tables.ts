// The tables of timings, and the cells of all tables. One that was not measured is empty.
import { labelOf, type Imports } from '../size/budgets.ts'
import { DATA_SIZES, FRAMEWORKS, frameworkCase, ROWS } from '../speed/cases.ts'
import type { CaseResult } from '../speed/measure.ts'
import { formatBytes, formatNumber, formatTiming, table } from './format.ts'
import { labelOfEntrant, labelOfRowEntrant, METRICS } from './labels.ts'
import { medianOf, type Cases, type Sizes } from './results.ts'

const TREE = ['increment', 'replaceRow', 'mount', 'unmount']

export function cell(result: CaseResult | undefined, entrant: string, metric: string): string {
  const summary = result?.[entrant]?.[metric]
  if (!summary) return ''
  return metric === 'heap' ? formatBytes(medianOf(result, entrant, metric)) : formatTiming(summary)
}

export function sizeOf(sizes: Sizes, imports: Imports | undefined): string {
  return imports ? formatBytes(sizes[labelOf(imports)] ?? NaN) : ''
}

/** A line for each entrant of each case, under the case's title. */
function rowsTable(heading: string, results: [string, CaseResult?][], metrics: string[]): string {
  const lines = results.flatMap(([title, result = {}]) =>
    Object.keys(result)
      .filter((entrant) => entrant !== 'none')
      .map((entrant, index) => [
        index === 0 ? title : '',
        labelOfRowEntrant(entrant),
        ...metrics.map((metric) => cell(result, entrant, metric)),
      ]),
  )
  return table([heading, 'Library', ...metrics.map((metric) => METRICS[metric]!)], lines, 2)
}

export function frameworksTable(cases: Cases): string {
  return rowsTable(
    'In',
    Object.entries(FRAMEWORKS).map(([name, { title }]) => [title, cases[frameworkCase(name)]]),
    [...TREE, 'flip', 'sort'],
  )
}

export function reactTable(cases: Cases): string {
  return rowsTable(
    'Rows',
    [
      ['10,000, jsdom', cases[`react/jsdom/${ROWS}`]],
      ['100,000, Chromium', cases['react/chromium/100000']],
    ],
    [...TREE, 'heap'],
  )
}

export function storeTable(cases: Cases): string {
  const lines: [title: string, name: string, metric: string][] = [
    ['A write, 1 listener', 'listeners/node/1', 'write'],
    ['A write, 1,000 listeners', 'listeners/node/1000', 'write'],
    ['`combine`: a diamond', 'combine/node/1000', 'diamond'],
    ['`combine`: a chain of 1,000', 'combine/node/1000', 'chain'],
    ['`combine`: a fan of 1,000', 'combine/node/1000', 'fan'],
    ['A getter: a cached read', 'getter-reads/node/1000', 'read'],
    ['A getter: a write and a read', 'getter-reads/node/1000', 'writeAndRead'],
    ['`deriveEach`: an edit, 10,000 reads', `getter-each/node/${ROWS}`, 'editAndReadAll'],
  ]
  const entrants = ['keelstate', 'zustand', 'tanstack', 'xstate', 'nanostores', 'reselect']
  return table(
    ['Work', ...entrants.map(labelOfEntrant)],
    lines.map(([title, name, metric]) => [
      title,
      ...entrants.map((entrant) => cell(cases[name], entrant, metric)),
    ]),
  )
}

export function optimisticTable(cases: Cases): string {
  const entrants = ['keelstate', 'combine', 'combineOfTwo']
  const lines = { nonePending: 'None pending', pending: '100 updates pending' }
  return table(
    ['A write', '`optimistic`', '`combine`', '`combine` of two stores'],
    Object.entries(lines).map(([metric, title]) => [
      title,
      ...entrants.map((entrant) => cell(cases['optimistic/node/100'], entrant, metric)),
    ]),
  )
}

export function dataTable(cases: Cases): string {
  const work: [title: string, workload: string, metric: string][] = [
    ['Edit and save', 'persistence', 'write'],
    ['Load', 'persistence', 'load'],
    ['Edit and check', 'validation', 'write'],
    ['Focused write', 'by-id', 'write'],
    ['Reverse', 'by-id', 'reorder'],
  ]
  const lines = work.flatMap(([title, workload, metric]) =>
    Object.keys(cases[`${workload}/node/${ROWS}`] ?? {}).map((entrant, index) => [
      index === 0 ? title : '',
      labelOfEntrant(entrant),
      ...DATA_SIZES.map((size) => cell(cases[`${workload}/node/${size}`], entrant, metric)),
    ]),
  )
  return table(
    ['Work', 'With', ...DATA_SIZES.map((size) => `${formatNumber(size)} rows`)],
    lines,
    2,
  )
}
