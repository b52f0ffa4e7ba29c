import { expectStore } from '../shapes.ts'
import type { Listener, ReadableStore, Selector, Unsubscribe } from '../types.ts'

/** A mounted view: the selector of its committed render, and what that last returned. */
export interface Watcher<State> {
  selector: Selector<State, unknown>
  result: unknown
  wake: Listener
}

/** One store subscription, shared by all of that store's views. */
export interface Feed<State> {
  add: (watcher: Watcher<State>) => Unsubscribe
  /** A number that stands for a state, so that a view can cache by it and not keep it alive. */
  versionOf: (state: State) => number
}

const feeds = /* @__PURE__ */ new WeakMap<object, unknown>()

export function feedOf<State>(store: ReadableStore<State>): Feed<State> {
  if (!feeds.has(expectStore(store))) feeds.set(store, createFeed(store))
  return feeds.get(store) as Feed<State>
}

function createFeed<State>(store: ReadableStore<State>): Feed<State> {
  const watchers = new Set<Watcher<State>>()
  let unsubscribe: Unsubscribe
  let latest: State
  let version = 0

  const versionOf = (state: State): number => {
    if (!Object.is(state, latest)) version++
    latest = state
    return version
  }

  // This loop is the whole cost of a write for a view that the write does not concern.
  const wakeChanged = (): void => {
    versionOf(store.getState())
    for (const watcher of watchers) {
      try {
        const result = watcher.selector(latest)
        if (Object.is(result, watcher.result)) continue
        watcher.result = result
      } catch {
        // The view runs the selector again if it renders, and that is where the error belongs.
      }
      watcher.wake()
    }
  }

  return {
    versionOf,
    add: (watcher) => {
      if (watchers.size === 0) unsubscribe = store.subscribe(wakeChanged)
      watchers.add(watcher)
      return () => {
        if (watchers.delete(watcher) && watchers.size === 0) unsubscribe()
      }
    },
  }
}
