import type { Selector, StateOf } from 'keelstate'
import { createSelect, createWriters, getServerState, toStoreGetter } from 'keelstate/adapter'
import type { AnyStore, Outcome, StoreSource } from 'keelstate/adapter'
import type { ReactiveController, ReactiveElement } from 'lit'
import { isHydrating, isServerRender } from './server.ts'
import { watch } from './subscription.ts'

/**
 * Reads a store, and updates its element when the selected value changes.
 *
 * @example
 * #count = new StoreController(this, store, (state) => state.count)
 */
export class StoreController<
  Source extends AnyStore,
  Value = StateOf<Source>,
> implements ReactiveController {
  declare readonly setState: Source extends { setState: infer Writer } ? Writer : never
  declare readonly dispatch: Source extends { dispatch: infer Writer } ? Writer : never
  #host: ReactiveElement
  #getStore: () => AnyStore
  #selectFrom: (state: unknown) => Outcome<Value>
  #watched: { store: AnyStore; stop: () => void } | undefined
  /** What the last update showed, unless it failed. */
  #shown: Outcome<Value> | undefined
  /** A write has made the selector throw, and an ancestor may be about to remove the element. */
  #mayBeLeaving = false

  constructor(
    host: ReactiveElement,
    store: StoreSource<Source>,
    selector?: Selector<StateOf<Source>, Value>,
  ) {
    this.#host = host
    this.#getStore = toStoreGetter(store)
    this.#selectFrom = createSelect(selector as Selector<unknown, Value> | undefined)
    Object.assign(this, createWriters(store, untrack))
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
    const store = this.#getStore()
    if (store !== this.#watched?.store) {
      const stop = watch(store, (getState) => this.#updateIfStale(getState))
      this.#watched?.stop()
      this.#watched = { store, stop }
    }
    if (isHydrating(this.#host)) queueMicrotask(() => this.#updateIfStale(() => store.getState()))
    try {
      this.#shown = this.#select()
    } catch {
      // The error belongs to whoever reads the value, and this render may not.
      this.#shown = undefined
    }
  }

  hostDisconnected(): void {
    this.#watched?.stop()
    this.#watched = undefined
  }

  #select(): Outcome<Value> {
    const host = this.#host
    try {
      const store = this.#getStore()
      const showsServerState = isServerRender(host) || isHydrating(host)
      return checked(this.#selectFrom(showsServerState ? getServerState(store) : store.getState()))
    } catch (error) {
      // Lit updates an element that is on its way out, and even one that has gone.
      if (this.#shown && (this.#mayBeLeaving || !host.isConnected)) return this.#shown
      throw error
    }
  }

  #updateIfStale(getState: () => unknown): void {
    try {
      if (checked(this.#selectFrom(getState())) !== this.#shown) this.#host.requestUpdate()
    } catch {
      // Lit does not update parents first, so give them a task in which to remove this element.
      this.#mayBeLeaving = true
      setTimeout(() => {
        this.#mayBeLeaving = false
        if (this.#watched) this.#host.requestUpdate()
      })
    }
  }
}

/** Throws now the error that an outcome holds. */
function checked<Value>(outcome: Outcome<Value>): Outcome<Value> {
  outcome()
  return outcome
}

/** Lit tracks no reads, so there is nothing to hide from it. */
export function untrack<Result>(work: () => Result): Result {
  return work()
}
