import type { ServerAware } from '../protocol.ts'
import { noteRender } from './warnings.ts'

declare const process: { env: { NODE_ENV?: string } }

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
