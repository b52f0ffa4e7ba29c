import { medianOf, type Cases } from './results.ts'

const ROWS = 'react/jsdom/10000'
/** Linear growth gives 1 and quadratic gives 10. The margin is for a heap that outgrows the caches. */
const LINEAR = 1.5

export interface Judgement {
  comparison: string
  /** Our cost as a share of the other figure. */
  ratio: string
  target: string
  met: boolean
}

/** Holds a full run against what the project aims for. */
export function judgeTargets(cases: Cases): Judgement[] {
  const versus = (ours: string, peer: string, metric: string, name = ROWS): number =>
    medianOf(cases[name]!, ours, metric) / medianOf(cases[name]!, peer, metric)
  const growth = (entrant: string, metric: string, from: number): number =>
    medianOf(cases['react/jsdom/100000']!, entrant, metric) /
    medianOf(cases[`react/jsdom/${from}`]!, entrant, metric)
  const perRow = (entrant: string, metric: string): number => growth(entrant, metric, 10_000) / 10
  const bare = (size: number): number =>
    versus('keelstate', 'zustand', 'write', `listeners/node/${size}`)
  const cachedRead = versus('keelstate', 'reselect', 'read', 'getter-reads/node/1000')

  const targets: [comparison: string, ratio: number, limit: number][] = [
    [
      'Selectors: unrelated write, to zustand',
      versus('keelstate', 'zustand', 'increment'),
      1 / 1.5,
    ],
    ['Selectors: one-row write, to zustand', versus('keelstate', 'zustand', 'replaceRow'), 1 / 1.5],
    ['Selectors: mount, to zustand', versus('keelstate', 'zustand', 'mount'), 1.15],
    ['Selectors: unmount, to zustand', versus('keelstate', 'zustand', 'unmount'), 1.15],
    ['Selectors: mount per row, 100,000 rows to 10,000', perRow('keelstate', 'mount'), LINEAR],
    ['Selectors: unmount per row, 100,000 rows to 10,000', perRow('keelstate', 'unmount'), LINEAR],
    ['Selectors: heap, to zustand', versus('keelstate', 'zustand', 'heap'), 1.5],
    ['Focus: unrelated write, to nanostores', versus('focus', 'nanostores', 'increment'), 1.25],
    ['Focus: unrelated write, 100,000 rows to 1,000', growth('focus', 'increment', 1000), 1.25],
    ['Focus: one-row write, to zustand', versus('focus', 'zustand', 'replaceRow'), 1 / 3],
    [
      'Focus: one-row focused write, to nanostores',
      versus('focusedWrites', 'nanostores', 'replaceRow'),
      1.5,
    ],
    ['Focus: mount, to zustand', versus('focus', 'zustand', 'mount'), 1.15],
    ['Focus: unmount, to zustand', versus('focus', 'zustand', 'unmount'), 1.15],
    ['Focus: mount per row, 100,000 rows to 10,000', perRow('focus', 'mount'), LINEAR],
    ['Focus: unmount per row, 100,000 rows to 10,000', perRow('focus', 'unmount'), LINEAR],
    ['Focus: heap, to zustand', versus('focus', 'zustand', 'heap'), 1.5],
    ['Bare store: 1 listener, to zustand', bare(1), 1],
    ['Bare store: 1,000 listeners, to zustand', bare(1000), 1],
    ['Cached getter read, to reselect', cachedRead, 1],
  ]
  return targets.map(([comparison, ratio, limit]) => ({
    comparison,
    ratio: ratio.toFixed(2),
    target: limit.toFixed(2),
    met: ratio <= limit,
  }))
}
