// Finds the stores behind a derived store, which may be derived from others in turn.
import type { Derived } from '../protocol.ts'

type Sources = readonly Derived[] | undefined

/** The stores in which a write can change `store`. For a plain store, that is the store itself. */
export function dependenciesOf(store: Derived): Derived[] {
  return findLeaves([store], sourcesOf)
}

/** The stores from whose states `stateFrom` can compute that of `store`. A plain store has none. */
export function rootsOf(store: Derived): Derived[] {
  // A list may have a focus for each row, and most have a plain store as their root.
  if (store._root && !inputsOf(store._root)) return [store._root]
  return findLeaves(inputsOf(store), inputsOf)
}

/** The state that `store` has when its roots have the states in `known`, which this adds to. */
export function stateFrom(store: Derived, known: Map<Derived, unknown>): unknown {
  if (!known.has(store)) {
    const states = inputsOf(store)!.map((input) => stateFrom(input, known))
    known.set(store, store._root ? store._branch!().read(states[0]) : store._compute!(...states))
  }
  return known.get(store)
}

function sourcesOf({ _root, _sources }: Derived): Sources {
  return _root ? [_root] : _sources
}

/** A store's sources, if its state can be computed from theirs. */
function inputsOf(store: Derived): Sources {
  return (store._root ?? store._compute) && sourcesOf(store)
}

function findLeaves(start: Sources, below: (store: Derived) => Sources): Derived[] {
  const reached = new Set(start)
  for (const store of reached) below(store)?.forEach((source) => reached.add(source))
  return [...reached].filter((store) => !below(store))
}
