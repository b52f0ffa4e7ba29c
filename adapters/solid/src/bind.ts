import type { Selector, StateOf } from 'keelstate'
import { createWriters, type AnyStore, type StoreSource, type Writers } from 'keelstate/adapter'
import { getOwner, onCleanup, type Accessor } from 'solid-js'
import { Binding } from './reactivity.ts'
import { runWriter } from './schedule.ts'
import { afterMount, isServerOrHydrating } from './server.ts'

export type Bound<Source, Value> = { state: Accessor<Value> } & Writers<Source>

/**
 * Reads a store as an accessor, until the owner is disposed.
 *
 * @example
 * const { state: count, setState } = useStore(store, (state) => state.count)
 */
export function useStore<Source extends AnyStore, Value = StateOf<Source>>(
  store: StoreSource<Source>,
  selector?: Selector<StateOf<Source>, Value>,
): Bound<Source, Value> {
  if (!getOwner()) {
    throw new Error(
      'keelstate: nothing would end this subscription. Call useStore in a component or inside createRoot(), or use store.getState() and store.subscribe().',
    )
  }
  const showServerState = isServerOrHydrating()
  const binding = new Binding(store, selector, showServerState)
  if (showServerState) afterMount(binding.goLive.bind(binding))
  onCleanup(binding.end.bind(binding))
  const writers = createWriters<Source>(store, runWriter, binding.getStore)
  return Object.assign({ state: binding.read.bind(binding) }, writers)
}
