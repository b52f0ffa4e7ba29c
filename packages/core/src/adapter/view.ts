import { expectFunction } from '../errors.ts'
import { getServerState } from '../server/server-state.ts'
import { expectStore } from '../shapes.ts'
import type { Listener, ReadableStore, Selector, Unsubscribe } from '../types.ts'
import { Feed, type Watcher } from './feed.ts'
import { select, whole, type Selection } from './selection.ts'

/** One render's reading of the store. Until `commit` is called, it affects nothing else. */
export interface Render<Value> {
  getSnapshot: () => Value
  getServerSnapshot: () => Value
  commit: () => void
}

export interface View<State> {
  /** Calls `wake` at once, in case a write was missed, and then whenever the value changes. */
  subscribe: (wake: Listener) => Unsubscribe
  render: <Value = State>(selector?: Selector<State, Value>) => Render<Value>
}

/** A focus has a view of its own, which needs no feed. */
export interface Viewable<State> extends ReadableStore<State> {
  _wholeView(): View<State>
}

/** The version of a server state that is not the current one. */
const SERVER = -1

const feeds = /* @__PURE__ */ new WeakMap<object, Feed>()

/** One selector's reading of the store. It starts from what the committed selector gave. */
interface Reading extends Selection<unknown> {
  selector: Selector<never, unknown>
}

/** One state gives one value, even if the selector returns something new on every call. */
function read(reading: Reading, state: unknown, version: number): unknown {
  if (version !== reading.version) select(reading, reading.selector, state as never, version)
  return reading.value
}

class MountedView implements Watcher {
  /** That of the committed render. */
  reading: Reading | undefined
  /** The value when the view was last committed or woken. */
  shown: unknown
  wake!: Listener

  isStale(state: unknown, version: number): boolean {
    try {
      return !Object.is(this.shown, (this.shown = read(this.reading!, state, version)))
    } catch {
      // The view runs the selector again if it renders, and that is where the error belongs.
      return true
    }
  }
}

/**
 * One component's link to a store, for frameworks that re-run components and may discard a render.
 * `isWhole` is a promise that no render will have a selector, which makes a focus's view lighter.
 * Its `subscribe` then does not call `wake` at once.
 *
 * @example
 * const view = useMemo(() => createView(store), [store])
 * const { getSnapshot, getServerSnapshot, commit } = view.render(selector)
 * useEffect(commit)
 * return useSyncExternalStore(view.subscribe, getSnapshot, getServerSnapshot)
 */
export function createView<State>(store: ReadableStore<State>, isWhole?: boolean): View<State> {
  expectStore(store)
  if (isWhole && '_wholeView' in store) return (store as Viewable<State>)._wholeView()
  const feed = feeds.get(store) ?? new Feed(store, feeds)
  feeds.set(store, feed)
  const view = new MountedView()

  return {
    subscribe: (wake) => {
      view.wake = wake
      feed.add(view)
      wake()
      return () => feed.remove(view)
    },
    render: <Value>(selector: Selector<State, Value> = whole): Render<Value> => {
      expectFunction(selector, 'selector')
      const reading =
        view.reading?.selector === selector
          ? view.reading
          : { ...view.reading, selector, version: 0 }
      const getSnapshot = (): Value => {
        const state = store.getState()
        return read(reading, state, feed.versionOf(state)) as Value
      }
      return {
        getSnapshot,
        getServerSnapshot: () => {
          const state = getServerState(store)
          try {
            if (Object.is(state, store.getState())) return getSnapshot()
          } catch {
            // A combined store may fail on its current state, and not on the server's.
          }
          return read(reading, state, SERVER) as Value
        },
        commit: () => {
          view.reading = reading
          view.shown = reading.value
        },
      }
    },
  }
}
