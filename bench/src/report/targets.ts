// What the project aims for. `npm run bench` prints these, and no check fails on one.
import { DATA_SIZES, FRAMEWORKS, frameworkCase, ROWS } from '../speed/cases.ts'
import { METRICS } from './labels.ts'
import { medianOf, type Cases } from './results.ts'

/** Linear growth gives 1 and quadratic gives 10. The margin is for a heap that outgrows the caches. */
const LINEAR = 1.5

/** `ratio` is our cost over the other figure, or `NaN` if either was not measured. */
export interface Target {
  comparison: string
  ratio: number
  limit: number
}

function target(comparison: string, ratio: number, limit: number): Target {
  return { comparison, ratio, limit }
}

export function isMet({ ratio, limit }: Target): boolean {
  return ratio <= limit
}

/** Of the libraries with a selector per row that follows props, the one whose write is fastest. */
function fastestPeer(cases: Cases, framework: string): string {
  const { selectorPeers, deafToProps } = FRAMEWORKS[framework]!
  if (deafToProps) return 'withMemo'
  const timeOf = (peer: string): number =>
    medianOf(cases[frameworkCase(framework)], peer, 'replaceRow')
  return selectorPeers.toSorted((a, b) => timeOf(a) - timeOf(b))[0]!
}

/** The same comparisons for every framework. */
export function frameworkTargets(cases: Cases, framework: string): Target[] {
  const of = (entrant: string, metric: string): number =>
    medianOf(cases[frameworkCase(framework)], entrant, metric)
  const toPeer = (limit: number, ...metrics: string[]): Target[] =>
    metrics.map((metric) =>
      target(
        `${METRICS[metric]}, to the peer`,
        of('keelstate', metric) / of(fastestPeer(cases, framework), metric),
        limit,
      ),
    )
  const focused = of('focus', 'replaceRow')
  const { native } = FRAMEWORKS[framework]!
  return [
    ...toPeer(framework.endsWith('react') ? 1 : 1.25, 'increment', 'replaceRow'),
    ...toPeer(2, 'sort', 'filter', 'append'),
    ...toPeer(1.25, 'mount', 'unmount'),
    // Work that grew faster than the rows would take many times as long as mounting them.
    target('New props, to mounting', of('keelstate', 'flip') / of('keelstate', 'mount'), 2),
    target(
      'Mounting focuses, to the native choice',
      of('focus', 'mount') / of(native, 'mount'),
      1.25,
    ),
    target('Focused write, to the native choice', focused / of(native, 'replaceRow'), 3),
    target('The same, if that copies the array too', focused / of(native, 'replaceAndCopy'), 3),
  ]
}

/** Gives the function that compares two entrants of one case. */
function ratiosIn(cases: Cases, name: string) {
  return (ours: string, peer: string, metric: string): number =>
    medianOf(cases[name], ours, metric) / medianOf(cases[name], peer, metric)
}

function reactTargets(cases: Cases): Target[] {
  const versus = ratiosIn(cases, `react/jsdom/${ROWS}`)
  const toZustand = (title: string, ours: string, limits: Record<string, number>): Target[] =>
    Object.entries(limits).map(([metric, limit]) =>
      target(
        `${title}: ${METRICS[metric]!.toLowerCase()}, to zustand`,
        versus(ours, 'zustand', metric),
        limit,
      ),
    )
  const growth = (entrant: string, metric: string): number =>
    medianOf(cases['react/chromium/100000'], entrant, metric) /
    medianOf(cases[frameworkCase('react')], entrant, metric)
  const perRow = ['keelstate', 'focus'].flatMap((entrant) =>
    ['mount', 'unmount'].map((metric) => growth(entrant, metric) / 10),
  )
  const objects = ['increment', 'replaceRow'].map((each) => versus('objects', 'useShallow', each))
  const mounting = { mount: 1.15, unmount: 1.15 }
  return [
    ...toZustand('Selectors', 'keelstate', {
      increment: 2 / 3,
      replaceRow: 2 / 3,
      ...mounting,
      heap: 1.5,
    }),
    ...toZustand('Focus', 'rootWrites', { replaceRow: 1 / 3, ...mounting, heap: 1.75 }),
    target(
      'Focus: unrelated write, to nanostores',
      versus('rootWrites', 'nanostores', 'increment'),
      1.25,
    ),
    target('Object selectors: both writes, to `useShallow`', Math.max(...objects), 1.1),
    target('Focus: unrelated write, 100,000 rows to 10,000', growth('focus', 'increment'), 1.25),
    target('Mount and unmount per row, 100,000 rows to 10,000', Math.max(...perRow), LINEAR),
  ]
}

