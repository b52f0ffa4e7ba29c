import type { IfGeneric } from '../getters/generic.ts'
import type { Dispatcher } from '../getters/types.ts'
import type { Reducer } from '../store/dispatch.ts'
import type { Store } from '../store/store.ts'
import type { Selector, StateOf, WritableStore } from '../types.ts'
import type { AnyStore, Handle, WriterOf } from './types.ts'

/**
 * How an adapter says what its `create` returns: extend this, and give `result` in terms of
 * `this['store']` (the store) and `this['target']` (the store, plus the reducer's `dispatch`).
 */
export interface CreateResult {
  store: unknown
  target: unknown
  result: unknown
}

type ResultOf<Shape extends CreateResult, Source, Target = Source> = (Shape & {
  store: Source
  target: Target
})['result']

type Reduced<Source, Action> = Omit<Source, 'dispatch'> & Dispatcher<Action>

/** A lone function would be mistaken for a reducer. The compiler shows this text as the reason. */
type RefuseFunction<State> = [State] extends [(...parameters: never[]) => unknown]
  ? 'create takes a state or a store, not a function. Call create(initial) or create(reducer, initial)'
  : unknown

/** Only `any` fits this. It would fit a store too, whose state and writer are then `unknown`. */
interface Untyped {
  readonly '~untyped': never
}

/** The four ways to call `create`, the same in every adapter. */
export interface Create<Shape extends CreateResult> {
  // The value may still be a store, with members of its own.
  <State extends Untyped>(untyped: State): ResultOf<Shape, Store<State>> & { store: State }
  <Source extends AnyStore>(store: Source): ResultOf<Shape, Source>
  // Refusing through `initial` would keep `create(0)` from widening to `number`.
  <State, Call = unknown>(
    this: IfGeneric<State, Call, unknown, RefuseFunction<State>>,
    initial: State,
  ): ResultOf<Shape, Store<State>>
  <State, Action, Source extends WritableStore<State> = Store<State>>(
    reducer: Reducer<State, Action>,
    store: Source & WritableStore<State>,
  ): ResultOf<Shape, Source, Reduced<Source, Action>>
  <State, Action>(
    reducer: Reducer<State, Action>,
    initial: State,
  ): ResultOf<Shape, Store<State>, Reduced<Store<State>, Action>>
}

export type UseSelector<Source> = <Value = StateOf<Source>>(
  selector?: Selector<StateOf<Source>, Value>,
) => Value

/** What `create` returns in a framework with hooks. */
export interface StoreHook<Source, Target = Source> extends Handle<Source, Target> {
  <Value = StateOf<Source>>(selector?: Selector<StateOf<Source>, Value>): [Value, WriterOf<Target>]
  useSelector: UseSelector<Source>
}

export interface HookResult extends CreateResult {
  result: StoreHook<this['store'], this['target']>
}
