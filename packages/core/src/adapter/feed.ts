import { expectStore } from '../shapes.ts'
import type { Listener, ReadableStore, Selector, Unsubscribe } from '../types.ts'

/** A mounted view: the selector of its committed render, and what that last returned. */
export interface Watcher<State> {
  selector: Selector<State, unknown>
  result: unknown
  wake: Listener
}

const feeds = /* @__PURE__ */ new WeakMap<object, unknown>()

export function feedOf<State>(store: ReadableStore<State>): Feed<State> {
  if (!feeds.has(expectStore(store))) feeds.set(store, new Feed(store))
  return feeds.get(store) as Feed<State>
}

/**
 * One store subscription, shared by all of that store's views. A list of focused rows has a feed
 * for every row, so its methods are shared too.
 */
export class Feed<State> {
  #store: ReadableStore<State>
  #watchers = new Set<Watcher<State>>()
  #unsubscribe!: Unsubscribe
  #latest!: State
  #version = 0

  constructor(store: ReadableStore<State>) {
    this.#store = store
  }

  /** A number that stands for a state, so that a view can cache by it and not keep it alive. */
  versionOf(state: State): number {
    if (!Object.is(state, this.#latest)) this.#version++
    this.#latest = state
    return this.#version
  }

  add(watcher: Watcher<State>): Unsubscribe {
    if (this.#watchers.size === 0) {
      this.#unsubscribe = this.#store.subscribe(() => this.#wakeChanged())
      feeds.set(this.#store, this)
    }
    this.#watchers.add(watcher)
    return () => {
      if (!this.#watchers.delete(watcher) || this.#watchers.size > 0) return
      // A WeakMap keeps the room that its collected keys took, and focused stores come and go.
      feeds.delete(this.#store)
      this.#unsubscribe()
    }
  }

  /** This loop is the whole cost of a write for a view that the write does not concern. */
  #wakeChanged(): void {
    this.versionOf(this.#store.getState())
    for (const watcher of this.#watchers) {
      try {
        const result = watcher.selector(this.#latest)
        if (Object.is(result, watcher.result)) continue
        watcher.result = result
      } catch {
        // The view runs the selector again if it renders, and that is where the error belongs.
      }
      watcher.wake()
    }
  }
}
