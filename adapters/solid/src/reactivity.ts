import { followState, type AnyStore, type SignalFactory, type StateSignal } from 'keelstate/adapter'
import { createSignal, onCleanup, untrack } from 'solid-js'
import { schedule } from './schedule.ts'
import { NotReadyError } from './solid-2.ts'

const factory: SignalFactory = {
  signal(initial) {
    // Solid 2 refuses a write from an owned scope without `ownedWrite`. Solid 1 ignores it.
    const [get, set] = createSignal(initial, { ownedWrite: true })
    return [get, (snapshot) => schedule(() => set(snapshot))]
  },
  untrack,
}

/** The signal that holds a store's state, for as long as the current owner lasts. */
export function follow(store: AnyStore): StateSignal {
  const signal = followState(store, factory)
  onCleanup(() => signal.release())
  return signal
}

/** An error waits for a reader. Reading a value that loads throws too, and that must end the memo. */
export function rethrowIfLoading(error: unknown): void {
  if (NotReadyError && error instanceof NotReadyError) throw error
}
