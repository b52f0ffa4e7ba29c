import { expectFunction } from '../errors.ts'
import { getServerState } from '../server/server-state.ts'
import type { Listener, ReadableStore, Selector, Unsubscribe } from '../types.ts'
import { feedOf, type Watcher } from './feed.ts'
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
  let getCommitted: (() => Selection<unknown> | undefined) | undefined

  return {
    subscribe: (wake) => {
      watcher.wake = wake
      const unsubscribe = feed.add(watcher)
      wake()
      return unsubscribe
    },
    render: <Value>(selector: Selector<State, Value> = whole): Render<Value> => {
      expectFunction(selector, 'selector')
      let selection = getCommitted?.() as Selection<Value> | undefined
      let selectedVersion: number | undefined
      // One state gives one value, even if the selector returns something new on every call.
      const read = (state: State): Value => {
        const version = feed.versionOf(state)
        if (version !== selectedVersion) selection = select(state, selector, selection)
        selectedVersion = version
        return selection!.value
      }
      return {
        getSnapshot: () => read(store.getState()),
        getServerSnapshot: () => read(getServerState(store)),
        commit: () => {
          getCommitted = () => selection
          watcher.selector = selector
          watcher.result = selection?.result
        },
      }
    },
  }
}
