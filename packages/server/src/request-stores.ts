import { AsyncLocalStorage } from 'node:async_hooks'
import { serialize, type Store } from 'keelstate'
import { flushWrites, isEqual } from 'keelstate/plugin'
import { make, REQUESTS, reuse, UNSERIALIZABLE } from '../../core/src/server/keyed-stores.ts'
import type {
  Factory,
  KeyedStore,
  KeyedStores,
  Made,
  Sent,
  SentState,
  ServerOwns,
} from '../../core/src/server/keyed-stores.ts'
import type { Ending } from './follow.ts'

interface Entry extends Sent {
  /** The state when the factory returned. */
  untouched: unknown
  /** The state that a view last read. */
  rendered?: { state: unknown }
  /** What the browser will start from, and so all that may be rendered from now on. */
  fixed?: { state: unknown; text?: string }
  hasWarned?: boolean
}

const AFTER_RESPONSE =
  "after its response had been sent, so this may be another user's page. A callback of a shared connection or queue runs in the request that opened it: await a promise instead. Give background work a withRequest() of its own."

type Requests = AsyncLocalStorage<RequestStores>

/** One for the process: a bundle can hold the package twice, and hot reload runs it again. */
export function getRequests(): Requests {
  return ((globalThis as { [REQUESTS]?: Requests })[REQUESTS] ??= new AsyncLocalStorage())
}

export function currentRequest(caller: string): RequestStores {
  const request = getRequests().getStore()
  if (request) return request
  throw new Error(
    `keelstate: ${caller} was called outside a request. Call it inside the function given to withRequest().`,
  )
}

export function isDevelopment(): boolean {
  return typeof process !== 'undefined' && process.env.NODE_ENV !== 'production'
}

/** The server's side of `perRequest`: one request's stores, and what its HTML may show of them. */
export class RequestStores implements KeyedStores {
  #made = new Map<string, Made>()
  #entries = new Map<string, Entry>()
  #isSealed = false
  #hasEnded = false
  #ending: Ending | undefined

