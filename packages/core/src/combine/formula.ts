import type { ReadableStore } from '../types.ts'
import type { Cell } from './evaluate.ts'

export interface Source extends ReadableStore<unknown> {
  /** The store that a focus is a part of. */
  _root?: ReadableStore<unknown>
}

/**
 * How one combined store is computed. It looks through the combined stores among its sources, to
 * the stores that they are made from. So one look tells whether a chain of any length is current,
 * and a change reaches its end in one step.
 */
export interface Formula {
  sources: Source[]
  compute: (...states: unknown[]) => unknown
  /** For each source, the formula behind it if that is looked through. */
  upstream: (Formula | undefined)[]
  /** While none of these stores changes, no source does. With nothing upstream, it is `sources`. */
  origins: Source[]
  /** The last evaluation for each moment. */
  cells: (Cell | undefined)[]
}

/** A formula with more is an origin itself, or a chain that adds one per link would be quadratic. */
const MAX_SHARED_ORIGINS = 16

export function createFormula(
  sources: Source[],
  compute: Formula['compute'],
  formulaOf: (store: Source) => Formula | undefined,
): Formula {
  const upstream = sources.map((source) => {
    const formula = formulaOf(source._root ?? source)
    return formula && formula.origins.length <= MAX_SHARED_ORIGINS ? formula : undefined
  })
  const origins = upstream.some(Boolean)
    ? [...new Set(sources.flatMap((source, index) => upstream[index]?.origins ?? [source]))]
    : sources
  return { sources, compute, upstream, origins, cells: [] }
}
