import type { Selector, StateOf } from '../types.ts'
import type { Observer } from './observed-loop.ts'
import type { Outcome } from './selection.ts'
import { SignalBinding } from './signal-binding.ts'
import { createWriters } from './source.ts'
import type { AnyStore, StoreSource, Untrack, Writers } from './types.ts'

/** What a framework with signals provides, for one binding. */
export interface Reactivity {
  /** A cached computation, whose readers rerun only when its result changes. */
  memo: <Result>(compute: () => Result) => () => Result
  untrack: Untrack
  /** Makes the running computation rerun after the next `notify`. */
  track: () => void
  notify: () => void
  /** True on the server and during hydration. The server state then shows until `goLive`. */
  showServerState: boolean
}

export interface Binding<Source, Value> {
  read: () => Value
  writers: Writers<Source>
  goLive: () => void
  end: () => void
}

function observeNothing(): Observer {
  return { run: (work) => work(), stop: () => {} }
}

/** With no observer to follow what the loop reads, every write goes to the memo. */
class PlainBinding<Value> extends SignalBinding<Value> {
  #notify: () => void
  #getShown: () => Outcome<Value>

  constructor(
    source: StoreSource<AnyStore>,
    selector: Selector<never, Value> | undefined,
    { memo, track, notify, showServerState }: Reactivity,
  ) {
    super(source, selector, { memo, observe: observeNothing, showServerState })
    this.#notify = notify
    this.#getShown = memo(() => {
      track()
      return this.compute()
    })
  }

  override isStale(): boolean {
    return true
  }

  wake(): void {
    this.#notify()
  }

  read(): Value {
    return this.catchUp(this.#getShown())()
  }
}

/**
 * Binds a store to a framework's signals, in the simplest way: every write reruns every binding's
 * memo. Extend `SignalBinding` to wake only those whose result has changed.
 *
 * @example
 * const { read, writers, end } = createBinding(store, selector, reactivity)
 * onCleanup(end)
 */
export function createBinding<Source extends AnyStore, Value>(
  source: StoreSource<Source>,
  selector: Selector<StateOf<Source>, Value> | undefined,
  reactivity: Reactivity,
): Binding<Source, Value> {
  const binding = new PlainBinding(source, selector, reactivity)
  return {
    read: () => binding.read(),
    writers: createWriters<Source>(source, reactivity.untrack, binding.getStore),
    goLive: () => binding.goLive(),
    end: () => binding.end(),
  }
}
