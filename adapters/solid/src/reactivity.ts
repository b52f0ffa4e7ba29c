import type { Selector } from 'keelstate'
import {
  SignalBinding,
  type AnyStore,
  type Observer,
  type Outcome,
  type StoreSource,
} from 'keelstate/adapter'
import { createMemo, createReaction, createRoot, createSignal, runWithOwner } from 'solid-js'
import { flushScheduled, isSolid1, schedule } from './schedule.ts'
import { noteStatus, passingOnStatus } from './status.ts'

/** Solid 2 refuses a write from an owned scope without `ownedWrite`. Solid 1 ignores it. */
const TRIGGER = { equals: false, ownedWrite: true } as const

export class Binding<Value> extends SignalBinding<Value> {
  #notify: () => void
  #getShown: () => Outcome<Value>

  constructor(
    source: StoreSource<AnyStore>,
    selector: Selector<never, Value> | undefined,
    showServerState: boolean,
  ) {
    super(source, selector, { memo, observe, showServerState })
    const [track, notify] = createSignal(undefined, TRIGGER)
    this.#notify = notify
    this.#getShown = memo(() => {
      track()
      return this.compute()
    })
  }

  read(): Value {
    // Solid 2's own writes show only after a flush, and so do the store's.
    if (!isSolid1()) return this.#getShown()()
    flushScheduled()
    return this.catchUp(this.#getShown())()
  }

  wake(): void {
    schedule(this.#notify)
  }

  protected override holdError(error: unknown): Outcome<never> {
    noteStatus(error)
    return super.holdError(error)
  }
}

function memo<Result>(compute: () => Result): () => Result {
  return createMemo(() => passingOnStatus(compute))
}

function observe(onChange: () => void): Observer {
  const onInvalidate = (): void => {
    onChange()
    flushScheduled()
  }
  // With no handler of its own, a failed value that the loop had read would halt Solid 2.
  onInvalidate.error = onInvalidate
  return runWithOwner(null, () =>
    createRoot((stop): Observer => {
      const track = createReaction(onInvalidate)
      const run = (work: () => void): void => {
        let hasRun = false
        track(() => {
          // Solid 2 calls this again on a change, before it calls `onInvalidate`.
          if (hasRun) return
          hasRun = true
          passingOnStatus(work)
        })
      }
      return { run, stop }
    }),
  )!
}
