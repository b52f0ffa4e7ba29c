import { throwCollected } from '../errors.ts'
import { Feed, type Watcher } from './feed.ts'
import { Failure } from './outcome.ts'
import type { AnyStore } from './types.ts'

/** Follows reactive values on behalf of all the bindings of one store. */
export interface Observer {
  /** Runs `work` at once, and follows what it reads in place of what the last run read. */
  run: (work: () => void) => void
  stop: () => void
  /** Runs `work` so that the framework reacts to all of its signal writes together. */
  batch?: ((work: () => void) => void) | undefined
}

/** Makes an observer that no component owns. It calls `onChange` when a followed value changes. */
export type Observe = (onChange: () => void) => Observer

export interface SignalWatcher extends Watcher {
  /** Says whether to wake it, now that something that one of the selectors read has changed. */
  isAffected(): boolean
}

const feedsByFramework = /* @__PURE__ */ new WeakMap<object, WeakMap<object, SignalFeed>>()

export function signalFeedOf(store: AnyStore, observe: Observe): SignalFeed {
  let feeds = feedsByFramework.get(observe)
  if (!feeds) feedsByFramework.set(observe, (feeds = new WeakMap()))
  return feeds.get(store) ?? new SignalFeed(store, feeds, observe)
}

/**
 * Runs every selector in one loop, and sends through the framework's scheduler only the bindings
 * whose result has changed.
 *
 * A write can change what a selector reads and not what it returns, and that binding's memo then
 * follows the wrong values. So the loop runs inside an observer, and when anything that it read
 * changes, every binding is woken or looked at again, once.
 */
export class SignalFeed extends Feed<SignalWatcher> {
  /** The version of the state that the bindings were last told of. */
  #delivered: number
  #observe: Observe
  #observer: Observer | undefined
  #failure: Failure | undefined
  #hasSkipped = false
  #willLookAgain = false

  constructor(store: AnyStore, feeds: WeakMap<object, unknown>, observe: Observe) {
    super(store, feeds)
    this.#observe = observe
    this.#delivered = this.versionOf(this.getState())
  }

  /** The store's state, or one `Failure` for as long as reading it throws one error. */
  getState(): unknown {
    try {
      return this.store.getState()
    } catch (error) {
      if (!this.#failure || this.#failure.error !== error) this.#failure = new Failure(error)
      return this.#failure
    }
  }

  override remove(watcher: SignalWatcher): void {
    super.remove(watcher)
    if (this.watchers.size === 0) this.#observer?.stop()
  }

  override deliver(): void {
    const state = this.getState()
    const version = (this.#delivered = this.versionOf(state))
    this.#hasSkipped = false
    // The loop would save nothing for a lone binding, such as a focused row.
    if (this.watchers.size === 1) return this.#wake([...this.watchers])
    const due: SignalWatcher[] = []
    this.#observer ??= this.#observe(() => this.#wakeSkipped())
    this.#observer.run(() => {
      for (const watcher of this.watchers) if (watcher.isStale(state, version)) due.push(watcher)
    })
    this.#hasSkipped = due.length < this.watchers.size
    this.#wake(due)
  }

  /**
   * The version of a state that a binding is about to give out. If that is not delivered yet and a
   * batch then undoes it, a focus says nothing, so the feed looks again by itself.
   */
  readAt(state: unknown): number {
    const version = this.versionOf(state)
    if (version !== this.#delivered && !this.#willLookAgain) {
      this.#willLookAgain = true
      void Promise.resolve().then(() => this.#lookAgain())
    }
    return version
  }

  #lookAgain(): void {
    this.#willLookAgain = false
    const isBehind = this.versionOf(this.getState()) !== this.#delivered
    if (isBehind && this.watchers.size > 0) this.deliver()
  }

  #wakeSkipped(): void {
    if (!this.#hasSkipped) return
    this.#hasSkipped = false
    this.#wake([...this.watchers].filter((watcher) => watcher.isAffected()))
  }

  #wake(due: SignalWatcher[]): void {
    const errors: unknown[] = []
    const wakeEach = (): void => {
      for (const watcher of due) {
        try {
          watcher.wake()
        } catch (error) {
          errors.push(error)
        }
      }
    }
    if (this.#observer?.batch) this.#observer.batch(wakeEach)
    else wakeEach()
    throwCollected(errors)
  }
}
