// What works on the store of any library.
import { fail } from '../errors.ts'
import type { Listener, ReadableStore, Subscribable, Unsubscribe } from '../types.ts'

/** Tells a store by its shape, so stores of other libraries and other bundles count too. */
export function isStore(value: unknown): value is ReadableStore<unknown> {
  const candidate = value as Partial<ReadableStore<unknown>> | null | undefined
  return typeof candidate?.getState === 'function' && typeof candidate.subscribe === 'function'
}

export function expectStore<Candidate>(value: Candidate): Candidate {
  return isStore(value) ? value : fail('not a store')
}

/** Calls a writer as a method, since other libraries' stores may need their `this`. */
export function callWriter(
  store: object,
  name: 'setState' | 'dispatch',
  ...parameters: unknown[]
): unknown {
  const writers = store as Partial<Record<typeof name, (...parameters: unknown[]) => unknown>>
  return writers[name] ? writers[name](...parameters) : fail('read-only store', name)
}

/** Subscribes to any library's store. Some return an object in place of a function, as RxJS does. */
export function subscribeTo(store: Subscribable<unknown>, listener: Listener): Unsubscribe {
  const subscription = store.subscribe(listener)
  if (typeof subscription === 'function') return subscription
  return () =>
    subscription?.unsubscribe
      ? subscription.unsubscribe()
      : fail('not a store', 'subscribe must return a function that unsubscribes')
}