function storeTargets(cases: Cases): Target[] {
  const bare = [1, 1000].map((size) =>
    ratiosIn(cases, `listeners/node/${size}`)('keelstate', 'zustand', 'write'),
  )
  const getters = ratiosIn(cases, 'getter-reads/node/1000')
  const [few, many] = [ratiosIn(cases, 'by-id/node/1000'), ratiosIn(cases, `by-id/node/${ROWS}`)]
  const shown = ratiosIn(cases, 'optimistic/node/100')
  const combined = ratiosIn(cases, 'combine/node/1000')
  return [
    target('A write with 1 listener, to zustand', bare[0]!, 1),
    target('A write with 1,000 listeners, to zustand', bare[1]!, 1),
    target('A cached read, to reselect', getters('keelstate', 'reselect', 'read'), 1),
    target('`byId`: a write, to an index', many('byId', 'index', 'write'), 2),
    target(
      "`byId`: growth of a reorder, to an index's",
      many('byId', 'index', 'reorder') / few('byId', 'index', 'reorder'),
      LINEAR,
    ),
    ...['diamond', 'chain', 'fan'].map((shape) => {
      const ratios = ['nanostores', 'tanstack'].map((peer) => combined('keelstate', peer, shape))
      return target(`\`combine\`: ${shape}, to the faster peer`, Math.max(...ratios), 1)
    }),
    target(
      '`optimistic`: none pending, to `combine`',
      shown('keelstate', 'combine', 'nonePending'),
      1.15,
    ),
    target(
      'The same, to `combine` of two stores',
      shown('keelstate', 'combineOfTwo', 'nonePending'),
      1.15,
    ),
    target(
      '`optimistic`: 100 pending, to the same calls in `combine`',
      shown('keelstate', 'combine', 'pending'),
      2,
    ),
  ]
}

function dataTargets(cases: Cases): Target[] {
  const bySize = (workload: string, ours: string, peer: string, metric: string): number[] =>
    DATA_SIZES.map((size) => ratiosIn(cases, `${workload}/node/${size}`)(ours, peer, metric))
  const saved = (ours: string, metric: string): number[] =>
    bySize('persistence', ours, 'zustand', metric)
  const validated = bySize('validation', 'validate', 'zod', 'write')
  const all = ['persistJson', 'persist'].flatMap((ours) => [
    saved(ours, 'write'),
    saved(ours, 'load'),
  ])
  const growths = [...all, validated].map((ratios) => ratios.at(-1)! / ratios.at(-2)!)
  return [
    target('`persistJson`: a write, to zustand', Math.max(...saved('persistJson', 'write')), 1.5),
    target('`persistJson`: a load, to zustand', Math.max(...saved('persistJson', 'load')), 1.5),
    target('`persist`: a load, to zustand', Math.max(...saved('persist', 'load')), 6),
    target('`validate`: a write, to a bare parse', Math.max(...validated), 2),
    target("Growth of these to 100,000 rows, to the peer's", Math.max(...growths), LINEAR),
  ]
}

export function otherTargets(cases: Cases): Target[] {
  return [...reactTargets(cases), ...storeTargets(cases), ...dataTargets(cases)]
}
