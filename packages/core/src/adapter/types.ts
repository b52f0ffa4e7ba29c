import type { ReadableStore, Selector, StateOf } from '../types.ts'

export type AnyStore = ReadableStore<unknown>

/** A store, or a function that says which store to use. */
export type StoreSource<Source> = Source | (() => Source)

/** The writers that a store has, as functions that work detached. */
export type Writers<Source> = (Source extends { setState: infer Set }
  ? { setState: Set }
  : unknown) &
  (Source extends { dispatch: infer Dispatch } ? { dispatch: Dispatch } : unknown)

/** A store's one writer: `dispatch` if it has it, else `setState`. */
export type WriterOf<Source> = Source extends { dispatch: infer Dispatch }
  ? Dispatch
  : Source extends { setState: infer Set }
    ? Set
    : never

/** What every adapter's `create` result carries. */
export interface Handle<Source, Target = Source> {
  store: Source
  /** Reads the current state once, without subscribing. Works anywhere. */
  readOnly: <Value = StateOf<Source>>(selector?: Selector<StateOf<Source>, Value>) => Value
  /** The writer alone, without subscribing. Works anywhere. */
  writeOnly: () => WriterOf<Target>
}

/** Runs `work` so that what it reads is no dependency of the caller. */
export type Untrack = <Result>(work: () => Result) => Result
