import type { Listener, ReadableStore, Unsubscribe, Update } from '../types.ts'

/** A store for one part of another store's state. */
export interface ReadonlyFocus<Value> extends ReadableStore<Value> {
  getState: () => Value
  getInitialState: () => Value
  subscribe: (listener: Listener) => Unsubscribe
}

export interface Focus<Value> extends ReadonlyFocus<Value> {
  setState: (update: Update<Value>) => void
}

/** Any value, spelled out so that literal keys keep their literal types. */
export type Key = PropertyKey | bigint | boolean | object | null | undefined

type KeyOf<Parent> =
  Parent extends ReadonlyMap<infer MapKey, unknown>
    ? MapKey
    : Parent extends readonly unknown[]
      ? number
      : Parent extends object
        ? keyof Parent
        : never

type ChildOf<Parent, Step> =
  Parent extends ReadonlyMap<unknown, infer Value>
    ? Value | undefined
    : Step extends keyof Parent
      ? Parent[Step]
      : undefined

/** The type at the end of a path. */
export type ValueAt<Parent, Path> = Path extends readonly [infer Step, ...infer Rest]
  ? ValueAt<ChildOf<Parent, Step>, Rest>
  : Parent

/** `Path` itself if each key exists; else the keys that would, so that the error lists them. */
export type CheckedPath<Parent, Path> = Path extends readonly [infer Step, ...infer Rest]
  ? [Step] extends [KeyOf<Parent>]
    ? [Step, ...CheckedPath<ChildOf<Parent, Step>, Rest>]
    : [KeyOf<Parent>, ...unknown[]]
  : []

export type FocusOf<Root, Value> = Root extends { setState: unknown }
  ? Focus<Value>
  : ReadonlyFocus<Value>
