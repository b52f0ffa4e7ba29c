import { createLink, type AnyStore } from 'keelstate/adapter'

/** `getState` gives the new state, or throws if the store cannot be read. */
type Watcher = (getState: () => unknown) => void

const subscriptions = /* @__PURE__ */ new WeakMap<
  AnyStore,
  { watchers: Set<Watcher>; unsubscribe: () => void }
>()

/** All the elements that show a store share one listener, and one read of it for each write. */
export function watch(store: AnyStore, watcher: Watcher): () => void {
  if (!subscriptions.has(store)) {
    const watchers = new Set<Watcher>()
    const link = createLink(() => {
      let read: { state: unknown } | undefined
      const getState = (): unknown => (read ??= { state: store.getState() }).state
      for (const each of watchers) each(getState)
    })
    link.follow(store)
    subscriptions.set(store, { watchers, unsubscribe: link.end })
  }
  const { watchers, unsubscribe } = subscriptions.get(store)!
  watchers.add(watcher)
  return () => {
    watchers.delete(watcher)
    if (watchers.size > 0) return
    subscriptions.delete(store)
    unsubscribe()
  }
}
