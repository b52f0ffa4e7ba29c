import type { Selector, StateOf, Subscribable } from 'keelstate'
import {
  askForStore,
  createSelect,
  createWriters,
  getServerState,
  toStoreGetter,
  type AnyStore,
  type Outcome,
  type StateSignal,
  type StoreSource,
  type Writers,
} from 'keelstate/adapter'
import { createMemo, getOwner, type Accessor } from 'solid-js'
import { derive } from './derive.ts'
import { follow, rethrowIfLoading } from './reactivity.ts'
import { flushScheduled, runWriter } from './schedule.ts'
import { createMountedSignal, isServerOrHydrating } from './server.ts'
import { IS_SOLID_1 } from './solid-2.ts'

export type Bound<Source, Value> = { state: Accessor<Value> } & Writers<Source>

/**
 * Reads a store as an accessor, until the owner is disposed.
 *
 * @example
 * const { state: count, setState } = useStore(store, (state) => state.count)
 */
export function useStore<Source extends Subscribable<unknown>, Value = StateOf<Source>>(
  store: StoreSource<Source>,
  selector?: Selector<StateOf<Source>, Value>,
): Bound<Source, Value>
export function useStore(
  source: StoreSource<AnyStore>,
  selector?: Selector<unknown, unknown>,
): Bound<AnyStore, unknown> {
  if (!getOwner()) {
    throw new Error(
      'keelstate: nothing would end this subscription. Call useStore in a component or inside createRoot(), or use store.getState() and store.subscribe().',
    )
  }
  const select = createSelect(selector, rethrowIfLoading)
  const [getStore, getSignal] = followSource(source)
  const readOutcome = (): Outcome<unknown> | undefined => {
    const signal = getSignal()
    return signal && select(signal.read())
  }
  // With no selector there is nothing to derive, and Solid treats the binding as a plain signal.
  const getOutcome = selector ? derive(readOutcome, getSignal) : readOutcome
  const state = (): unknown => {
    flushScheduled()
    // A write shows at once in Solid 1, also inside a batch. In Solid 2 it shows after a flush.
    const signal = IS_SOLID_1 && getSignal()
    if (signal && signal.isBehind()) return select(signal.getState())()
    return (getOutcome() ?? select(getServerState(getStore())))()
  }
  return Object.assign({ state }, createWriters(source, runWriter, getStore))
}

/** There is no signal on the server, nor until hydration is over. */
function followSource(
  source: StoreSource<AnyStore>,
): [getStore: Accessor<AnyStore>, getSignal: Accessor<StateSignal | undefined>] {
  const getSource = toStoreGetter(source)
  const showsServerState = isServerOrHydrating()
  if ('getState' in source && !showsServerState) {
    const signal = follow(source)
    return [getSource, () => signal]
  }
  const getStore = createMemo(() => askForStore(getSource, rethrowIfLoading))
  const isLive = showsServerState ? createMountedSignal() : () => true
  return [getStore, createMemo(() => (isLive() ? follow(getStore()) : undefined))]
}
