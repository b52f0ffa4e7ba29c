import type { AnyStore, Outcome } from 'keelstate/adapter'
import { isServerRender } from './server.ts'
import { watch } from './watch.ts'

interface Subscriber {
  read: () => Outcome<unknown>
  run: (value: unknown) => void
  /** Says that `run` is about to be called. Only Svelte's `derived` passes it. */
  invalidate: (() => void) | undefined
  shown: Outcome<unknown>
  isActive: boolean
}

/** The inputs of derived stores. All that a write changed are invalidated before any is run. */
const inputs = new Set<Subscriber>()

/** The `subscribe` of Svelte's store contract. */
export function subscribe(
  getStore: () => AnyStore,
  read: Subscriber['read'],
  run: Subscriber['run'],
  invalidate: Subscriber['invalidate'],
): () => void {
  const subscriber: Subscriber = { read, run, invalidate, shown: read(), isActive: true }
  if (isServerRender()) {
    run(subscriber.shown())
    return () => {}
  }
  const stopWatching = watch(getStore, read, (outcome, isInEffect) => {
    // `$store` cannot put off an error until it is read, so the error waits for the effect.
    if (isInEffect) outcome()
    if (outcome === subscriber.shown) return
    const group = invalidate ? [...inputs] : [subscriber]
    const due = group.filter((other) =>
      advance(other, other === subscriber ? outcome : other.read()),
    )
    for (const other of due) other.invalidate?.()
    for (const other of due) if (other.isActive) other.run(other.shown())
  })
  const stop = (): void => {
    subscriber.isActive = false
    inputs.delete(subscriber)
    stopWatching()
  }
  if (invalidate) inputs.add(subscriber)
  try {
    run(subscriber.shown())
  } catch (error) {
    stop()
    throw error
  }
  return stop
}

/** Moves a subscriber on to `outcome`, if that is a new value and not an error. */
function advance(subscriber: Subscriber, outcome: Outcome<unknown>): boolean {
  if (outcome === subscriber.shown) return false
  try {
    outcome()
  } catch {
    return false
  }
  subscriber.shown = outcome
  return true
}
