import type { Selector, StateOf, Subscribable } from 'keelstate'
import {
  createSelect,
  createWriters,
  followState,
  getServerState,
  toStoreGetter,
} from 'keelstate/adapter'
import type { AnyStore, Outcome, SignalFactory, StateSignal, StoreSource } from 'keelstate/adapter'
import type { ReactiveController, ReactiveElement } from 'lit'
import { isHydrating, isServerRender } from './server.ts'

/** Lit has no signals, so the state that all the elements of a store share is in a variable. */
const variables: SignalFactory = {
  signal: (snapshot) => [() => snapshot, (next) => (snapshot = next)],
  untrack,
}

/**
 * Reads a store, and updates its element when the selected value changes.
 *
 * @example
 * #count = new StoreController(this, store, (state) => state.count)
 */
export class StoreController<
  Source extends Subscribable<unknown>,
  Value = StateOf<Source>,
> implements ReactiveController {
  declare readonly setState: Source extends { setState: infer Writer } ? Writer : never
  declare readonly dispatch: Source extends { dispatch: infer Writer } ? Writer : never
  #host: ReactiveElement
  #getStore: () => AnyStore
  #selectFrom: (state: unknown) => Outcome<Value>
  #followed: { signal: StateSignal; unsubscribe: () => void } | undefined
  /** What the last update showed, unless a failure has lasted since. */
  #shown: Outcome<Value> | undefined

  constructor(
    host: ReactiveElement,
    store: StoreSource<Source>,
    selector?: Selector<StateOf<Source>, Value>,
  ) {
    const source = store as StoreSource<AnyStore>
    this.#host = host
    this.#getStore = toStoreGetter(source)
    this.#selectFrom = createSelect(selector as Selector<unknown, Value> | undefined)
    Object.assign(this, createWriters(source, untrack))
    host.addController(this)
  }

  /** The selection from the current state. Each read runs the selector, which may use properties. */
  get value(): Value {
    return this.#select()()
  }

  hostConnected(): void {
    // The update subscribes, and shows what was written while the element was out of the page.
    this.#host.requestUpdate()
  }

  hostUpdate(): void {
    if (!this.#host.isConnected) return
    // An error belongs to whoever reads the value, and this render may not.
    const store = unlessItFails(this.#getStore)
    if (store) this.#follow(store)
    this.#shown = unlessItFails(() => this.#select())
  }

  hostDisconnected(): void {
    this.#leave()
  }

  #leave(): void {
    this.#followed?.unsubscribe()
    this.#followed?.signal.release()
    this.#followed = undefined
  }

  #follow(store: AnyStore): void {
    if (store === this.#followed?.signal.store) return
    this.#leave()
    const signal = followState(store, variables)
    const onWrite = (): void => this.#updateIfStale(signal.read())
    this.#followed = { signal, unsubscribe: signal.subscribe(onWrite) }
    if (isHydrating(this.#host)) queueMicrotask(onWrite)
  }

  #select(): Outcome<Value> {
    // After a read inside a batch, the signal tells how that ends, even if it is undone.
    this.#followed?.signal.isBehind()
    try {
      const store = this.#getStore()
      const showsServerState = isServerRender(this.#host) || isHydrating(this.#host)
      return checked(this.#selectFrom(showsServerState ? getServerState(store) : store.getState()))
    } catch (error) {
      if (!this.#shown) throw error
      this.#failLater()
      return this.#shown
    }
  }

  #updateIfStale(state: unknown): void {
    const outcome = unlessItFails(() => checked(this.#selectFrom(state)))
    if (!outcome) this.#failLater()
    else if (outcome !== this.#shown) this.#host.requestUpdate()
  }

  /** Lit does not update parents first, so give them a task in which to remove this element. */
  #failLater(): void {
    const shown = this.#shown
    setTimeout(() => {
      if (!this.#host.isConnected || this.#shown !== shown) return
      this.#shown = undefined
      this.#host.requestUpdate()
    })
  }
}

/** Throws now the error that an outcome holds. */
function checked<Value>(outcome: Outcome<Value>): Outcome<Value> {
  outcome()
  return outcome
}

function unlessItFails<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** Lit tracks no reads, so there is nothing to hide from it. */
export function untrack<Result>(work: () => Result): Result {
  return work()
}
