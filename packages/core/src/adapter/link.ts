import { subscribeTo } from '../subscribe.ts'
import type { Listener, Unsubscribe } from '../types.ts'
import type { AnyStore } from './types.ts'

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
  subscribe: (store: AnyStore, listener: Listener) => Unsubscribe = subscribeTo,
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
