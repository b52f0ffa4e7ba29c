import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { COMPARED } from '../size/budgets.ts'
import { frameworkCase } from '../speed/cases.ts'
import { ROOT } from '../stage.ts'
import { formatTime, table } from './format.ts'
import { medianOf, type Results } from './results.ts'
import { sizeOf } from './tables.ts'

/** Each library's entrant in the React benchmark, and how its packages start on the scoreboard. */
const PEERS: Record<string, { entrant: string; packages: string }> = {
  zustand: { entrant: 'zustand', packages: 'zustand' },
  nanostores: { entrant: 'nanostores', packages: '@nanostores/' },
  'TanStack Store': { entrant: 'tanstack', packages: '@tanstack/' },
  '@xstate/store': { entrant: 'xstate', packages: '@xstate/' },
}

/** The faults of each binding on the scoreboard whose package starts with `packages`. */
function faultsOf(packages: string): number[] {
  const page = readFileSync(join(ROOT, 'docs/conformance/scoreboard.md'), 'utf8')
  const rows = [...page.matchAll(/^\| \d+ +\| `(\S+)`.*?\| \*\*(\d+)\*\*/gm)]
  const faults = rows.flatMap(([, name, count]) =>
    name!.startsWith(packages) ? Number(count) : [],
  )
  if (faults.length === 0) throw new Error(`The scoreboard has no binding from ${packages}.`)
  return faults
}

function describeFaults(faults: number[]): string {
  const range = [...new Set([Math.min(...faults), Math.max(...faults)])].join(' to ')
  return `${range} (${faults.length})`
}

/** The README's table. CI holds keelstate's six adapters to every rule, so they have no fault. */
export function comparisonTable({ speed, size }: Results): string {
  const timeOf = (entrant: string): string =>
    formatTime(medianOf(speed.cases[frameworkCase('react')], entrant, 'replaceRow'))
  const peers = Object.values(PEERS)
  const libraries = ['keelstate', ...Object.keys(PEERS)]
  // nanostores has no selectors: an atom per row is its way, as a focus per row is ours.
  const perRow = (entrant: string): boolean => entrant === 'nanostores'
  return table(
    ['', ...libraries],
    [
      [
        'Faults per binding (bindings scored)',
        describeFaults([0, 0, 0, 0, 0, 0]),
        ...peers.map(({ packages }) => describeFaults(faultsOf(packages))),
      ],
      [
        'Edit 1 of 10,000 React rows: selectors',
        timeOf('keelstate'),
        ...peers.map(({ entrant }) => (perRow(entrant) ? '' : timeOf(entrant))),
      ],
      [
        'The same, with a focus or atom per row',
        timeOf('focus'),
        ...peers.map(({ entrant }) => (perRow(entrant) ? timeOf(entrant) : '')),
      ],
      [
        'Store and React hook, gzipped',
        ...libraries.map((name) => sizeOf(size, COMPARED[name]!.plain)),
      ],
      [
        'With JSON persistence',
        ...libraries.map((name) => sizeOf(size, COMPARED[name]!.persisted)),
      ],
    ],
  )
}
