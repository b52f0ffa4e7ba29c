import type { Selector, StateOf } from 'keelstate'
import { createBinding, type AnyStore, type StoreSource, type Writers } from 'keelstate/adapter'
import { createSignal, getOwner, onCleanup, type Accessor } from 'solid-js'
import { memo, observe } from './reactivity.ts'
import { flushScheduled, isSolid1, runWriter, schedule } from './schedule.ts'
import { afterMount, isServerOrHydrating } from './server.ts'

export type Bound<Source, Value> = { state: Accessor<Value> } & Writers<Source>

/** Solid 2 refuses a write from an owned scope without `ownedWrite`. Solid 1 ignores it. */
const TRIGGER = { equals: false, ownedWrite: true } as const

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
  const [track, notify] = createSignal(undefined, TRIGGER)
  const showServerState = isServerOrHydrating()
  const { read, writers, goLive, end } = createBinding(store, selector, {
    memo,
    untrack: runWriter,
    track,
    notify: () => schedule(notify),
    showServerState,
    observe,
    defersWrites: !isSolid1(),
  })
  if (showServerState) afterMount(goLive)
  onCleanup(end)
  const state = (): Value => {
    flushScheduled()
    return read()
  }
  return Object.assign({ state }, writers)
}
