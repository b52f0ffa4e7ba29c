import { onEachCommit } from '../adapter/commits.ts'
import { weakly } from '../focus/sweep.ts'
import type { ReadableStore, Unsubscribe } from '../types.ts'

let collections: FinalizationRegistry<Unsubscribe> | undefined

/**
 * Tells `watcher` of each write that may concern `store`, and does not keep it alive. This is no
 * subscription, so a resource that `store` is made from does not start to load.
 */
export function watchWeakly(
  store: ReadableStore<unknown>,
  watcher: { onWrite(): void },
): Unsubscribe {
  const reference = weakly(watcher)
  const removeHooks = onEachCommit(store, () => {
    const alive = reference.deref()
    if (alive) alive.onWrite()
    else stop()
  })
  function stop(): void {
    collections?.unregister(reference)
    removeHooks()
  }
  if (typeof FinalizationRegistry === 'function') {
    collections ??= new FinalizationRegistry(call)
    collections.register(watcher, stop, reference)
  }
  return stop
}

function call(stop: Unsubscribe): void {
  stop()
}
