import type { IfGeneric } from '../getters/generic.ts'
import type {
  Listener,
  ReadableStore,
  StateOf,
  Unsubscribe,
  Update,
  WriteOptions,
} from '../types.ts'

/** A store for one part of another store's state. */
export interface ReadonlyFocus<Value> extends ReadableStore<Value> {
  getState: () => Value
  getInitialState: () => Value
  subscribe: (listener: Listener) => Unsubscribe
}

export interface Focus<Value> extends ReadonlyFocus<Value> {
  setState: (update: Update<Value>, options?: WriteOptions) => void
}

/** A focus with `byId` in its path. It may read `undefined`, but then it calls no updater. */
export interface RowFocus<Value> extends Focus<Value | undefined> {
  setState: (
    update: Value | undefined | ((previous: Value) => Value | undefined),
    options?: WriteOptions,
  ) => void
  /** Is never set. It lets the type of a focus on this one know of the `byId`. */
  readonly '~row'?: [Value]
}

/** What `byId` returns. */
export interface ById<Id, Field = 'id'> {
  readonly id: Id
  readonly field: Field
  /** Is never set. It tells this type from that of a Map's key with the same fields. */
  readonly '~byId'?: true
}

/** Any value, spelled out so that literal keys keep their literal types. */
export type Key = PropertyKey | bigint | boolean | object | null | undefined

type At<Parent, Step> = Parent[Step & keyof Parent]

type KeyOf<Parent> =
  Parent extends ReadonlyMap<infer MapKey, unknown>
    ? MapKey
    : Parent extends readonly unknown[]
      ? number
      : Parent extends object
        ? keyof Parent
        : never

type ChildOf<Parent, Step, Path> =
  Parent extends ReadonlyMap<unknown, infer Value>
    ? Value | undefined
    : IfGeneric<Step, Path, At<Parent, Step>, Step extends keyof Parent ? Parent[Step] : undefined>

type ByAnyField<Row> = Row extends object
  ? { [Field in keyof Row]-?: ById<Row[Field], Field> }[keyof Row]
  : never

type ByIdOf<Parent, Path> = Parent extends readonly (infer Row)[]
  ? IfGeneric<Row, Path, ById<unknown, keyof Row>, ByAnyField<Row>>
  : Parent extends object
    ? ById<KeyOf<Parent>, PropertyKey>
    : never

type RowOf<Parent, Id> = Parent extends readonly (infer Row)[] | ReadonlyMap<unknown, infer Row>
  ? Row
  : Parent extends object
    ? At<Required<Parent>, Id>
    : never

/** `any` has every key, and no mark. */
type IsMarked<Subject, Mark, Path> = IfGeneric<
  Subject,
  Path,
  false,
  string extends keyof Subject ? false : Mark extends keyof Subject ? true : false
>

/** The steps that `Parent` has, of the same kind as `Step`. */
type StepsOf<Parent, Step, Path> =
  IsMarked<Step, '~byId', Path> extends true
    ? IfGeneric<Parent, Path, ById<unknown, keyof At<Parent, number>>, ByIdOf<Parent, Path>>
    : IfGeneric<Parent, Path, keyof Parent, KeyOf<Parent>>

/** What one step leads to. For `byId` that is the row, when there is one. */
type After<Parent, Step, Path> =
  IsMarked<Step, '~byId', Path> extends true
    ? IfGeneric<Parent, Path, At<Parent, number>, RowOf<Parent, At<Step, 'id'>>>
    : IfGeneric<Parent, Path, At<Parent, Step>, ChildOf<Parent, Step, Path>>

/** What each step of `Path` may be, so that an error lists the keys that do exist. */
export type CheckedPath<Parent, Path> = Path extends readonly [infer Step, ...infer Rest]
  ? [StepsOf<Parent, Step, Path>, ...CheckedPath<After<Parent, Step, Path>, Rest>]
  : []

/** The type that a path starts from. */
export type StartOf<Root, Path> =
  IsMarked<Root, '~row', Path> extends true ? At<NonNullable<At<Root, '~row'>>, 0> : StateOf<Root>

export type FocusOf<
  Root,
  Path,
  Value = StartOf<Root, Path>,
  InRow = IsMarked<Root, '~row', Path>,
> = Path extends readonly [infer Step, ...infer Rest]
  ? FocusOf<Root, Rest, After<Value, Step, Path>, InRow | IsMarked<Step, '~byId', Path>>
  : Root extends { setState: unknown }
    ? true extends InRow
      ? RowFocus<Value>
      : Focus<Value>
    : ReadonlyFocus<true extends InRow ? Value | undefined : Value>
