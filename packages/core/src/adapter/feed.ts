import type { ReadableStore, Unsubscribe } from '../types.ts'

/** A mounted view. */
export interface Watcher {
  /** Runs its selector, and says whether it has something new to show. It never throws. */
  isStale(state: unknown, version: number): boolean
  wake(): void
}

/**
 * One store subscription, shared by all of that store's views in one framework. A list of focused
 * rows may have a feed for every row, so its methods are shared too.
 */
export class Feed<Each extends Watcher = Watcher> {
  declare store: ReadableStore<unknown>
  watchers: Set<Each> = new Set()
  #feeds: WeakMap<object, unknown>
  #unsubscribe!: Unsubscribe
  #latest: unknown
  #version = 1

  /** While it has watchers, the feed is listed in `feeds` under its store. */
  constructor(store: ReadableStore<unknown>, feeds: WeakMap<object, unknown>) {
    this.store = store
    this.#feeds = feeds
  }

  /** A positive number that stands for a state, so that a view can cache by it and not hold it. */
  versionOf(state: unknown): number {
    if (!Object.is(state, this.#latest)) this.#version++
    this.#latest = state
    return this.#version
  }

  add(watcher: Each): void {
    if (!this.watchers.size) {
      this.#unsubscribe = this.store.subscribe(() => this.deliver())
      this.#feeds.set(this.store, this)
    }
    this.watchers.add(watcher)
  }

  remove(watcher: Each): void {
    if (!this.watchers.delete(watcher) || this.watchers.size) return
    // A WeakMap keeps the room that its collected keys took, and focused stores come and go.
    this.#feeds.delete(this.store)
    this.#unsubscribe()
  }

  /** This loop is the whole cost of a write for a view that the write does not concern. */
  deliver(): void {
    let version: number | undefined
    try {
      version = this.versionOf(this.store.getState())
    } catch {
      // Each view meets the error when it reads the store, and that is where it belongs.
    }
    for (const watcher of this.watchers) {
      if (!version || watcher.isStale(this.#latest, this.#version)) watcher.wake()
    }
  }
}
