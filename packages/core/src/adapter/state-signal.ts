import { attempt, throwCollected } from '../errors.ts'
import type { Derived } from '../protocol.ts'
import { subscribeTo } from '../store/any-store.ts'
import { rootsOf, stateFrom } from '../store/sources.ts'
import type { Listener, Unsubscribe } from '../types.ts'
import { Failure, stateOrFailure } from './selection.ts'
import type { AnyStore, Untrack } from './types.ts'

/** What a framework provides to `followState`. Use one object for the whole framework. */
export interface SignalFactory {
  /** Makes one of the framework's own signals. Its setter may be called from anywhere. */
  signal: (initial: Snapshot) => [get: () => Snapshot, set: (snapshot: Snapshot) => void]
  untrack: Untrack
}

/** A new one is a change to any framework, whatever it holds. */
interface Snapshot {
  state: unknown
}

const signalsByFramework = /* @__PURE__ */ new WeakMap<object, WeakMap<object, StateSignal>>()

/**
 * Gives the one signal that holds a store's state in a framework, until `release` is called. A
 * binding is then the framework's own derived value over it, so a framework that holds a change
 * back does that for the store too.
 *
 * @example
 * const [signal, select] = [followState(store, factory), createSelect(selector)]
 * const outcome = createMemo(() => select(signal.read()))
 * onCleanup(() => signal.release())
 */
export function followState(store: AnyStore, factory: SignalFactory): StateSignal {
  return follow(store, factory)
}

/** `part` is a store that is made from this one. If it is a focus, it has a listener there already. */
function follow(store: AnyStore, factory: SignalFactory, part?: Derived): StateSignal {
  let signals = signalsByFramework.get(factory)
  if (!signals) signalsByFramework.set(factory, (signals = new WeakMap()))
  let signal = signals.get(store)
  if (!signal) signals.set(store, (signal = new StateSignal(store, factory, part)))
  signal._users++
  return signal
}

export class StateSignal {
  readonly store: AnyStore
  /** @internal */
  _users = 0
  #factory: SignalFactory
  #get: () => Snapshot
  #set: (snapshot: Snapshot) => void
  /** What the signal was last set to. The framework may still show an earlier one. */
  #latest: Snapshot
  /** The signals of the stores that this one is made from, if it is a focus or a combined store. */
  #roots: StateSignal[]
  #unsubscribe: Unsubscribe
  #listeners: Set<Listener> | undefined
  #hasReaderAhead = false

  /** @internal */
  constructor(store: AnyStore, factory: SignalFactory, part?: Derived) {
    this.store = store
    this.#factory = factory
    this.#roots = rootsOf(store).map((root) => follow(root, factory, store))
    const update = (): void => this.#update()
    this.#unsubscribe = factory.untrack(
      () =>
        (part?._root === store && part._subscribeToRoot?.(update)) || subscribeTo(store, update),
    )
    this.#latest = { state: stateOrFailure(store) }
    ;[this.#get, this.#set] = factory.signal(this.#latest)
  }

  /** The state as the framework shows it now. Pass it to a function from `createSelect`. */
  read(): unknown {
    const { state } = this.#get()
    // A signal that was made after a held write never had the earlier state. Those of its roots did.
    return this.#roots.length > 0 && this.isHeldBack() ? this.#readFromRoots() : state
  }

  /** Whether the framework shows the caller an earlier state than the latest that it was given. */
  isHeldBack(): boolean {
    if (this.#roots.length > 0) return this.#roots.some((root) => root.isHeldBack())
    return this.#factory.untrack(this.#get) !== this.#latest
  }

  /** The store's current state, in the same form. */
  getState(): unknown {
    return stateOrFailure(this.store, this.#latest.state)
  }

  /** Calls `listener` each time that the signal has been set. */
  subscribe(listener: Listener): Unsubscribe {
    ;(this.#listeners ??= new Set()).add(listener)
    return () => void this.#listeners!.delete(listener)
  }

  /**
   * Whether the store has a state that it has not announced yet, as in a batch. The caller may then
   * use `getState`, and is run again afterwards, even if the batch is undone and a focus says nothing.
   */
  isBehind(): boolean {
    if (this._users === 0 || Object.is(this.getState(), this.#latest.state)) return false
    this.#get()
    if (!this.#hasReaderAhead) void Promise.resolve().then(() => this.#update())
    return (this.#hasReaderAhead = true)
  }

  /** Call once for each `followState`. Says whether that was the last, so that the signal has ended. */
  release(): boolean {
    if (--this._users > 0) return false
    signalsByFramework.get(this.#factory)!.delete(this.store)
    this.#unsubscribe()
    for (const root of this.#roots) root.release()
    return true
  }

  /** Runs again whatever has read the signal. */
  invalidate(): void {
    this.#set((this.#latest = { state: this.getState() }))
  }

  #update(): void {
    // A store may call while it is being subscribed to.
    if (this._users === 0) return
    const state = this.getState()
    if (!this.#hasReaderAhead && Object.is(state, this.#latest.state)) return
    this.#hasReaderAhead = false
    this.#set((this.#latest = { state }))
    const errors: unknown[] = []
    this.#listeners?.forEach((listener) => attempt(listener, errors))
    throwCollected(errors)
  }

  #readFromRoots(): unknown {
    const states = new Map(this.#roots.map((root) => [root.store, root.read()]))
    try {
      for (const state of states.values()) if (state instanceof Failure) return state
      return stateFrom(this.store, states)
    } catch (error) {
      return new Failure(error)
    }
  }
}
