import type { Derived } from '../protocol.ts'
import type { ReadableStore } from '../types.ts'
import { weakly, type Reference } from '../utils/weak.ts'
import type { Cell } from './cell.ts'

type Compute = (...states: unknown[]) => unknown

/**
 * One store in a graph of combined stores. It looks through the combined stores among its sources,
 * to the origins that they are made from. So one look tells whether a chain of any length is
 * current, and a change reaches the chain's end in one step.
 */
export interface Formula {
  /** An origin has a store to ask, and no sources. */
  store?: ReadableStore<unknown>
  compute?: Compute
  sources: Formula[]
  origins: Formula[]
  /** The last evaluation for each moment. */
  cells: (Cell | undefined)[]
}

/** A formula with more is an origin itself, or a chain that adds one per link would be quadratic. */
const MAX_SHARED_ORIGINS = 16

/**
 * Kept on a combined store's `getState`, which a proxy or a copy of the store has too. A WeakMap
 * would keep the room that it grew for stores that are long gone.
 */
export const FORMULA: unique symbol = /* @__PURE__ */ Symbol()
type GetState = (() => unknown) & { [FORMULA]?: Formula }

/** Held weakly, since an origin holds a state that its store may have left behind. */
const origins = /* @__PURE__ */ new WeakMap<object, Reference<Formula>>()

export function createFormula(sources: Formula[], compute: Compute): Formula {
  const all = new Set(sources.flatMap((source) => source.origins))
  return { compute, sources, origins: [...all], cells: [] }
}

export function formulaOf(store: Derived): Formula {
  const combined = ((store._root ?? store).getState as GetState)[FORMULA]
  if (!combined || combined.origins.length > MAX_SHARED_ORIGINS) return originOf(store)
  const branch = store._branch?.()
  return branch ? createFormula([combined], (state) => branch.read(state)) : combined
}

function originOf(store: ReadableStore<unknown>): Formula {
  let origin = origins.get(store)?.deref()
  if (!origin) {
    origin = { store, sources: [], origins: [], cells: [] }
    origin.origins.push(origin)
    origins.set(store, weakly(origin))
  }
  return origin
}
