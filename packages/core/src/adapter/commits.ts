import { addHooks } from '../plugin/hooks.ts'
import type { Store } from '../store.ts'
import type { Listener, Unsubscribe } from '../types.ts'
import type { Derived } from './roots.ts'
import type { AnyStore } from './types.ts'

/**
 * Calls `listener` at each write that may concern `store`: inside a batch too, and before any
 * subscriber hears of it. It is for a framework that keeps a copy and reads that without asking.
 * Another library's store has no such moment, and never calls it.
 *
 * @example
 * const stop = onEachCommit(store, () => (copy.value = store.getState()))
 */
export function onEachCommit(store: AnyStore, listener: Listener): Unsubscribe {
  const reached = new Set<Derived>([store])
  const removers: Unsubscribe[] = []
  for (const next of reached) {
    if (next._root) reached.add(next._root)
    next._sources?.forEach((source) => reached.add(source))
    if ('pushMiddleware' in next && 'with' in next) {
      removers.push(addHooks(next as Store<unknown>, { onCommit: () => listener() }))
    }
  }
  return () => removers.forEach((remove) => remove())
}
