import { isFocus, type ServerAware } from '../protocol.ts'
import { expectStore } from '../store/any-store.ts'
import { getInitialState } from './server-state.ts'
import { noteFactory } from './warnings.ts'

declare const process: { env: { NODE_ENV?: string } }

export interface KeyedStore extends ServerAware<unknown> {
  batch?: (work: () => void) => void
  dispose?: () => void
}

export type Factory = () => KeyedStore

export type ServerOwns = boolean | readonly PropertyKey[] | undefined

/** The stores of one request, or of one page. */
export interface KeyedStores {
  get(key: string, factory: Factory, serverOwns?: ServerOwns): KeyedStore
}

/** A store's key, and its state as `serialize` writes it. */
export type SentState = [key: string, text: string]

/** Is sent in place of a state that `serialize` refused. `serialize` itself never writes it. */
export const UNSERIALIZABLE = 'null'

/** Where `keelstate/server` leaves its AsyncLocalStorage, for every copy of the package to find. */
export const REQUESTS: unique symbol = /* @__PURE__ */ Symbol.for('keelstate.requests')

export function findRequest(): KeyedStores | undefined {
  const host = globalThis as { [REQUESTS]?: { getStore(): KeyedStores | undefined } }
  return host[REQUESTS]?.getStore()
}

/** A state script's id goes on with its number, from 0, and then with `:` and any name of its app. */
export const SCRIPT_ID = 'keelstate:state:'

/** A store whose state goes from the server to the browser. */
export interface Sent {
  store: KeyedStore
  /** What both sides render when no script holds the store's state. */
  defaults: unknown
}

export interface Made {
  factory: Factory
  /** What the accessor gives. */
  result: KeyedStore
  sent: Sent | undefined
}

export function make(key: string, factory: Factory, serverOwns: ServerOwns): Made {
  const result = expectStore(factory())
  if (result._isPerRequest || isFocus(result) || !('setState' in result || '_sent' in result)) {
    throw new Error(
      `keelstate: the factory of perRequest('${key}') must make a new, writable store on each call, or a new resource, combined or optimistic store: () => new Store(initial). Make a focus from the accessor, where it is needed: focus(getCart(), 'items').`,
    )
  }
  const store = '_sent' in result ? result._sent : result
  if (serverOwns && store !== result && !(store && serverOwns === true)) {
    throw new Error(
      `keelstate: serverOwns does not fit the store '${key}'. A resource takes only true. For a combined or optimistic store, give it to the stores that it is made from.`,
    )
  }
  const defaults = store && (store._serverState ? store._serverState() : getInitialState(store))
  return { factory, result, sent: store && { store, defaults } }
}

export function reuse(key: string, made: Made, factory: Factory): KeyedStore {
  try {
    if (process.env.NODE_ENV !== 'production') noteFactory(key, made.factory, factory)
  } catch {
    // No bundler and no `process`.
  }
  return made.result
}
