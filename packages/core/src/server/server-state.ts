import type { ReadableStore } from '../types.ts'

declare const process: { env: { NODE_ENV?: string } }

/** Kept on the store, not in this module, so that it lives and dies with the request's store. */
export interface ServerAware<State> extends ReadableStore<State> {
  getInitialState?(): State
  _serverState?: () => State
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
  if (store._serverState) return store._serverState()
  try {
    if (process.env.NODE_ENV !== 'production') warnOfHiddenWrites(store)
  } catch {
    // No bundler and no `process`: this is a browser, which has nothing to warn of.
  }
  return getInitialState(store)
}

const warned = /* @__PURE__ */ new WeakSet<object>()

function warnOfHiddenWrites(store: ServerAware<unknown>): void {
  if (typeof document !== 'undefined' || warned.has(store)) return
  if (Object.is(store.getState(), getInitialState(store))) return
  warned.add(store)
  console.warn(
    'keelstate: this store was written to before it was rendered on the server, and the HTML will not show those writes. Create the store with the data, or call hydrate(store, data) on both the server and the client.',
  )
}
