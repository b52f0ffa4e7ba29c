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

type KeyOf<Parent> =
  Parent extends ReadonlyMap<infer Key, unknown>
    ? Key
    : Parent extends readonly unknown[]
      ? number
      : Parent extends object
        ? keyof Parent
        : never

type ChildOf<Parent, Key> =
  Parent extends ReadonlyMap<unknown, infer Value>
    ? Value | undefined
    : Key extends keyof Parent
      ? Parent[Key]
      : undefined

/** The type at the end of a path. */
export type ValueAt<Parent, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? ValueAt<ChildOf<Parent, Key>, Rest>
  : Parent

/** `Path` itself if each key exists; else the keys that would, so that the error lists them. */
export type CheckedPath<Parent, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? [Key] extends [KeyOf<Parent>]
    ? [Key, ...CheckedPath<ChildOf<Parent, Key>, Rest>]
    : [KeyOf<Parent>, ...unknown[]]
  : []

export type FocusOf<Root, Value> = Root extends { setState: unknown }
  ? Focus<Value>
  : ReadonlyFocus<Value>
