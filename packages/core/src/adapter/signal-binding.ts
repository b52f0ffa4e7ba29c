import { getServerState } from '../server/server-state.ts'
import { isStore } from '../shapes.ts'
import type { Selector } from '../types.ts'
import { toStoreGetter } from './link.ts'
import { rethrow, SafeSelection, type Outcome } from './outcome.ts'
import { signalFeedOf, type Observe, type SignalFeed, type SignalWatcher } from './signal-feed.ts'
import type { AnyStore, StoreSource } from './types.ts'

export interface SignalOptions {
  /** A cached computation, whose readers rerun only when its result changes. */
  memo: <Result>(compute: () => Result) => () => Result
  /** One function for the whole framework. */
  observe: Observe
  /** True on the server and during hydration. The server state then shows until `goLive`. */
  showServerState: boolean
}

/**
 * What the adapters of frameworks with signals share. A subclass adds two nodes: a memo, which
 * reads a trigger and returns `compute()`, and that trigger, which `wake` sets. So the selector is
 * lazy, and follows whatever reactive values it reads. It is a class because a list has one for
 * every row, and closures would outweigh the framework's own nodes.
 *
 * @example
 * class Binding<Value> extends SignalBinding<Value> {
 *   #trigger = signal(0)
 *   #memo = computed(() => (this.#trigger.value, this.compute()))
 *   wake() { this.#trigger.value++ }
 *   read() { return this.catchUp(this.#memo.value)() }
 * }
 */
export abstract class SignalBinding<Value>
  extends SafeSelection<unknown, Value>
  implements SignalWatcher
{
  /** If the source is a function, a memo of it. It never throws: see `askForStore`. */
  readonly getStore: (() => AnyStore) | undefined
  #source: StoreSource<AnyStore>
  #observe: Observe
  #isLive: boolean
  #hasEnded = false
  #feed: SignalFeed | undefined
  /** What the memo last gave. */
  #shown: Outcome<Value> | undefined
  /** A newer outcome, from a write that the memo has yet to run on. */
  #ahead: Outcome<Value> | undefined

  constructor(
    source: StoreSource<AnyStore>,
    selector: Selector<never, Value> | undefined,
    { memo, observe, showServerState }: SignalOptions,
  ) {
    super(selector as Selector<unknown, Value> | undefined)
    this.#source = isStore(source) ? source : toStoreGetter(source)
    this.#observe = observe
    this.#isLive = !showServerState
    this.getStore = isStore(source) ? undefined : memo(this.askForStore.bind(this))
  }

  abstract wake(): void

  /** Follows the store from now on, and not its server state. */
  goLive(): void {
    this.#isLive = true
    this.wake()
  }

  end(): void {
    this.#hasEnded = true
    this.#leave()
  }

  /** Undoes `end`, for a binding that lives only while it has readers. */
  resume(): void {
    this.#hasEnded = false
    if (this.#shown) this.wake()
  }

  /**
   * Calls a source that is a function. That may fail in a row that is about to be removed, so it
   * gives a store that throws the error when it is used.
   */
  askForStore(): AnyStore {
    const source = this.#source
    if (isStore(source)) return source
    try {
      return source()
    } catch (error) {
      const fail = this.holdError(error)
      return {
        getState: fail,
        setState: fail,
        dispatch: fail,
        subscribe: () => () => {},
      } as AnyStore
    }
  }

  /** Is called by the store's loop, at each write. */
  isStale(state: unknown, version: number): boolean {
    return this.#advance(state, version)
  }

  /** Is called when something that the loop read has changed, whichever selector it was. */
  isAffected(): boolean {
    return true
  }

  /** The body of the memo. The store is subscribed to on the first live run. */
  protected compute(): Outcome<Value> {
    const store = this.getStore?.() ?? (this.#source as AnyStore)
    if (this.#isLive && !this.#hasEnded) this.#follow(store)
    const feed = this.#feed
    const state = feed?.getState()
    this.#ahead = undefined
    this.#shown = feed
      ? this.attempt(state, feed.readAt(state))
      : this.selectFrom(store, !this.#isLive)
    return this.#shown
  }

  /**
   * Gives what the memo gave, or something newer: a batch or an earlier listener may keep the loop
   * waiting.
   */
  protected catchUp(shown: Outcome<Value>): Outcome<Value> {
    if (!this.#feed) return shown
    const state = this.#feed.getState()
    const version = this.#feed.readAt(state)
    if (version !== this.version) this.#advance(state, version)
    return this.#ahead ?? shown
  }

  /** For `isAffected`: runs the selector again, and says whether the memo is behind. */
  protected reselect(): boolean {
    const feed = this.#feed!
    const state = feed.getState()
    return this.#advance(state, feed.readAt(state))
  }

  /** Selects from a store's current or server state, with no memo and no subscription. */
  protected selectFrom(store: AnyStore, isServerState: boolean): Outcome<Value> {
    try {
      return this.attempt(isServerState ? getServerState(store) : store.getState())
    } catch (error) {
      return rethrow(error)
    }
  }

  #advance(state: unknown, version: number): boolean {
    const outcome = this.attempt(state, version)
    this.#ahead = outcome === this.#shown ? undefined : outcome
    return outcome !== this.#shown
  }

  #follow(store: AnyStore): void {
    if (store === this.#feed?.store) return
    const feed = signalFeedOf(store, this.#observe)
    feed.add(this)
    this.#leave()
    this.#feed = feed
  }

  #leave(): void {
    this.#feed?.remove(this)
    this.#feed = this.version = this.exactVersion = this.#ahead = undefined
  }
}
