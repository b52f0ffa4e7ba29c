import type { Selector, Subscribable } from 'keelstate'
import { createView } from 'keelstate/adapter'
import { useEffect, useMemo, useSyncExternalStore } from 'react'

/**
 * Reads a store, and renders again when the selected value changes.
 *
 * @example
 * const count = useStore(store, (state) => state.count)
 */
export function useStore<State, Value = State>(
  store: Subscribable<State>,
  selector?: Selector<State, Value>,
): Value {
  const isWhole = selector === undefined
  const view = useMemo(() => createView(store, isWhole), [store, isWhole])
  const { getSnapshot, getServerSnapshot, commit } = view.render(selector)
  // Runs just before React checks the new snapshot, so a write since the render is not missed.
  useEffect(commit)
  return useSyncExternalStore(view.subscribe, getSnapshot, getServerSnapshot)
}
