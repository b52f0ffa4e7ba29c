export type Listener = () => void
export type Unsubscribe = () => void
export type Selector<State, Value> = (state: State) => Value

/** The next state, or a function from the previous state to the next. */
export type Update<State> = State | ((previous: State) => State)

/** What any writer may say about its write. */
export interface WriteOptions {
  /** What devtools and the logger call the write. */
  readonly name?: string | undefined
}

interface WriteDetails extends WriteOptions {
  /** Where a focus wrote, as keys from the root. */
  readonly path?: readonly unknown[] | undefined
  /** The data is from a storage. Earlier states are out of date, even if this one is no change. */
  readonly isLoad?: boolean | undefined
  /** A load that has unsaved edits on top gives the data without them, so that they can be undone. */
  readonly beforeEdits?: { readonly state: unknown } | undefined
  /** The state needs no validation, as one that the store has held before does not. */
  readonly isTrusted?: boolean | undefined
  /** What came before was another user's: every plugin forgets the states and writes it holds. */
  readonly isReset?: boolean | undefined
}

/** Where a write came from, and what else its writer said about it. */
export type WriteMeta = WriteDetails &
  (
    | { readonly origin: 'set' | 'hydrate' | 'sync' | 'history' | 'devtools' }
    | { readonly origin: 'dispatch'; readonly action: unknown }
  )

/** Sees each write before it is committed, and may pass, change, delay or drop it. */
export type Middleware<State> = (
  update: Update<State>,
  next: (update: Update<State>) => void,
  meta: WriteMeta,
) => void

/** All that reading needs. Redux and zustand stores have this shape too. */
export interface ReadableStore<State> {
  getState(): State
  subscribe(listener: Listener): Unsubscribe
}

/** What adapters accept: a readable store, or one that is unsubscribed from as in RxJS. */
export interface Subscribable<State> {
  getState(): State
  subscribe(listener: Listener): Unsubscribe | { unsubscribe(): void }
}

export interface WritableStore<State> extends ReadableStore<State> {
  setState(update: Update<State>): void
}

/** The state type of a store type. */
export type StateOf<AnyStore> = AnyStore extends { getState(): infer State } ? State : never
