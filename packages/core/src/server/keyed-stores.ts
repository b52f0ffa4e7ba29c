import { expectStore } from '../shapes.ts'
import { getInitialState, type ServerAware } from './server-state.ts'
import { noteFactory } from './warnings.ts'

declare const process: { env: { NODE_ENV?: string } }

export type Factory = () => ServerAware<unknown> & { dispose?: () => void }

/** The stores of one request, or of one page. */
export interface KeyedStores {
  get(key: string, factory: Factory): ReturnType<Factory>
}

/** A store's key, and its state as `serialize` writes it. */
export type SentState = [key: string, text: string]

/** Where `keelstate/server` leaves its AsyncLocalStorage, for every copy of the package to find. */
export const REQUESTS: unique symbol = /* @__PURE__ */ Symbol.for('keelstate.requests')

export function findRequest(): KeyedStores | undefined {
  const host = globalThis as { [REQUESTS]?: { getStore(): KeyedStores | undefined } }
  return host[REQUESTS]?.getStore()
}

/** A page's state scripts are numbered from 0. A streamed page can have several. */
export const SCRIPT_ID = 'keelstate:state:'

export interface Made {
  store: ReturnType<Factory>
  factory: Factory
  /** What both sides render when no script holds the store's state. */
  defaults: unknown
}

export function make(key: string, factory: Factory): Made {
  const store = expectStore(factory())
  if (store._isPerRequest || '_root' in store || !('setState' in store)) {
    throw new Error(
      `keelstate: the factory of perRequest('${key}') must make a new, writable store on each call: () => new Store(initial). Make a focus or a combined store from the accessor, where it is needed: focus(getCart(), 'items').`,
    )
  }
  return { store, factory, defaults: (store._serverState ?? (() => getInitialState(store)))() }
}

export function reuse(key: string, made: Made, factory: Factory): Made['store'] {
  try {
    if (process.env.NODE_ENV !== 'production') noteFactory(key, made.factory, factory)
  } catch {
    // No bundler and no `process`.
  }
  return made.store
}
