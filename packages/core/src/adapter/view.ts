import { explainingLoops } from '../development/render-loop.ts'
import { expectFunction } from '../errors.ts'
import { getServerState } from '../server/server-state.ts'
import { expectStore } from '../store/any-store.ts'
import type { Listener, ReadableStore, Selector, Subscribable, Unsubscribe } from '../types.ts'
import { Loop, type Subscriber } from './loop.ts'
import { Selection, whole } from './selection.ts'

declare const process: { env: { NODE_ENV?: string } }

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

/** A focus has a view of its own, which needs no loop. */
export interface Viewable<State> extends ReadableStore<State> {
  _wholeView(): View<State>
}

/** The version of a server state that is not the current one. */
const SERVER = -1

const loops = /* @__PURE__ */ new WeakMap<object, Loop>()

/** One state gives one value, even if the selector returns something new on every call. */
function read(selection: Selection<unknown>, state: unknown, version: number): unknown {
  return version === selection.version ? selection.value : selection.select(state, version)
}

/** The selection of the committed render. The loop reads this one object for each view. */
class MountedView extends Selection<unknown> implements Subscriber {
  /** The value when the view was last committed or woken. */
  shown: unknown
  wake!: Listener

  isStale(state: unknown, version: number): boolean {
    try {
      const value = read(this, state, version)
      if (Object.is(value, this.shown)) return false
      this.shown = value
    } catch {
      // The view runs the selector again if it renders, and that is where the error belongs.
    }
    return true
  }
}

function copy(from: Selection<unknown>, to: Selection<unknown>): void {
  to.result = from.result
  to.value = from.value
  to.parts = from.parts
  to.exactVersion = from.exactVersion
}

/**
 * One component's use of a store, for frameworks that re-run components and may discard a render.
 * `isWhole` is a promise that no render will have a selector, which makes a focus's view lighter.
 * Its `subscribe` then does not call `wake` at once.
 *
 * @example
 * const view = useMemo(() => createView(store), [store])
 * const { getSnapshot, getServerSnapshot, commit } = view.render(selector)
 * useEffect(commit)
 * return useSyncExternalStore(view.subscribe, getSnapshot, getServerSnapshot)
 */
export function createView<State>(store: Subscribable<State>, isWhole?: boolean): View<State> {
  expectStore(store)
  if (isWhole && '_wholeView' in store) return (store as Viewable<State>)._wholeView()
  let loop = loops.get(store) ?? new Loop(store, loops)
  loops.set(store, loop)
  const mounted = new MountedView()

  return {
    subscribe: (wake) => {
      // While this view was hidden, its loop may have ended and another have started.
      loop = loops.get(store) ?? loop
      mounted.wake = wake
      try {
        if (process.env.NODE_ENV !== 'production') mounted.wake = explainingLoops(wake, loop)
      } catch {}
      loop.add(mounted)
      wake()
      return () => loop.remove(mounted)
    },
    render: <Value>(selector: Selector<State, Value> = whole): Render<Value> => {
      expectFunction(selector, 'selector')
      // A new selector works on a copy until it is committed, since its render may be discarded.
      let draft: Selection<unknown> | undefined
      const getSelection = (): Selection<unknown> => {
        if (selector === mounted.selector) return mounted
        if (!draft) copy(mounted, (draft = new Selection(selector)))
        return draft
      }
      const getSnapshot = (): Value => {
        const state = store.getState()
        return read(getSelection(), state, loop.readAt(state)) as Value
      }
      return {
        getSnapshot,
        getServerSnapshot: () => {
          const state = getServerState(store as ReadableStore<State>)
          try {
            if (Object.is(state, store.getState())) return getSnapshot()
          } catch {
            // A combined store may fail on its current state, and not on the server's.
          }
          return read(getSelection(), state, SERVER) as Value
        },
        commit: () => {
          const committed = getSelection()
          copy(committed, mounted)
          mounted.selector = selector
          mounted.version = committed.version
          mounted.shown = committed.value
          draft = undefined
        },
      }
    },
  }
}
