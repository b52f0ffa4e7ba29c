import type { FocusStore } from '../focus/focus.ts'
import type { AnyStore } from './types.ts'

/** A store that is made of others says so: a focus has one root, and a combined store has several. */
export interface Derived
  extends AnyStore, Partial<Pick<FocusStore, '_root' | '_branch' | '_subscribeToRoot'>> {
  _sources?: readonly AnyStore[]
  /** Gives the state for these states of `_sources`. */
  _compute?: (...states: unknown[]) => unknown
}

/** The stores that hold the data which `store` is computed from. A plain store has none. */
export function rootsOf(store: Derived): AnyStore[] {
  const roots: AnyStore[] = []
  const reached = new Set(inputsOf(store))
  for (const next of reached) {
    const inputs = inputsOf(next)
    if (inputs) inputs.forEach((input) => reached.add(input))
    else roots.push(next)
  }
  return roots
}

/** The state that `store` has when its roots have the states in `known`, which this adds to. */
export function stateFrom(store: Derived, known: Map<AnyStore, unknown>): unknown {
  if (!known.has(store)) {
    const states = inputsOf(store)!.map((input) => stateFrom(input, known))
    known.set(store, store._root ? store._branch!().read(states[0]) : store._compute!(...states))
  }
  return known.get(store)
}

function inputsOf({ _root, _sources, _compute }: Derived): readonly AnyStore[] | undefined {
  return _root ? [_root] : _compute && _sources
}
