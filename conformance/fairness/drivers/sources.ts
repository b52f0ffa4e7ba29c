// Each binding wants its own library's names for reading a store. These give the suite's store those
// names, and hold no state, so that a result speaks of the binding alone.
import type { TestStore } from 'keelstate/conformance'
import type { ReadableAtom } from 'nanostores'
import type { Store as ReduxStore } from 'redux'

type Listener = (state: unknown) => void

/** A binding may take a new object for a new store, so each store has one. */
function oncePerStore<Source>(convert: (store: TestStore) => Source): (store: TestStore) => Source {
  const sources = new WeakMap<TestStore, Source>()
  return (store) => {
    if (!sources.has(store)) sources.set(store, convert(store))
    return sources.get(store)!
  }
}

/** The shape of a TanStack Store or an @xstate/store atom. */
export const asReadable = oncePerStore((store) => ({
  get: () => store.getState(),
  subscribe: (listener: Listener) => ({
    unsubscribe: store.subscribe(() => listener(store.getState())),
  }),
}))

/** The part of a Redux store that react-redux reads with. */
export const asReduxStore = oncePerStore(
  (store) =>
    ({
      getState: () => store.getState(),
      subscribe: (listener: () => void) => store.subscribe(listener),
    }) as ReduxStore,
)

/** The part of a nanostores atom that its bindings use. */
export const asAtom = oncePerStore((store) => {
  const listen = (listener: Listener) => store.subscribe(() => listener(store.getState()))
  const atom = {
    get: () => store.getState(),
    get value() {
      return store.getState()
    },
    get init() {
      return store.getInitialState()
    },
    listen,
    subscribe: (listener: Listener) => {
      const unsubscribe = listen(listener)
      listener(store.getState())
      return unsubscribe
    },
  }
  return atom as unknown as ReadableAtom<unknown>
})
