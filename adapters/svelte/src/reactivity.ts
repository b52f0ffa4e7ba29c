import type { Selector } from 'keelstate'
import {
  askForStore,
  createSelect,
  followState,
  getServerState,
  toStoreGetter,
} from 'keelstate/adapter'
import type { AnyStore, Outcome, StateSignal, StoreSource } from 'keelstate/adapter'
import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { isHydrating } from './internals.ts'
import { afterCommit, derived, signal, unowned } from './runes.svelte.ts'
import { isServerRender } from './server.ts'

const factory = { signal, untrack }

/** A `$derived` over the rune that holds the store's state. It exists while something reads it. */
export class Binding {
  getStore: () => AnyStore
  getSignal: (() => StateSignal) | undefined
  hasSelector: boolean
  #isFixed: boolean
  #select: (state: unknown) => Outcome<unknown>
  #getOutcome!: () => Outcome<unknown>
  #holds = 0
  /** More than one while Svelte holds back a change of store, and still shows the earlier. */
  #signals: StateSignal[] = []
  /** Holds the binding for as long as the running effect or derived lasts. */
  holdForReader: () => void = createSubscriber(() => this.hold())

  constructor(source: StoreSource<AnyStore>, selector: Selector<unknown, unknown> | undefined) {
    this.getStore = toStoreGetter(source)
    this.hasSelector = !!selector
    this.#isFixed = 'getState' in source
    this.#select = createSelect(selector)
  }

  /** Follows the store until the returned function is called, once. */
  hold(): () => void {
    if (this.#holds++ === 0) unowned(() => this.#derive())
    return () => {
      if (--this.#holds > 0) return
      this.getSignal = undefined
      for (const each of this.#signals.splice(0)) each.release()
    }
  }

  /** For an effect or a derived: the value that Svelte shows now. */
  read(): unknown {
    if (!this.getSignal) return this.peek()
    if (isHydrating()) {
      const [track, rerun] = signal({})
      track()
      afterCommit(() => rerun({}))
      return this.peek()
    }
    const [outcome, current] = [this.#getOutcome(), untrack(this.getSignal)]
    return (current.isBehind() ? this.#select(current.getState()) : outcome)()
  }

  /** For all other code: the latest value, even in a teardown, where runes give their old ones. */
  peek(): unknown {
    const store = this.getStore()
    const showsServerState = isServerRender() || isHydrating()
    return this.#select(showsServerState ? getServerState(store) : store.getState())()
  }

  #derive(): void {
    const follow = this.#follow.bind(this)
    const getSignal = (this.getSignal = this.#isFixed ? follow : derived(follow))
    const getOutcome = (): Outcome<unknown> => this.#select(getSignal().read())
    this.#getOutcome = this.hasSelector ? derived(getOutcome) : getOutcome
  }

  #follow(): StateSignal {
    const store = askForStore(this.getStore)
    const found = this.#signals.find((each) => each.store === store) ?? this.#add(store)
    // A function that reads no rune is asked for the store again with each new state.
    if (!this.#isFixed) found.read()
    return found
  }

  #add(store: AnyStore): StateSignal {
    const added = followState(store, factory)
    if (this.#signals.push(added) > 1) afterCommit(() => this.#keepOnly(added))
    return added
  }

  #keepOnly(kept: StateSignal): void {
    if (!this.#signals.includes(kept)) return
    // A change that Svelte still holds back may need one of these, and then asks for it again.
    for (const other of this.#signals) if (other !== kept && other.release()) other.invalidate()
    this.#signals = [kept]
  }
}
