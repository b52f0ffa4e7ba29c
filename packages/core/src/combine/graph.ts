// Builds the graph of combined stores. `cache.ts` evaluates it.
import type { Derived } from '../protocol.ts'
import type { ReadableStore } from '../types.ts'
import { weakly, type Reference } from '../utils/weak.ts'
import type { Compute, StoreNode } from './cache.ts'

/**
 * A combined store with more is not looked through, and counts as one dependency. Else a chain
 * that adds one at each link would be quadratic.
 */
const MAX_INHERITED_DEPENDENCIES = 16

/**
 * Kept on a combined store's `getState`, which a proxy or a copy of the store has too. A WeakMap
 * would keep the room that it grew for stores that are long gone.
 */
export const NODE: unique symbol = /* @__PURE__ */ Symbol()
type GetState = (() => unknown) & { [NODE]?: StoreNode }

/** Held weakly, since a node's cache holds a state that its store may have left behind. */
const dependencyNodes = /* @__PURE__ */ new WeakMap<object, Reference<StoreNode>>()

export function derivedNode(sources: StoreNode[], compute: Compute): StoreNode {
  const dependencies = new Set(sources.flatMap((source) => source.dependencies))
  return { compute, sources, dependencies: [...dependencies], caches: [] }
}

/** A combined store, or a focus of one, is looked through. Any other store is a dependency. */
export function nodeOf(store: Derived): StoreNode {
  const combined = ((store._root ?? store).getState as GetState)[NODE]
  if (!combined || combined.dependencies.length > MAX_INHERITED_DEPENDENCIES) {
    return dependencyNode(store)
  }
  const branch = store._branch?.()
  return branch ? derivedNode([combined], (state) => branch.read(state)) : combined
}

function dependencyNode(store: ReadableStore<unknown>): StoreNode {
  let node = dependencyNodes.get(store)?.deref()
  if (!node) {
    node = { store, sources: [], dependencies: [], caches: [] }
    node.dependencies.push(node)
    dependencyNodes.set(store, weakly(node))
  }
  return node
}
