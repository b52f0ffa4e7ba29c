import { subscribeTo } from '../store/any-store.ts'
import type { Subscribable, Unsubscribe } from '../types.ts'

/** A mounted view or a binding. */
export interface Subscriber {
  /** Runs its selector, and says whether it has something new to show. It never throws. */
  isStale(state: unknown, version: number): boolean
  wake(): void
}

/** Shared, so that a view which moves to another loop takes no state for the one that it knows. */
let lastVersion = 0

/**
 * One subscription for all of a store's views in one framework. At each write it runs their
 * selectors, and wakes only the views whose value has changed.
 */
export class Loop<Each extends Subscriber = Subscriber> {
  declare store: Subscribable<unknown>
  subscribers: Set<Each> = new Set()
  /** The version of the state that the subscribers were last told of. */
  protected delivered: number | undefined
  #loops: WeakMap<object, unknown>
  #unsubscribe!: Unsubscribe
  #latest: unknown
  #version = ++lastVersion
  #willLookAgain = false

  /** While it has subscribers, the loop is listed in `loops` under its store. */
  constructor(store: Subscribable<unknown>, loops: WeakMap<object, unknown>) {
    this.store = store
    this.#loops = loops
  }

  /** A positive number that stands for a state, so that a view can cache by it and not hold it. */
  versionOf(state: unknown): number {
    if (!Object.is(state, this.#latest)) this.#version = ++lastVersion
    this.#latest = state
    return this.#version
  }

  /**
   * The version of a state that a view is about to show. If that is not delivered yet and a batch
   * then undoes it, a focus or a combined store says nothing, so the loop looks again by itself.
   */
  readAt(state: unknown): number {
    const version = this.versionOf(state)
    if (this.#isBehind() && !this.#willLookAgain) {
      this.#willLookAgain = true
      void Promise.resolve().then(() => {
        this.#willLookAgain = false
        if (this.#isBehind()) this.deliver()
      })
    }
    return version
  }

  add(subscriber: Each): void {
    if (!this.subscribers.size) {
      this.#unsubscribe = subscribeTo(this.store, () => this.deliver())
      this.#loops.set(this.store, this)
      this.delivered = this.#version
    }
    this.subscribers.add(subscriber)
  }

  remove(subscriber: Each): void {
    if (!this.subscribers.delete(subscriber) || this.subscribers.size) return
    // A WeakMap keeps the room that its collected keys took, and focused stores come and go.
    this.#loops.delete(this.store)
    this.#unsubscribe()
  }

  /** This is the whole cost of a write for a view that the write does not concern. */
  deliver(): void {
    let version: number | undefined
    try {
      version = this.delivered = this.versionOf(this.store.getState())
    } catch {
      // Each view meets the error when it reads the store, and that is where it belongs.
    }
    for (const subscriber of this.subscribers) {
      if (!version || subscriber.isStale(this.#latest, this.#version)) subscriber.wake()
    }
  }

  #isBehind(): boolean {
    return this.#version !== this.delivered && this.subscribers.size > 0
  }
}
