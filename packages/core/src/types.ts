export type Listener = () => void
export type Unsubscribe = () => void
export type Selector<State, Value> = (state: State) => Value

/** The next state, or a function from the previous state to the next. */
export type Update<State> = State | ((previous: State) => State)

/** Where a write came from. */
export type WriteMeta =
  | { readonly origin: 'set' | 'hydrate' | 'sync' | 'history' | 'devtools' }
  | { readonly origin: 'dispatch'; readonly action: unknown }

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

export interface WritableStore<State> extends ReadableStore<State> {
  setState(update: Update<State>): void
}

/** The state type of a store type. */
export type StateOf<AnyStore> = AnyStore extends { getState(): infer State } ? State : never
