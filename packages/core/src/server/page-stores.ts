import { isEqual } from '../equality.ts'
import { toData } from '../getters/snapshot.ts'
import { hydrate } from './hydrate.ts'
import { make, reuse, SCRIPT_ID } from './keyed-stores.ts'
import type { Factory, KeyedStores, Made, SentState } from './keyed-stores.ts'
import { deserialize } from './serialize.ts'
import { getServerState } from './server-state.ts'

interface Entry extends Made {
  /** The text that the server last sent, and the server state that it became. */
  last?: { text: string; state: unknown }
}

const PAGE = /* @__PURE__ */ Symbol.for('keelstate.page')

/** Kept on the document, so that it outlives hot reload and every copy of the package finds it. */
export function getPageStores(): PageStores {
  return ((document as { [PAGE]?: PageStores })[PAGE] ??= new PageStores(document))
}

/** The browser's side of `perRequest`: one store for each key, fed by what the server sent. */
export class PageStores implements KeyedStores {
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

  /** Takes the states from a framework that carries them in a payload of its own. */
  feed(states: SentState[]): void {
    this.#isFed = true
    this.#receive(states)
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
    if (first && first !== this.#firstScript) {
      this.#firstScript = first
      this.#scriptsRead = 0
      this.#sent.clear()
      // The new page's HTML holds the defaults of every store that its scripts do not name.
      for (const { store, defaults } of this.#entries.values()) store._serverState = () => defaults
    }
    for (let script; (script = this.#findScript(this.#scriptsRead));) {
      let states: SentState[] = []
      try {
        const pairs = JSON.parse(script.textContent) as [string, unknown][]
        states = pairs.map(([key, value]) => [key, JSON.stringify(value)])
      } catch (cause) {
        // The rest of its text may still be on the way.
        if (this.#document.readyState === 'loading' && !script.nextSibling) return
        report('the state script is damaged', cause)
      }
      this.#scriptsRead++
      this.#receive(states)
    }
  }

  #receive(states: SentState[]): void {
    for (const [key, text] of states) this.#sent.set(key, text)
    // A listener may ask for another store, and one that is made then has its data already.
    for (const [key, entry] of new Map(this.#entries)) {
      if (states.some((state) => state[0] === key)) this.#apply(key, entry, false)
    }
  }

  #apply(key: string, entry: Entry, isJustMade: boolean): void {
    const { store, defaults, last } = entry
    const text = this.#sent.get(key)!
    try {
      const data = deserialize(text)
      const isNews = isJustMade || (last ? last.text !== text : !isEqual(toData(defaults), data))
      // A server that has nothing new to say must not undo what the user has done since.
      if (isNews) hydrate(store, data)
      else if (last) store._serverState = () => last.state
      entry.last = { text, state: getServerState(store) }
    } catch (cause) {
      report(`the server's state for '${key}' is damaged, or the store refused it`, cause)
    }
  }

  #findScript(index: number): Element | undefined {
    const element = this.#document.getElementById(SCRIPT_ID + index)
    // Users' content can have any id, as a heading in Markdown does.
    return element?.localName === 'script' ? element : undefined
  }
}

function report(problem: string, cause: unknown): void {
  console.error(
    `keelstate: ${problem}, so the page goes on without that data. Check that the output of stateScript() reaches the browser unchanged.`,
    cause,
  )
}
