import type { ReadableStore } from '../types.ts'
import { noteRender } from './warnings.ts'

declare const process: { env: { NODE_ENV?: string } }

/** The data that `hydrate` was given, and the state that validation and getters made of it. */
export interface Hydration<State> {
  data: unknown
  state: State
}

/** Kept on the store, not in this module, so that it lives and dies with the request's store. */
export interface ServerAware<State> extends ReadableStore<State> {
  getInitialState?(): State
  _serverState?: () => State
  /** The latest data from a server, whether any HTML holds it or not. */
  _lastHydration?: Hydration<State> | undefined
  /** The store is one request's, and the request decides what its server state is. */
  _isPerRequest?: boolean
}

export function getInitialState<State>(store: ServerAware<State>): State {
  return store.getInitialState ? store.getInitialState() : store.getState()
}

/**
 * What a server render and the hydration of its HTML must show: the data last given to `hydrate`,
 * else the initial state, else (for a store that keeps neither) the current state.
 *
 * @example
 * const state = isServer || isHydrating ? getServerState(store) : store.getState()
 */
export function getServerState<State>(store: ServerAware<State>): State {
  try {
    if (process.env.NODE_ENV !== 'production' && !store._isPerRequest) {
      noteRender(store, () => getInitialState(store))
    }
  } catch {
    // No bundler and no `process`: this is a browser, which has nothing to warn of.
  }
  return store._serverState ? store._serverState() : getInitialState(store)
}
