import { expectStore, isStore } from '../shapes.ts'
import { subscribeTo } from '../subscribe.ts'
import type { Listener, Unsubscribe } from '../types.ts'
import { rethrow } from './selection.ts'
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

/**
 * Calls a function from `toStoreGetter`. That may fail in a row that is about to be removed, so the
 * error waits in a store that throws it when it is used. `onError` is as in `createSelect`.
 *
 * @example
 * const store = createMemo(() => askForStore(getStore))
 */
export function askForStore(
  getStore: () => AnyStore,
  onError?: (error: unknown) => void,
): AnyStore {
  try {
    return getStore()
  } catch (error) {
    onError?.(error)
    const fail = rethrow(error)
    return { getState: fail, setState: fail, dispatch: fail, subscribe: () => () => {} } as AnyStore
  }
}
