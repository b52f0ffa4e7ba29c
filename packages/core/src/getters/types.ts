import type { PartialUpdate } from '../store/partial.ts'
import type { Store } from '../store/store.ts'
import type { Selector, WriteMeta, WriteOptions } from '../types.ts'
import type { IfGeneric } from './generic.ts'

/** Whether a field is a function that `Shape` describes. One whose type is generic counts as data. */
type Fits<Field, Key, Shape> = IfGeneric<
  Field,
  Key,
  false,
  0 extends 1 & Field ? false : [Field] extends [Shape] ? true : false
>

type IsValue<Result, Key, Refused> = IfGeneric<
  Result,
  Key,
  true,
  unknown extends Result ? true : [Result] extends [void | Refused] ? false : true
>

type ResultOf<Field> = [Field] extends [(...parameters: never) => infer Result] ? Result : never

/** The required fields that fit `Shape` and return something other than `Refused`. */
type NamesOf<State, Shape, Refused = never> = State extends
  | Record<string, unknown>
  | PlainInterface<State>
  ? {
      [Key in keyof State]-?: Fits<State[Key], Key, Shape> extends true
        ? IsValue<ResultOf<State[Key]>, Key, Refused> extends true
          ? Key
          : never
        : never
    }[keyof State]
  : never

/** A field that takes no arguments is a getter. */
type GetterName<State> = NamesOf<State, () => unknown>

/** One that takes an argument may be a getter or a plain function, unless it is async. */
type EachName<State> = Exclude<
  NamesOf<State, (argument: never) => unknown, PromiseLike<unknown>>,
  GetterName<State>
>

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

type WithoutEach<State> = State extends unknown
  ? [EachName<State>] extends [never]
    ? never
    : Omit<State, GetterName<State> | EachName<State>> &
        Partial<Pick<State, EachName<State> & keyof State>>
  : never

/** The data, with or without the getters. */
export type Written<State> = Data<State> | State

/**
 * What may be given as a state: `Written`, or that without the getters that take an argument. Types
 * cannot tell those from plain functions, so this is for parameters, and not for values to be read.
 */
export type Accepted<State> = Written<State> | WithoutEach<State>

type NotAsync =
  'An evaluator must be synchronous. Do the async work elsewhere, and write its result to the store.'

export type Synchronous<Result, Delay> = IfGeneric<
  Result,
  Delay,
  Result,
  Result extends PromiseLike<unknown> ? NotAsync : Result
>

/**
 * TypeScript checks an evaluator with typed parameters once before it has looked at the selectors.
 * They are then a list of functions with unknown results, and that first check has to pass.
 */
export type ResultsOf<Selectors> = (() => unknown)[] extends Selectors
  ? // oxlint-disable-next-line typescript/no-explicit-any -- the second check has the real types
    any[]
  : { [Index in keyof Selectors]: ResultOf<Selectors[Index]> }

/** How one getter is computed: `evaluator` is given the results of `selectors`, in order. */
export interface Derivation<State, Result> {
  selectors: readonly Selector<State, unknown>[]
  // oxlint-disable-next-line typescript/no-explicit-any -- a literal cannot tie these to its selectors; `derive` does
  evaluator: (...inputs: any[]) => Result
}

/** What `deriveEach` returns. */
export interface EachDerivation<State, Argument, Result> {
  selectors: readonly ((state: State, argument: Argument) => unknown)[]
  evaluator: (...inputs: never[]) => Result
  /** Makes one store's cache. It comes with the derivation, so only those who use it bundle it. */
  _each: (
    name: string,
    evaluating: string[],
    getCurrentState: () => unknown,
  ) => (snapshot: object) => unknown
}

export type AnyDerivation = Derivation<unknown, unknown> &
  Partial<Pick<EachDerivation<unknown, unknown, unknown>, '_each'>>

type EachDerivationOf<State, Field, Name> = Field extends (
  ...parameters: infer List
) => infer Result
  ? List extends []
    ? never
    : EachDerivation<State, List[0], Synchronous<Result, Name>>
  : never

type Derivations<State> = {
  [Name in GetterName<State> & keyof State]:
    | Derivation<State, Synchronous<ResultOf<State[Name]>, Name>>
    | EachDerivationOf<State, State[Name], Name>
} & {
  [Name in EachName<State> & keyof State]?: EachDerivationOf<State, State[Name], Name> | undefined
}

type NoSuchGetter =
  'The state has no such getter. Declare it in the type of the state, and call newStoreDef<State>(...).'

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
) => Accepted<State> | void

export type Definition<State, Action> = {
  reducer?: DefinitionReducer<State, Action> | undefined
} & ([GetterName<State>] extends [never]
  ? {
      derivations?:
        | ([EachName<State>] extends [never] ? Record<string, NoSuchGetter> : Derivations<State>)
        | undefined
    }
  : { derivations: Derivations<State> })

/** A `Store` whose writes need not supply the getters. `Store` is last, for plugins to infer from. */
export type DefinedStore<State> = {
  setState(
    update: Accepted<State> | ((previous: State) => Accepted<State>),
    meta?: WriteOptions | WriteMeta,
  ): void
} & Store<State>

export interface Dispatcher<Action> {
  dispatch: (action: Action) => void
}
