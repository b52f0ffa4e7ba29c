import { getInitialState, getServerState, type ServerAware } from './server/server-state.ts'
import { callWriter, expectStore } from './shapes.ts'
import { subscribeTo } from './subscribe.ts'
import type { ReadableStore, Update, WritableStore, WriteOptions } from './types.ts'

export interface ReadonlyView<State> extends ReadableStore<State> {
  getInitialState(): State
}

/** Lets an adapter work the view out from a state of its source that the framework is holding. */
interface Derived {
  _sources: unknown[]
  _compute: (state: unknown) => unknown
}

export interface Connection<State> {
  getSnapshot: () => State
  setState: (update: Update<State>, options?: WriteOptions) => void
  destroy: () => void
}

/**
 * A store that follows another and has no way to write.
 *
 * @example
 * export const session = readonlyView(sessionStore)
 */
export function readonlyView<State>(store: ReadableStore<State>): ReadonlyView<State> {
  expectStore(store)
  const view: ReadonlyView<State> & ServerAware<State> & Derived = {
    getState: () => store.getState(),
    getInitialState: () => getInitialState(store),
    subscribe: (listener) => subscribeTo(store, listener),
    _serverState: () => getServerState(store),
    _sources: [store],
    _compute: (state) => state,
  }
  return view
}

/**
 * A handle for code with no framework. `getSnapshot` is current until `destroy`, and from then on
 * keeps the state of that moment.
 *
 * @example
 * const { getSnapshot, setState, destroy } = connectStore(store)
 */
export function connectStore<State>(store: WritableStore<State>): Connection<State> {
  expectStore(store)
  // Other libraries give the second argument of `setState` a meaning of their own.
  const isOurs = 'pushMiddleware' in store || '_root' in store
  let final: { state: State } | undefined
  return {
    getSnapshot: () => (final ? final.state : store.getState()),
    setState: (update, options) =>
      void callWriter(store, 'setState', update, ...(isOurs ? [options] : [])),
    destroy: () => {
      final ??= { state: store.getState() }
    },
  }
}
