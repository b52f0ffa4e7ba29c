import type { Selector } from 'keelstate'
import {
  askForStore,
  createSelect,
  followState,
  getServerState,
  toStoreGetter,
  type AnyStore,
  type Outcome,
  type SignalFactory,
  type StateSignal,
  type StoreSource,
} from 'keelstate/adapter'
import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { isHydrating } from './internals.ts'
import { runes } from './runes.ts'
import { isServerRender } from './server.ts'

const factory: SignalFactory = { signal: (initial) => runes().signal(initial), untrack }

/** A `$derived` over the rune that holds the store's state. It exists while something reads it. */
export class Binding {
  readonly getStore: () => AnyStore
  readonly hasSelector: boolean
  #isFixed: boolean
  #select: (state: unknown) => Outcome<unknown>
  #track = createSubscriber((rerunReaders) => this.#start(rerunReaders))
  #live:
    | { getSignal: () => StateSignal; getOutcome: () => Outcome<unknown>; rerunReaders: () => void }
    | undefined
  /** More than one while Svelte holds back a change of store, and still shows the earlier. */
  #signals: StateSignal[] = []

  constructor(source: StoreSource<AnyStore>, selector: Selector<unknown, unknown> | undefined) {
    this.getStore = toStoreGetter(source)
    this.hasSelector = !!selector
    this.#isFixed = 'getState' in source
    this.#select = createSelect(selector)
  }

  /** For an effect or a derived: what Svelte shows now. */
  read(): Outcome<unknown> {
    this.#track()
    const live = this.#live
    if (!live) return this.peek()
    if (isHydrating()) {
      runes().afterCommit(live.rerunReaders)
      return this.peek()
    }
    const signal = untrack(live.getSignal)
    const outcome = live.getOutcome()
    return signal.isBehind() ? this.#select(signal.getState()) : outcome
  }

  /** For all other code: the latest state, even in a teardown, where runes give their old values. */
  peek(): Outcome<unknown> {
    try {
      const store = this.getStore()
      return this.#select(
        isServerRender() || isHydrating() ? getServerState(store) : store.getState(),
      )
    } catch (error) {
      return () => {
        throw error
      }
    }
  }

  /** The store that `read` reads, and its signal unless this is a server or hydration. */
  readSource(): { store: AnyStore; signal?: StateSignal } {
    if (!this.#live || isHydrating()) return { store: askForStore(this.getStore) }
    const signal = this.#live.getSignal()
    return { store: signal.store, signal }
  }

  #start(rerunReaders: () => void): () => void {
    const { root, derived } = runes()
    const stop = root(() => {
      const follow = (): StateSignal => this.#follow(askForStore(this.getStore))
      // A function that reads no rune is asked again with each new state.
      const getSignal = this.#isFixed
        ? follow
        : derived(() => {
            const signal = follow()
            signal.read()
            return signal
          })
      this.#live = {
        getSignal,
        getOutcome: derived(() => this.#select(getSignal().read())),
        rerunReaders,
      }
    })
    return () => {
      this.#live = undefined
      for (const signal of this.#signals.splice(0)) signal.release()
      stop()
    }
  }

  #follow(store: AnyStore): StateSignal {
    let signal = this.#signals.find((known) => known.store === store)
    if (signal) return signal
    signal = followState(store, factory)
    if (this.#signals.push(signal) > 1) runes().afterCommit(() => this.#keepOnly(signal))
    return signal
  }

  #keepOnly(kept: StateSignal): void {
    if (!this.#signals.includes(kept)) return
    // A change that Svelte still holds back may need one of these, and then asks for it again.
    for (const other of this.#signals) if (other !== kept && other.release()) other.invalidate()
    this.#signals = [kept]
  }
}
