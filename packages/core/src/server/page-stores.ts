import { logErrors } from '../errors.ts'
import { make, reuse } from './keyed-stores.ts'
import type {
  Factory,
  KeyedStore,
  KeyedStores,
  Made,
  SentState,
  ServerOwns,
} from './keyed-stores.ts'
import { PageStore } from './page-store.ts'
import { findScripts, hasSeveralApps, watchScripts, type StateScript } from './state-scripts.ts'
import { warnOfContestedKey, warnOfUnnamedApp } from './warnings.ts'

declare const process: { env: { NODE_ENV?: string } }

/** The states that came together, in one script or one call of `receiveStates`. */
interface Delivery {
  app: unknown
  element?: Element
  /** A key with no text is the app's, whose present page has nothing for it. */
  texts: Map<string, string | undefined>
}

export interface ReceiveOptions {
  /** Tells this app from others on the page that use the same copy of keelstate. */
  app?: string | undefined
}

const PAGE = /* @__PURE__ */ Symbol.for('keelstate.page')

/**
 * Kept on the document, so that it outlives hot reload and every copy of the package finds it. The
 * first copy to ask makes it, and that of 0.2.0 would ignore `serverOwns` and a second app.
 */
export function getPageStores(needsLatest: boolean): PageStores {
  const stores = ((document as { [PAGE]?: PageStores })[PAGE] ??= new PageStores(document))
  if (!stores.version && (needsLatest || hasSeveralApps(document))) {
    throw new Error(
      "keelstate: version 0.2.0 already keeps this page's perRequest stores, and supports neither serverOwns nor several apps. Upgrade the app that uses it, or load that app last.",
    )
  }
  return stores
}

/**
 * Gives the page's `perRequest` stores what `collectStates()` returned on the server, for a
 * framework that carries data in a payload of its own. Call it before views hydrate, and again for
 * each new page.
 *
 * @example
 * receiveStates(payload.states)
 * receiveStates(payload.states, { app: 'reviews' })
 */
export function receiveStates(states: SentState[], { app }: ReceiveOptions = {}): void {
  if (typeof document === 'undefined' || !Array.isArray(states) || !states.every(Array.isArray)) {
    throw new TypeError(
      'keelstate: call receiveStates in the browser, with what collectStates() gave on the server.',
    )
  }
  // An app with a bundle of its own has its own copy of this function, which can stand for it.
  getPageStores(true).feed(states, app || receiveStates)
}

/**
 * The browser's side of `perRequest`: one store for each key, fed by what the servers sent. Other
 * releases call `get` and `feed`, so those may only gain parameters.
 */
class PageStores implements KeyedStores {
  /** 0.2.0 has none. */
  readonly version = 1
  #made = new Map<string, Made>()
  #stores = new Map<string, PageStore>()
  /** Those of each app's present page. All that hold a key agree on its text. */
  #deliveries: Delivery[] = []
  #document: Document
  #readScripts: () => void

  constructor(document: Document) {
    this.#document = document
    this.#readScripts = watchScripts(
      document,
      // A router may put an earlier page's own elements back, and they are news again.
      (script) => this.#deliveries.some(({ element }) => element === script),
      (scripts) => this.#receiveScripts(scripts),
    )
  }

  get(key: string, factory: Factory, serverOwns?: ServerOwns): KeyedStore {
    this.#readScripts()
    const known = this.#made.get(key)
    if (known) {
      const store = this.#stores.get(key)
      // Another app may have asked first, and without the option.
      if (store) store.serverOwns ??= serverOwns
      return reuse(key, known, factory)
    }

    const made = make(key, factory, serverOwns)
    this.#made.set(key, made)
    if (!made.sent) return made.result
    const store = new PageStore(key, made.sent, serverOwns)
    this.#stores.set(key, store)
    if (this.#deliveries.length > 0) store.receive(this.#textOf(key), true)
    else if (findScripts(this.#document).length === 0) {
      console.error(
        `keelstate: this page has no state script, so the store '${key}' starts from its defaults. Put stateScript() from keelstate/server in the page, before the scripts that use the store.`,
      )
    }
    return made.result
  }

  feed(states: SentState[], app: unknown = PAGE): void {
    this.#readScripts()
    const ended = this.#deliveries.filter((delivery) => delivery.app === app)
    try {
      if (process.env.NODE_ENV !== 'production' && typeof app !== 'string' && ended[0]) {
        warnOfUnnamedApp(ended[0].texts, states)
      }
    } catch {
      // No bundler and no `process`.
    }
    this.#receive([{ app, texts: new Map(states) }], ended)
  }

  /** A first script is a navigation of the app whose scripts it has replaced, or else a new app. */
  #receiveScripts(scripts: StateScript[]): void {
    const ended = this.#deliveries.filter(
      ({ app, element }) =>
        !element?.isConnected && scripts.some((script) => script.isFirst && script.app === app),
    )
    const arrived = scripts.map(({ app, element, states }) => ({
      app,
      element,
      texts: new Map(states),
    }))
    this.#receive(arrived, ended)
  }

  #receive(arrived: Delivery[], ended: Delivery[]): void {
    this.#deliveries = this.#deliveries.filter((delivery) => !ended.includes(delivery))
    const isWholePage = ended.length > 0 && this.#deliveries.length === 0
    for (const delivery of arrived) this.#add(delivery, ended.length > 0)

    // The last page's data may be that of a user who has signed out.
    for (const { app, texts } of ended) {
      const successor = arrived.find((delivery) => delivery.app === app)!
      // A store that no server has sent is no app's, and goes back only with the whole page.
      for (const key of [...texts.keys(), ...(isWholePage ? this.#stores.keys() : [])]) {
        if (!this.#holderOf(key)) successor.texts.set(key, undefined)
      }
    }

    const due = [...this.#stores].filter(([key]) => arrived.some(({ texts }) => texts.has(key)))
    // Nobody hears of one state before all are in: a resource would load an answer that has come.
    inBatches(
      due.map(([, { store }]) => store),
      () => due.forEach(([key, store]) => store.receive(this.#textOf(key))),
    )
  }

  /** Where two apps send one key, the later state wins, and the earlier must not come back. */
  #add(delivery: Delivery, isNavigation: boolean): void {
    for (const [key, text] of delivery.texts) {
      for (const { texts } of this.#deliveries) {
        if (texts.get(key) === text) continue
        try {
          if (process.env.NODE_ENV !== 'production' && !isNavigation && texts.get(key)) {
            warnOfContestedKey(key)
          }
        } catch {
          // No bundler and no `process`.
        }
        texts.delete(key)
      }
    }
    this.#deliveries.push(delivery)
  }

  #holderOf(key: string): Delivery | undefined {
    return this.#deliveries.find(({ texts }) => texts.has(key))
  }

  #textOf(key: string): string | undefined {
    return this.#holderOf(key)?.texts.get(key)
  }
}

function inBatches([store, ...others]: KeyedStore[], work: () => void): void {
  if (!store) return work()
  const rest = (): void => inBatches(others, work)
  logErrors(() => (store.batch ? store.batch(rest) : rest()))
}
