import { getServerState } from '../server/server-state.ts'
import { isStore } from '../shapes.ts'
import type { Selector, StateOf } from '../types.ts'
import { createLink, toStoreGetter } from './link.ts'
import { createSelect } from './selection.ts'
import type { AnyStore, StoreSource, Untrack, Writers } from './types.ts'
import { createWriters } from './writers.ts'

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

/**
 * Binds a store to a framework's signals. The selector runs inside a memo, so it is lazy and follows
 * whatever reactive values it reads. The store is subscribed to on the first live read.
 *
 * @example
 * const { read, writers, end } = createBinding(store, selector, reactivity)
 * onCleanup(end)
 */
export function createBinding<Source extends AnyStore, Value>(
  source: StoreSource<Source>,
  selector: Selector<StateOf<Source>, Value> | undefined,
  { memo, untrack, track, notify, showServerState }: Reactivity,
): Binding<Source, Value> {
  const selectFrom = createSelect(selector as Selector<unknown, Value> | undefined)
  const getStore = isStore(source) ? toStoreGetter(source) : memo(toStoreGetter(source))
  const link = createLink(notify)
  let isLive = !showServerState

  const getOutcome = memo(() => {
    track()
    const store = getStore()
    if (!isLive) return selectFrom(getServerState(store))
    link.follow(store)
    return selectFrom(store.getState())
  })

  return {
    read: () => getOutcome()(),
    writers: createWriters<Source>(source, untrack, getStore),
    goLive: () => {
      isLive = true
      notify()
    },
    end: link.end,
  }
}
