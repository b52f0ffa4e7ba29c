import { addHooks } from '../plugin/hooks.ts'
import { isOwnStore } from '../protocol.ts'
import { subscribeTo } from '../store/any-store.ts'
import { dependenciesOf } from '../store/sources.ts'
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

/**
 * Calls `listener` at each write that may concern `store`: inside a batch too, and before any
 * subscriber hears of it. It is for a framework that keeps a copy and reads that without asking.
 * Another library's store has no such moment, and never calls it.
 *
 * @example
 * const stop = onEachCommit(store, () => (copy.value = store.getState()))
 */
export function onEachCommit(store: AnyStore, listener: Listener): Unsubscribe {
  const removers = dependenciesOf(store)
    .filter(isOwnStore)
    .map((dependency) => addHooks(dependency, { onCommit: () => listener() }))
  return () => removers.forEach((remove) => remove())
}