  get(key: string, factory: Factory, serverOwns?: ServerOwns): KeyedStore {
    const known = this.#made.get(key)
    if (known) return reuse(key, known, factory)

    const made = make(key, factory, serverOwns)
    made.result._isPerRequest = true
    this.#made.set(key, made)
    if (made.sent) this.#addEntry(key, made.sent)
    if (this.#hasEnded) release(made)
    return made.result
  }

  #addEntry(key: string, { store, defaults }: Sent): void {
    const entry: Entry = { store, defaults, untouched: store.getState() }
    if (this.#isSealed) entry.fixed = { state: defaults }
    store._isPerRequest = true
    store._serverState = () => this.#render(key, entry)
    // Until the end, a pooled connection's callback may rightly read it in another's context.
    const getState = store.getState.bind(store)
    store.getState = () => {
      if (this.#hasEnded) this.#expectOwner(key)
      return getState()
    }
    this.#entries.set(key, entry)
    if (isDevelopment() && !this.#hasEnded) store.subscribe(() => checkLateWrite(key, entry))
  }

  /** Fixes and gives every store's state. One that is first used later is fixed at its defaults. */
  seal({ isStreaming }: { isStreaming?: boolean } = {}): SentState[] {
    if (this.#ending === 'sent')
      throw new Error(`keelstate: the state was asked for ${AFTER_RESPONSE}`)
    this.#isSealed = true
    return [...this.#entries].map(([key, entry]) => (isStreaming ? fixOrReport : fix)(key, entry))
  }

  /**
   * For a stream that can send more later: fixes and gives the states that were not given before.
   * Until `isLast`, a store that nothing has rendered or written is left open for its data.
   */
  takeUnsent(isLast: boolean): SentState[] {
    const isDue = ({ fixed, rendered, store, untouched }: Entry): boolean =>
      !fixed && (isLast || !!rendered || !Object.is(settle(store), untouched))
    const due = [...this.#entries].filter(([, entry]) => isDue(entry))
    return due.map(([key, entry]) => fixOrReport(key, entry))
  }

  renderedKeys(): string[] {
    return [...this.#entries].filter(([, { rendered }]) => rendered).map(([key]) => key)
  }

  end(ending: Ending | undefined): void {
    this.#hasEnded = true
    this.#ending = ending
    for (const [key, entry] of this.#entries) if (!entry.fixed) checkRendered(key, entry)
    // A store whose factory asked for another is listed after it, and may flush into it.
    for (const made of [...this.#made.values()].reverse()) release(made)
  }

  /** A module that is first imported during a request can keep that request's store for good. */
  #expectOwner(key: string): void {
    if ((getRequests().getStore() ?? this) === this) return
    throw new Error(
      `keelstate: the store '${key}' belongs to another request, whose data this page would show. Call the accessor where the store is needed, and do not keep its result at module level or in a cache.`,
    )
  }

  #render(key: string, entry: Entry): unknown {
    this.#expectOwner(key)
    if (this.#ending === 'sent') {
      warn(entry, `the store '${key}' was rendered ${AFTER_RESPONSE}`)
    } else if (this.#hasEnded && !this.#ending) {
      // Not after an abort, when a render goes on for a while through nobody's fault.
      warn(
        entry,
        `the store '${key}' was rendered after its request had ended and disposed of it. Return the response, stream or promise from the function given to withRequest, or pass Node's response: withRequest(work, { response }).`,
      )
    }
    const state = entry.fixed ? entry.fixed.state : settle(entry.store)
    entry.rendered = { state }
    return state
  }
}

/** The state with the writes that `debounce` or `throttle` holds, which a page cannot wait for. */
function settle(store: KeyedStore): unknown {
  flushWrites(store as Store<unknown>)
  return store.getState()
}

function fix(key: string, entry: Entry): SentState {
  if (!entry.fixed) {
    entry.fixed = { state: settle(entry.store) }
    checkRendered(key, entry)
  }
  const { fixed } = entry
  try {
    fixed.text ??= serialize({ getState: () => fixed.state, subscribe: () => () => {} })
  } catch (cause) {
    throw new Error(`${(cause as Error).message} It is in the store '${key}'.`, { cause })
  }
  return [key, fixed.text]
}

/** Once a response has begun, throwing would cut the page short under a status of 200. */
function fixOrReport(key: string, entry: Entry): SentState {
  try {
    return fix(key, entry)
  } catch (error) {
    console.error(error)
    entry.fixed = { state: entry.defaults, text: UNSERIALIZABLE }
    return [key, UNSERIALIZABLE]
  }
}

/** Not at the write itself: a component may read a store, find it empty, fill it and then render. */
function checkRendered(key: string, entry: Entry): void {
  const { store, rendered } = entry
  if (!isDevelopment() || !rendered || isEqual(rendered.state, store.getState())) return
  warn(
    entry,
    `the store '${key}' was written to after a view had rendered it, so the HTML can disagree with the state that the browser gets. Write before the first view renders: in middleware, a loader or the top of the page. Or give the later data a store of its own.`,
  )
}

function checkLateWrite(key: string, entry: Entry): void {
  const { store, fixed } = entry
  if (!fixed || isEqual(fixed.state, store.getState())) return
  warn(
    entry,
    `the store '${key}' was written to after the state script was made, so neither the HTML nor the browser will get this write. Write earlier: in middleware, a loader or the top of the page. Data that arrives late needs a store of its own or hydrate(store, data, { inHtml: false }) in the browser.`,
  )
}

function warn(entry: Entry, message: string): void {
  if (entry.hasWarned || !isDevelopment()) return
  entry.hasWarned = true
  console.warn(`keelstate: ${message}`)
}

function release({ result }: Made): void {
  try {
    result.dispose?.()
  } catch (error) {
    // The response has gone, so there is nobody to throw to, and the other stores are still due.
    console.error(error)
  }
}
