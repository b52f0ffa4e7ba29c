import type { Derived, ServerAware } from '../protocol.ts'
import { getInitialState, getServerState } from '../server/server-state.ts'
import type { ReadableStore } from '../types.ts'
import { expectStore, subscribeTo } from './any-store.ts'

export interface ReadonlyView<State> extends ReadableStore<State> {
  getInitialState(): State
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
