import { expectFunction } from '../errors.ts'
import { getServerState } from '../server/server-state.ts'
import type { Listener, ReadableStore, Selector, Unsubscribe } from '../types.ts'
import { feedOf, type Feed, type Watcher } from './feed.ts'
import { select, whole, type Selection } from './selection.ts'

/** One render's reading of the store. Until `commit` is called, it affects nothing else. */
export interface Render<Value> {
  getSnapshot: () => Value
  getServerSnapshot: () => Value
  commit: () => void
}

export interface View<State> {
  /** Calls `wake` at once, in case a write was missed, and then whenever the result changes. */
  subscribe: (wake: Listener) => Unsubscribe
  render: <Value = State>(selector?: Selector<State, Value>) => Render<Value>
}

/** What one render's selector last gave, and for which version of the state. */
interface Reading<State, Value> {
  selector: Selector<State, Value>
  selection: Selection<Value> | undefined
  version: number | undefined
}

/**
 * One component's link to a store, for frameworks that re-run components and may discard a render.
 *
 * @example
 * const view = useMemo(() => createView(store), [store])
 * const { getSnapshot, getServerSnapshot, commit } = view.render(selector)
 * useEffect(commit)
 * return useSyncExternalStore(view.subscribe, getSnapshot, getServerSnapshot)
 */
export function createView<State>(store: ReadableStore<State>): View<State> {
  const feed = feedOf(store)
  const watcher = {} as Watcher<State>
  let committed: Reading<State, unknown> | undefined

  return {
    subscribe: (wake) => {
      watcher.wake = wake
      const unsubscribe = feed.add(watcher)
      wake()
      return unsubscribe
    },
    render: <Value>(selector: Selector<State, Value> = whole): Render<Value> => {
      expectFunction(selector, 'selector')
      const selection = committed?.selection as Selection<Value> | undefined
      const reading: Reading<State, Value> = { selector, selection, version: undefined }
      return {
        getSnapshot: () => read(reading, feed, store.getState()),
        getServerSnapshot: () => read(reading, feed, getServerState(store)),
        commit: () => {
          committed = reading
          watcher.selector = reading.selector
          watcher.result = reading.selection?.result
        },
      }
    },
  }
}

/** One state gives one value, even if the selector returns something new on every call. */
function read<State, Value>(
  reading: Reading<State, Value>,
  feed: Feed<State>,
  state: State,
): Value {
  const version = feed.versionOf(state)
  if (version !== reading.version) {
    reading.selection = select(state, reading.selector, reading.selection)
    reading.version = version
  }
  return reading.selection!.value
}
