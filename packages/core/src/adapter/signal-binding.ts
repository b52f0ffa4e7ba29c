import { getServerState } from '../server/server-state.ts'
import { isStore } from '../store/any-store.ts'
import type { Selector } from '../types.ts'
import { observedLoopOf, type Observe, type ObservedLoop } from './observed-loop.ts'
import { SafeSelection, stateOrFailure, type Outcome } from './selection.ts'
import { askForStore, toStoreGetter } from './source.ts'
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
 * A binding for a framework whose signals always give their latest value, as Vue's and Angular's
 * do. All the bindings of a store share one loop. A subclass adds two nodes: a memo, which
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
export abstract class SignalBinding<Value> extends SafeSelection<Value> {
  /** If the source is a function, a memo of it. It never throws: see `askForStore`. */
  readonly getStore: (() => AnyStore) | undefined
  #source: StoreSource<AnyStore>
  #observe: Observe
  #isLive: boolean
  #hasEnded = false
  #loop: ObservedLoop | undefined
  /** What the memo last gave. */
  #shown: Outcome<Value> | undefined
  /** A newer outcome, from a write that the memo has yet to run on. */
  #ahead: Outcome<Value> | undefined
  /** What it last selected from before `goLive`. */
  #serverState: unknown

  constructor(
    source: StoreSource<AnyStore>,
    selector: Selector<never, Value> | undefined,
    { memo, observe, showServerState }: SignalOptions,
  ) {
    super(selector)
    this.#source = isStore(source) ? source : toStoreGetter(source)
    this.#observe = observe
    this.#isLive = !showServerState
    this.getStore = isStore(source) ? undefined : memo(this.askForStore.bind(this))
  }

  abstract wake(): void

  /** Follows the store from now on, and not its server state. */
  goLive(): void {
    this.#isLive = true
    this.#serverState = undefined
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

  askForStore(): AnyStore {
    const source = this.#source
    return isStore(source) ? source : askForStore(source, (error) => this.holdError(error))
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
    const store = this.#getStore()
    if (this.#isLive && !this.#hasEnded) this.#follow(store)
    const loop = this.#loop
    const state = loop?.getState()
    this.#ahead = undefined
    this.#shown = loop
      ? this.attempt(state, loop.readAt(state))
      : this.selectFrom(store, !this.#isLive)
    return this.#shown
  }

  /**
   * Gives what the memo gave, or something newer: a batch or an earlier listener may keep the loop
   * waiting.
   */
  protected catchUp(shown: Outcome<Value>): Outcome<Value> {
    if (!this.#isLive) return this.#catchUpWithServer(shown)
    if (!this.#loop) return shown
    const state = this.#loop.getState()
    const version = this.#loop.readAt(state)
    if (version !== this.version) this.#advance(state, version)
    return this.#ahead ?? shown
  }

  /** For `isAffected`: runs the selector again, and says whether the memo is behind. */
  protected reselect(): boolean {
    const loop = this.#loop!
    const state = loop.getState()
    return this.#advance(state, loop.readAt(state))
  }

  /** Selects from a store's current or server state, with no memo and no subscription. */
  protected selectFrom(store: AnyStore, isServerState: boolean): Outcome<Value> {
    if (!isServerState) return this.attempt(stateOrFailure(store))
    return this.attempt((this.#serverState = serverStateOrFailure(store)))
  }

  #getStore(): AnyStore {
    return this.getStore?.() ?? (this.#source as AnyStore)
  }

  /** Nothing is subscribed on a server, where a component may write after its first read. */
  #catchUpWithServer(shown: Outcome<Value>): Outcome<Value> {
    const store = this.#getStore()
    const isCurrent = Object.is(serverStateOrFailure(store), this.#serverState)
    if (!isCurrent) this.#ahead = this.selectFrom(store, true)
    return this.#ahead ?? shown
  }

  #advance(state: unknown, version: number): boolean {
    const outcome = this.attempt(state, version)
    this.#ahead = outcome === this.#shown ? undefined : outcome
    return outcome !== this.#shown
  }

  #follow(store: AnyStore): void {
    if (store === this.#loop?.store) return
    const loop = observedLoopOf(store, this.#observe)
    loop.add(this)
    this.#leave()
    this.#loop = loop
  }

  #leave(): void {
    this.#loop?.remove(this)
    this.#loop = this.version = this.exactVersion = this.#ahead = undefined
  }
}

function serverStateOrFailure(store: AnyStore): unknown {
  return stateOrFailure({ getState: () => getServerState(store) })
}
