import { COMPARED } from '../size/budgets.ts'
import { frameworkCase } from '../speed/cases.ts'
import { formatTime, table } from './format.ts'
import { medianOf, type Results } from './results.ts'
import { sizeOf } from './tables.ts'

/** Each library's entrants in the React benchmark: with selectors, and with a store for each row. */
const ENTRANTS: Record<string, { selectors?: string; perRow?: string }> = {
  keelstate: { selectors: 'keelstate', perRow: 'focus' },
  zustand: { selectors: 'zustand' },
  nanostores: { perRow: 'nanostores' },
  'TanStack Store': { selectors: 'tanstack' },
  '@xstate/store': { selectors: 'xstate' },
}

/** The README's table. */
export function comparisonTable({ speed, size }: Results): string {
  const timeOf = (entrant: string | undefined): string =>
    entrant ? formatTime(medianOf(speed.cases[frameworkCase('react')], entrant, 'replaceRow')) : ''
  const row = (title: string, cellOf: (library: string) => string): string[] => [
    title,
    ...Object.keys(ENTRANTS).map(cellOf),
  ]
  return table(
    ['', ...Object.keys(ENTRANTS)],
    [
      row('Edit 1 of 10,000 React rows, with selectors', (name) =>
        timeOf(ENTRANTS[name]!.selectors),
      ),
      row('The same, with a focus or atom per row', (name) => timeOf(ENTRANTS[name]!.perRow)),
      row('Store and React hook, gzipped', (name) => sizeOf(size, COMPARED[name]!.plain)),
      row('The same, with saving as JSON', (name) => sizeOf(size, COMPARED[name]!.persisted)),
    ],
  )
}
