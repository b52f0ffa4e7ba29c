import { fail } from './errors.ts'
import type { Listener, Subscribable, Unsubscribe } from './types.ts'

/** Subscribes to any library's store. Some return an object in place of a function, as RxJS does. */
export function subscribeTo(store: Subscribable<unknown>, listener: Listener): Unsubscribe {
  const subscription = store.subscribe(listener)
  if (typeof subscription === 'function') return subscription
  return () =>
    subscription?.unsubscribe
      ? subscription.unsubscribe()
      : fail('not a store', 'subscribe must return a function that unsubscribes')
}
