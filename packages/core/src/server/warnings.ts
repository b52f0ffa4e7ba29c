// Development only. Every call stands behind a check of NODE_ENV, so production bundles drop this.
import type { ServerAware } from '../protocol.ts'
import type { ReadableStore } from '../types.ts'

interface Hydration {
  /** The state that `hydrate` left, which middleware may have made differ from its data. */
  state: unknown
  /** Whether another `hydrate` could come from another request. */
  isOver: boolean
}

const hydrations = /* @__PURE__ */ new WeakMap<object, Hydration>()
const warnedOfWrites = /* @__PURE__ */ new WeakSet<object>()
const warnedOfSharing = /* @__PURE__ */ new WeakSet<object>()

const OWN_STORE =
  "Give each request its own store: perRequest('name', () => new Store(initial)), whose ordinary writes show in the HTML, or a provider whose store is made with the data."

function isServer(): boolean {
  const isReactNative = typeof navigator !== 'undefined' && navigator.product === 'ReactNative'
  return typeof document === 'undefined' && !isReactNative
}

function warnOnce(warned: WeakSet<object>, store: object, message: string): void {
  if (warned.has(store)) return
  warned.add(store)
  console.warn(`keelstate: ${message}`)
}

export function noteHydration(store: ReadableStore<unknown>): void {
  if (!isServer()) return
  if (hydrations.get(store)?.isOver) {
    warnOnce(
      warnedOfSharing,
      store,
      `this store was hydrated again on the server. If requests share it, one user's data will show in another's page. ${OWN_STORE}`,
    )
  }
  const hydration = { state: store.getState(), isOver: false }
  hydrations.set(store, hydration)
  // Two calls in a row, with no render or await between them, are the work of one request.
  void Promise.resolve().then(() => (hydration.isOver = true))
}

/** `unwritten` is the state of a store that was neither written to nor hydrated. */
export function noteRender(store: ServerAware<unknown>, unwritten: () => unknown): void {
  if (!isServer()) return
  const hydration = hydrations.get(store)
  if (hydration) hydration.isOver = true
  // What answers for its own server state, as a focus does, leaves the warning to its source.
  else if (store._serverState) return
  if (Object.is(store.getState(), hydration ? hydration.state : unwritten())) return
  warnOnce(
    warnedOfWrites,
    store,
    `this store was written to before it was rendered on the server, and the HTML will not show those writes. ${OWN_STORE} On a store that no other request sees, and never on one at module level, one hydrate(store, data) after the last write works too, on both the server and the client.`,
  )
}

/** What build tools write differently: comments, imported names, renamed ones, and punctuation. */
const INCIDENTAL = /\/\*[^]*?\*\/|\s\/\/.*|\(0,|[\w$]*(?:__|_\d+)\.|\$\d+|[\s(),;'"`]/g

/** Two copies of one module, as Nuxt makes with two tools, rightly share a store. */
export function noteFactory(key: string, first: () => unknown, other: () => unknown): void {
  if (first === other) return
  if (String(first).replace(INCIDENTAL, '') === String(other).replace(INCIDENTAL, '')) return
  warnOnce(
    warnedOfSharing,
    other,
    `two different factories use perRequest('${key}'), and both get the store of the first. Give each a key of its own. If you have just edited the factory, reload the page.`,
  )
}

export function warnOfContestedKey(key: string): void {
  console.warn(
    `keelstate: two apps on this page sent different states for the store '${key}'. The later one wins, so the other's HTML will not match. Give each app's store a key of its own, or send the same data from both.`,
  )
}

/** Two payloads with no store in common may be two pages of one app, or two apps. */
export function warnOfUnnamedApp(
  last: Map<string, string | undefined>,
  states: [key: string, text: string][],
): void {
  const lost = [...last.keys()].filter((key) => last.get(key))
  if (lost.length === 0 || states.length === 0 || states.some(([key]) => last.has(key))) return
  console.warn(
    `keelstate: receiveStates took these states for the app's next page, so '${lost.join("', '")}' went back to the defaults. Say which app they are from, and those of other apps stay: receiveStates(states, { app: 'name' }).`,
  )
}
