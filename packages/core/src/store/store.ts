import { watchAsyncUpdaters } from '../development/async-updater.ts'
import { watchMutations } from '../development/mutations.ts'
import { attempt, expectFunction, fail, throwCollected } from '../errors.ts'
import type {
  Listener,
  Middleware,
  Selector,
  Unsubscribe,
  Update,
  WriteMeta,
  WriteOptions,
} from '../types.ts'
import { addToStore, type Additions } from './additions.ts'
import { Notifier } from './notifier.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * Holds one value and tells listeners when it is replaced.
 *
 * @example
 * const store = new Store({ count: 0 })
 * store.subscribe(() => console.log(store.getState()))
 * store.setState((state) => ({ count: state.count + 1 }))
 */
export class Store<State> {
  #initialState: State
  #state: State
  #version = 0
  #updating = false
  /** Replaced, never mutated, so that a delayed write finishes on the chain it started on. */
  #middleware: { run: Middleware<State> }[] = []
  #cleanups: (() => void)[] = []
  #subscriptions = new Set<{ listener: Listener; since: number }>()
  /** @internal Tells `keelstate/plugin` when listeners are running, and when they are done. */
  _notifier: Notifier = new Notifier((errors) => {
    const version = this.#version
    for (const { listener, since } of this.#subscriptions) {
      // Not `attempt`: one more call for each listener shows when there are many.
      try {
        if (since < version) listener()
      } catch (error) {
        errors.push(error)
      }
    }
  })

  constructor(initialState: State) {
    this.#state = this.#initialState = initialState
    // Bound methods work detached and behind a proxy. Reading them off `this` keeps overrides.
    for (const name of Object.getOwnPropertyNames(Store.prototype)) {
      if (name !== 'constructor') this[name as 'dispose'] = this[name as 'dispose'].bind(this)
    }
    // Bundlers replace this exact expression. With no bundler and no `process` it throws.
    try {
      if (process.env.NODE_ENV !== 'production') {
        watchMutations(this)
        watchAsyncUpdaters(this)
      }
    } catch {}
  }

  getState(): State {
    return this.#state
  }

  /** The very value that the constructor was given. */
  getInitialState(): State {
    return this.#initialState
  }

  /**
   * Replaces the state. To store a function, return it from an updater. `{ name }` labels the
   * write for devtools and the logger; plugins pass a whole `WriteMeta`.
   */
  setState(update: Update<State>, meta?: WriteOptions | WriteMeta): void {
    // Used as a callback, `setState` is handed stray second arguments such as an index.
    if (!(meta as WriteMeta | undefined)?.origin) {
      meta = meta?.name ? { origin: 'set', name: meta.name } : { origin: 'set' }
    }
    this.#write(update, meta as WriteMeta, this.#middleware, 0)
  }

  /** Calls `listener` after each change, until the returned function is called. */
  subscribe(listener: Listener): Unsubscribe {
    expectFunction(listener, 'listener')
    const subscription = { listener, since: this.#version }
    this.#subscriptions.add(subscription)
    return () => {
      this.#subscriptions.delete(subscription)
    }
  }

  /** Calls `listener` when the selected value changes. */
  subscribeSelector<Value>(
    selector: Selector<State, Value>,
    listener: (next: Value, previous: Value) => void,
    isEqual: (previous: Value, next: Value) => boolean = Object.is,
  ): Unsubscribe {
    expectFunction(listener, 'listener')
    let selected = selector(this.getState())
    return this.subscribe(() => {
      const previous = selected
      const next = selector(this.getState())
      if (isEqual(previous, next)) return
      selected = next
      listener(next, previous)
    })
  }

  /** Adds the innermost middleware. The returned function removes it. */
  pushMiddleware(middleware: Middleware<State>): () => void {
    return this.#addMiddleware(middleware)
  }

  /** Adds the outermost middleware. The returned function removes it. */
  unshiftMiddleware(middleware: Middleware<State>): () => void {
    return this.#addMiddleware(middleware, true)
  }

  /** Runs `work`, whose writes commit at once. Listeners hear once, when the outermost batch ends. */
  batch<Result>(work: () => Result): Result {
    return this._notifier.batch(work)
  }

  /** Runs a plugin and adds the fields that it returns. A returned function or `dispose` is its cleanup. */
  with<Result>(plugin: (store: this) => Result): this & Additions<Result> {
    const cleanup = addToStore(this, plugin(this))
    if (cleanup) this.#cleanups.push(cleanup)
    return this as this & Additions<Result>
  }

  /** Lets every plugin flush its pending work and release what it holds. The state stays usable. */
  dispose(): void {
    const errors: unknown[] = []
    for (const cleanup of this.#cleanups.splice(0)) attempt(cleanup, errors)
    throwCollected(errors)
  }

  /** @internal The end of a write. `commit.ts` puts checks, hooks and getters around it. */
  _commit(state: State, _meta: WriteMeta): void {
    if (Object.is(state, this.#state)) return
    this._notifier.expectChange()
    this.#state = state
    this.#version++
    this._notifier.flush()
  }

  #write(
    update: Update<State>,
    meta: WriteMeta,
    chain: { run: Middleware<State> }[],
    index: number,
  ): void {
    if (this.#updating) fail('write in updater')
    const middleware = chain[index]
    if (middleware) {
      return middleware.run(update, (next) => this.#write(next, meta, chain, index + 1), meta)
    }
    if (typeof update === 'function') {
      this.#updating = true
      try {
        update = (update as (previous: State) => State)(this.#state)
      } finally {
        this.#updating = false
      }
    }
    this._commit(update, meta)
  }

  #addMiddleware(run: Middleware<State>, isOutermost?: boolean): () => void {
    expectFunction(run, 'middleware')
    const entry = { run }
    this.#middleware = isOutermost ? [entry, ...this.#middleware] : [...this.#middleware, entry]
    return () => {
      this.#middleware = this.#middleware.filter((other) => other !== entry)
    }
  }
}
