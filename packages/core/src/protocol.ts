// How stores tell each other what they are.
//
// Apps on one page upgrade at different times, so the functions of one release meet the stores of
// another, from 0.2.0 on. That rules out `instanceof` and module-level tables: all that one store
// knows of another is in the fields below. Add fields, but never rename one or change its meaning.
// `mixed.test.ts` runs today's source together with each release.
//
// The same holds for a few marks that are not on stores: `_keeps` on a selector from `exact`,
// `_enter` on a step from `byId`, `_each` on a derivation from `deriveEach`, `_isPartial` on the
// updater of `setPartial`, and every name that is given to `Symbol.for`.
import type { Check, Hooks } from './plugin/types.ts'
import type { Store } from './store/store.ts'
import type { ReadableStore, WriteMeta } from './types.ts'

/**
 * Whether this is a `Store` of any release. It then announces every write, takes a `WriteMeta` as
 * the second argument of `setState`, to which other libraries give a meaning of their own, and has
 * two internal members: `_commit` (see `store/commit.ts`) and `_notifier`.
 */
export function isOwnStore(store: object): store is Store<unknown> {
  // The store of `@ilokesto/store` has `pushMiddleware` too.
  return 'pushMiddleware' in store && 'with' in store
}

export function isFocus(store: object): store is FocusFields {
  return '_root' in store
}

/** What a focus has. */
export interface FocusFields {
  /** The store that the path starts at, which is never a focus itself. */
  _root: ReadableStore<unknown>
  /**
   * Gives the path, as a `Branch` of the release that made it. It is a function because reactive
   * proxies and deep freezes leave those alone.
   */
  _branch: () => {
    read(rootState: unknown): unknown
    write(rootState: unknown, update: (value: unknown) => unknown, isWhole?: boolean): unknown
  }
  /** Hears of every change of the root, through the one listener that its focuses share. */
  _subscribeToRoot: ReadableStore<unknown>['subscribe']
  /** Gives `createView` a lighter `View`, for a component that has no selector. */
  _wholeView: () => unknown
}

/** A store that may be made from others: a focus, a combined store, a read-only view or a resource. */
export interface Derived extends ReadableStore<unknown>, Partial<FocusFields> {
  /** The stores that it is made from. A focus has `_root` instead. */
  _sources?: readonly ReadableStore<unknown>[]
  /** Gives the state for these states of `_sources`. A resource has none. */
  _compute?: (...states: unknown[]) => unknown
}

/** What server rendering keeps on a store of any library, so that it lives and dies with the store. */
export interface ServerAware<State> extends ReadableStore<State> {
  getInitialState?(): State
  /** What a server render and the hydration of its HTML show. Read it with `getServerState`. */
  _serverState?: () => State
  /** The latest data from a server, whether any HTML holds it or not. */
  _lastHydration?: Hydration<State> | undefined
  /** The store is one request's, and the request decides what its server state is. */
  _isPerRequest?: boolean
  /**
   * A read-only store names the store whose state `perRequest` sends in place of its own. The field
   * is there but `undefined` if nothing needs sending, because the browser computes the same state.
   */
  _sent?: ServerAware<unknown> | undefined
}

/** The data that `hydrate` was given, and the state that validation and getters made of it. */
export interface Hydration<State> {
  data: unknown
  state: State
}

/** What the plugins of a `Store` share. The first release to need a field makes it, for all. */
export interface PluginFields<State> {
  _host?: Host<State>
  _checks?: Set<{
    check: Check<State>
    onRefuse: ((error: unknown, meta: WriteMeta) => void) | undefined
  }>
  _onCheckAdded?: Set<() => void>
  /**
   * Runs `_checks`, and gives what a write would commit. If they refuse, it throws, or gives nothing
   * once an `onRefuse` has dealt with that.
   */
  _admit?: (state: State, meta?: WriteMeta, mustThrow?: boolean) => { data: State } | undefined
}

/** Calls the hooks of a store's plugins. */
export interface Host<State> {
  plugins: Set<Hooks<State>>
  /** Whether a write made now would be an answer, as `Commit.isAnswer` means it. */
  isAnswering: () => boolean
  /** Runs `work`, whose writes are answers or not as told. What it throws goes to `errors`. */
  run: (work: () => void, isAnswer: boolean, errors: unknown[]) => void
}
