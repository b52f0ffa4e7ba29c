import { logErrors } from '../errors.ts'
import { restoreGettersLike, toData } from '../getters/snapshot.ts'
import type { Hydration } from '../protocol.ts'
import type { WriteMeta } from '../types.ts'
import { isEqual } from '../utils/equality.ts'
import { isPlainObject } from '../utils/shapes.ts'
import { hydrate, writeState } from './hydrate.ts'
import { UNSERIALIZABLE, type KeyedStore, type Sent, type ServerOwns } from './keyed-stores.ts'
import { deserialize } from './serialize.ts'
import { reportDamage } from './state-scripts.ts'

/** No validation may keep a user who has signed out. The server's values were checked on arrival. */
const OWNED: WriteMeta = { origin: 'sync', isTrusted: true, name: 'serverOwns' }

/** One `perRequest` store in the browser, and what each page's state does to it. */
export class PageStore {
  readonly store: KeyedStore
  serverOwns: ServerOwns
  #key: string
  #defaults: unknown
  /** The last text that was sent, and what it became. Text compares what `isEqual` cannot. */
  #last: { text: string; hydration: Hydration<unknown> | undefined } | undefined

  constructor(key: string, { store, defaults }: Sent, serverOwns: ServerOwns) {
    this.#key = key
    this.store = store
    this.#defaults = defaults
    this.serverOwns = serverOwns
  }

  /** A page that has no usable state for a store says that it has its defaults. */
  receive(text: string | undefined, isJustMade = false): void {
    const isAccepted = text !== undefined && this.#acceptText(text, isJustMade)
    // Whoever asked for a store just now is not at fault, and the other stores are still due.
    logErrors(() => isAccepted || this.#accept(toData(this.#defaults), false))
    logErrors(() => this.#takeOwnedFields())
  }

  #acceptText(text: string, isJustMade: boolean): boolean {
    const { store } = this
    const last = this.#last
    if (text === UNSERIALIZABLE) {
      console.error(
        `keelstate: the server could not serialize the store '${this.#key}', so it has its defaults. The server's log says which value is at fault.`,
      )
      return false
    }
    try {
      const isRepeat = last?.text === text && last.hydration === store._lastHydration
      const data = isRepeat && last.hydration ? last.hydration.data : deserialize(text)
      if (!this.#accept(data, isJustMade)) return false
      this.#last = { text, hydration: store._lastHydration }
      return true
    } catch (cause) {
      reportDamage(
        `the server's state for '${this.#key}' is damaged, or the store refused it`,
        cause,
      )
      return false
    }
  }

  /** Makes `data` what the page's views hydrate with. Gives false if validation refuses it. */
  #accept(data: unknown, isJustMade: boolean): boolean {
    const { store } = this
    const defaults = this.#defaults
    const latest = store._lastHydration
    const { data: latestData, state } = latest ?? { data: toData(defaults), state: defaults }
    // A server that has nothing new to say must not undo what the user has done since.
    if (!isJustMade && isEqual(latestData, data)) {
      store._serverState = () => state
      return true
    }
    store._serverState = () => defaults
    hydrate(store, data)
    return store._lastHydration !== latest
  }

  /** A write of its own, because `persist` lays saved data over whatever `hydrate` brings. */
  #takeOwnedFields(): void {
    const { store, serverOwns } = this
    if (!serverOwns) return
    const server = toData(store._serverState!())
    const update = (state: unknown): unknown => {
      const data = toData(state)
      const next = withFieldsOf(server, serverOwns, data)
      return isEqual(data, next) ? state : restoreGettersLike(state, next)
    }
    writeState(store, update, OWNED)
  }
}

function withFieldsOf(
  server: unknown,
  fields: true | readonly PropertyKey[],
  data: unknown,
): unknown {
  // A state such as `Session | null` has no fields to keep when either side is `null`.
  if (fields === true || !isPlainObject(server) || !isPlainObject(data)) return server
  const result = { ...data }
  for (const field of fields) {
    if (!Object.hasOwn(server, field)) delete result[field]
    else if (!isEqual(data[field], server[field])) result[field] = server[field]
  }
  return result
}
