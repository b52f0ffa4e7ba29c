import { isEqual } from '../equality.ts'
import { toData } from '../getters/snapshot.ts'
import { hydrate } from './hydrate.ts'
import { make, reuse, SCRIPT_ID } from './keyed-stores.ts'
import type { Factory, KeyedStores, Made, SentState } from './keyed-stores.ts'
import { deserialize } from './serialize.ts'

interface Entry extends Made {
  /** What the server sent for this page. */
  text?: string | undefined
  /** Whether the store took anything but its defaults from that. */
  hasData?: boolean
  /** The server state that it became, which a `hydrate` of the user's own may have replaced since. */
  show?: (() => unknown) | undefined
}

const PAGE = /* @__PURE__ */ Symbol.for('keelstate.page')

/** Kept on the document, so that it outlives hot reload and every copy of the package finds it. */
export function getPageStores(): PageStores {
  return ((document as { [PAGE]?: PageStores })[PAGE] ??= new PageStores(document))
}

/**
 * Gives the page's `perRequest` stores what `collectStates()` returned on the server, for a
 * framework that carries data in a payload of its own. Call it before views hydrate, and again for
 * each new page. State scripts are not looked for from then on.
 *
 * @example
 * receiveStates(payload.states)
 */
export function receiveStates(states: SentState[]): void {
  if (typeof document === 'undefined' || !Array.isArray(states) || !states.every(Array.isArray)) {
    throw new TypeError(
      'keelstate: call receiveStates in the browser, with what collectStates() gave on the server.',
    )
  }
  getPageStores().feed(states)
}

/** The browser's side of `perRequest`: one store for each key, fed by what the server sent. */
class PageStores implements KeyedStores {
  #document: Document
  #entries = new Map<string, Entry>()
  #sent = new Map<string, string>()
  /** Whether a framework hands over the states, so that there are no scripts to look for. */
  #isFed = false
  #observer: MutationObserver | undefined
  #firstScript: Element | undefined
  #scriptsRead = 0

  constructor(document: Document) {
    this.#document = document
  }

  get(key: string, factory: Factory): Made['store'] {
    if (!this.#isFed) this.#followScripts()
    const known = this.#entries.get(key)
    if (known) return reuse(key, known, factory)

    const entry = make(key, factory)
    this.#entries.set(key, entry)
    if (this.#sent.has(key)) this.#apply(key, entry, true)
    else if (!this.#isFed && !this.#findScript(0)) {
      console.error(
        `keelstate: this page has no state script, so the store '${key}' starts from its defaults. Put stateScript() from keelstate/server in the page, before the scripts that use the store.`,
      )
    }
    return entry.store
  }

  feed(states: SentState[]): void {
    this.#isFed = true
    this.#receive(states, true)
  }

  #followScripts(): void {
    if (!this.#observer) {
      // Routers and streams bring scripts at any time, and views that are mounted ask for nothing.
      const read = (): void => this.#readScripts()
      const { MutationObserver } = this.#document.defaultView ?? globalThis
      this.#observer = new MutationObserver(read)
      this.#observer.observe(this.#document, { childList: true, subtree: true })
      this.#document.addEventListener('DOMContentLoaded', read)
    }
    this.#readScripts()
  }

  #readScripts(): void {
    const first = this.#findScript(0)
    const isNewPage = !!first && first !== this.#firstScript
    if (isNewPage) {
      this.#firstScript = first
      this.#scriptsRead = 0
    }
    const states: SentState[] = []
    for (let script; (script = this.#findScript(this.#scriptsRead)); this.#scriptsRead++) {
      try {
        const pairs = JSON.parse(script.textContent) as [string, unknown][]
        states.push(...pairs.map(([key, value]): SentState => [key, JSON.stringify(value) ?? '']))
      } catch (cause) {
        // The rest of its text may still be on the way.
        if (this.#document.readyState === 'loading' && !script.nextSibling) break
        report('the state script is damaged', cause)
      }
    }
    if (isNewPage || states.length > 0) this.#receive(states, isNewPage)
  }

  #receive(states: SentState[], isNewPage: boolean): void {
    if (isNewPage) this.#sent.clear()
    for (const [key, text] of states) this.#sent.set(key, text)
    // A listener may ask for another store, and one that is made then has its data already.
    for (const [key, entry] of new Map(this.#entries)) this.#apply(key, entry, false)
  }

  /** A page that has no usable state for a store says that it has its defaults. */
  #apply(key: string, entry: Entry, isJustMade: boolean): void {
    const { store, defaults, text: lastText, hasData: hadData } = entry
    const text = (entry.text = this.#sent.get(key))
    // A server that has nothing new to say must not undo what the user has done since.
    if (text === lastText) {
      store._serverState = entry.show ?? (() => defaults)
      return
    }
    const showDefaults = (store._serverState = () => defaults)
    let isDefault = true
    try {
      const data = text === undefined ? toData(defaults) : deserialize(text)
      isDefault = isEqual(toData(defaults), data)
      if (isJustMade || !isDefault) hydrate(store, data)
    } catch (cause) {
      report(`the server's state for '${key}' is damaged, or the store refused it`, cause)
    }
    entry.show = store._serverState
    entry.hasData = !isDefault && entry.show !== showDefaults
    try {
      // The last page's data may be that of a user who has signed out.
      if (hadData && !entry.hasData) hydrate(store, defaults)
    } catch (error) {
      // Whoever asked for a store just now is not at fault, and the other stores are still due.
      console.error(error)
    }
  }

  #findScript(index: number): Element | null {
    const id = SCRIPT_ID + index
    const element = this.#document.getElementById(id)
    // Users' content can have any id, as a heading in Markdown does.
    return element && element.localName !== 'script'
      ? this.#document.querySelector(`script[id="${id}"]`)
      : element
  }
}

function report(problem: string, cause: unknown): void {
  console.error(
    `keelstate: ${problem}, so the page goes on without that data. Check that the output of stateScript() reaches the browser unchanged.`,
    cause,
  )
}
