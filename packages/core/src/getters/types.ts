import type { PartialUpdate } from '../partial.ts'
import type { Store } from '../store.ts'
import type { Selector, WriteMeta } from '../types.ts'

/** A getter is a required field that takes no arguments and returns something. */
type IsGetter<Field> = 0 extends 1 & Field
  ? false
  : [Field] extends [() => infer Result]
    ? unknown extends Result
      ? true
      : [Result] extends [void]
        ? false
        : true
    : false

type GetterName<State> = State extends Record<string, unknown> | PlainInterface<State>
  ? { [Key in keyof State]-?: IsGetter<State[Key]> extends true ? Key : never }[keyof State]
  : never

/** Built-in objects have methods that look like getters. */
type PlainInterface<State> = State extends Iterable<unknown> | Date | RegExp | Promise<unknown>
  ? never
  : object

/** The state without its getters. */
export type Data<State> = State extends unknown
  ? [GetterName<State>] extends [never]
    ? State
    : Omit<State, GetterName<State>>
  : never

/** What a write supplies: the data, with or without the getters. */
export type Written<State> = Data<State> | State

export type Synchronous<Result> = Result extends PromiseLike<unknown> ? never : Result

/** How one getter is computed: `evaluator` is given the results of `selectors`, in order. */
export interface Derivation<State, Result> {
  selectors: readonly Selector<State, unknown>[]
  // oxlint-disable-next-line typescript/no-explicit-any -- a literal cannot tie these to its selectors; `derive` does
  evaluator: (...inputs: any[]) => Result
}

type Derivations<State> = {
  [Name in GetterName<State> & keyof State]: State[Name] extends () => infer Result
    ? Derivation<State, Synchronous<Result>>
    : never
}

export interface ReducerContext<State, Action> {
  /** The working state: `set` merges into it at once. */
  state: State
  action: Action
  /** Merges into the working state, or into the store once the reducer has returned. */
  set: (partial: PartialUpdate<State>) => void
  /** The state before this action. */
  prevState: State
}

export type DefinitionReducer<State, Action> = (
  context: ReducerContext<State, Action>,
) => Written<State> | void

export type Definition<State, Action> = {
  reducer?: DefinitionReducer<State, Action>
} & ([GetterName<State>] extends [never]
  ? { derivations?: Record<string, never> }
  : { derivations: Derivations<State> })

/** A `Store` whose writes need not supply the getters. `Store` is last, for plugins to infer from. */
export type DefinedStore<State> = {
  setState(update: Written<State> | ((previous: State) => Written<State>), meta?: WriteMeta): void
} & Store<State>

export interface Dispatcher<Action> {
  dispatch: (action: Action) => void
}
