import { expectStore, isStore } from '../shapes.ts'
import type { Listener, Unsubscribe } from '../types.ts'
import type { AnyStore, StoreSource } from './types.ts'

/** A subscription that can move from store to store. Once ended, it stays ended. */
export interface Link {
  follow: (store: AnyStore) => void
  end: () => void
}

/**
 * Keeps `listener` subscribed to the store last given to `follow`, or attached to it by `subscribe`.
 *
 * @example
 * const link = createLink(() => host.requestUpdate())
 * link.follow(getStore())
 */
export function createLink(
  listener: Listener,
  subscribe: (store: AnyStore, listener: Listener) => Unsubscribe = (store) =>
    store.subscribe(listener),
): Link {
  let followed: AnyStore | undefined
  let unsubscribe: Unsubscribe | undefined
  let ended = false
  return {
    follow: (store) => {
      if (ended || store === followed) return
      const leave = unsubscribe
      unsubscribe = subscribe(store, listener)
      followed = store
      leave?.()
    },
    end: () => {
      ended = true
      unsubscribe?.()
      followed = unsubscribe = undefined
    },
  }
}

/**
 * Turns a store, or a function that gives one, into a function that gives a checked store. A
 * function is not called until then, since it may read inputs that are not set yet.
 *
 * @example
 * const getStore = toStoreGetter(() => props.store)
 */
export function toStoreGetter<Source extends AnyStore>(source: StoreSource<Source>): () => Source {
  if (typeof source === 'function' && !isStore(source)) return () => expectStore(source())
  const store = expectStore(source) as Source
  return () => store
}
