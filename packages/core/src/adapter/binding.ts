import { getServerState } from '../server/server-state.ts'
import { isStore } from '../shapes.ts'
import type { Listener, Selector, StateOf } from '../types.ts'
import type { Watcher } from './feed.ts'
import { toStoreGetter } from './link.ts'
import { rethrow, SafeSelection, type Outcome } from './outcome.ts'
import { signalFeedOf, type Observe, type Observer, type SignalFeed } from './signal-feed.ts'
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
  /** One function for the whole framework. Without it, every write notifies every binding. */
  observe?: Observe | undefined
  /**
   * True if selectors may run inside the observer's `onChange`. A change then wakes only the
   * bindings that it concerns, and not all.
   */
  selectsOnChange?: boolean | undefined
  /** True if the framework's own writes show only after a flush. The store's then do likewise. */
  defersWrites?: boolean | undefined
}

export interface Binding<Source, Value> {
  read: () => Value
  /** What `read` calls. */
  getOutcome: () => Outcome<Value>
  /** Selects from a store's current or the server state, with no memo and no subscription. */
  peek: (store: AnyStore, isServerState: boolean) => Outcome<Value>
  writers: Writers<Source>
  goLive: () => void
  end: () => void
  /** Undoes `end`, for a binding that lives only while it has readers. */
  resume: () => void
}

/** A binding as its store's feed sees it. */
class Follower<Value> extends SafeSelection<unknown, Value> implements Watcher {
  feed: SignalFeed | undefined
  wake!: Listener
  /** Set if the selector may run in `isAffected`. */
  observe: Observe | undefined
  #observer: Observer | undefined
  /** What the memo last gave. */
  shown: Outcome<Value> | undefined
  /** A newer outcome, from a write that the memo has yet to run on. */
  ahead: Outcome<Value> | undefined

  follow(store: AnyStore, observe: Observe | undefined): void {
    if (store === this.feed?.store) return
    const feed = signalFeedOf(store, observe)
    feed.add(this)
    this.leave()
    this.feed = feed
  }

  leave(): void {
    this.feed?.remove(this)
    this.#observer?.stop()
    this.feed = this.version = this.ahead = this.#observer = undefined
  }

  /** Selects for the memo. */
  show(store: AnyStore, isServerState: boolean): Outcome<Value> {
    const { feed } = this
    const state = feed?.getState()
    this.ahead = undefined
    this.shown = feed ? this.attempt(state, feed.readAt(state)) : this.peek(store, isServerState)
    return this.shown
  }

  peek(store: AnyStore, isServerState: boolean): Outcome<Value> {
    try {
      return this.attempt(isServerState ? getServerState(store) : store.getState())
    } catch (error) {
      return rethrow(error)
    }
  }

  isStale(state: unknown, version: number): boolean {
    const outcome = this.attempt(state, version)
    this.ahead = outcome === this.shown ? undefined : outcome
    return outcome !== this.shown
  }

  /** Selects again inside an observer of its own, which takes over from the feed's. */
  isAffected(): boolean {
    const { feed, observe } = this
    if (!feed || !observe) return true
    this.#observer ??= observe(this.wake)
    this.#observer.run(() => {
      const state = feed.getState()
      this.isStale(state, feed.readAt(state))
    })
    return !!this.ahead
  }

  /** Looks at the store itself, since a batch or an earlier listener may keep the feed waiting. */
  catchUp(): Outcome<Value> | undefined {
    if (!this.feed) return undefined
    const state = this.feed.getState()
    const version = this.feed.readAt(state)
    if (version !== this.version) this.isStale(state, version)
    return this.ahead
  }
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
  {
    memo,
    untrack,
    track,
    notify,
    showServerState,
    observe,
    selectsOnChange,
    defersWrites,
  }: Reactivity,
): Binding<Source, Value> {
  const follower = new Follower(selector as Selector<unknown, Value> | undefined)
  follower.wake = notify
  if (selectsOnChange) follower.observe = observe
  const getStore = isStore(source) ? undefined : memo(toStoreGetter(source))
  let isLive = !showServerState
  let hasEnded = false

  const getShown = memo(() => {
    track()
    const store = getStore?.() ?? (source as AnyStore)
    if (isLive && !hasEnded) follower.follow(store, observe)
    return follower.show(store, !isLive)
  })

  const getOutcome = (): Outcome<Value> => {
    const shown = getShown()
    return (!defersWrites && follower.catchUp()) || shown
  }

  return {
    read: () => getOutcome()(),
    getOutcome,
    peek: (store, isServerState) => follower.peek(store, isServerState),
    writers: createWriters<Source>(source, untrack, getStore),
    goLive: () => {
      isLive = true
      notify()
    },
    end: () => {
      hasEnded = true
      follower.leave()
    },
    resume: () => {
      hasEnded = false
      if (follower.shown) notify()
    },
  }
}
