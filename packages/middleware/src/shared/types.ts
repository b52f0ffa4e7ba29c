import type { Data, ReadableStore, StateOf, Store } from 'keelstate'

/** A `Store` of any state, with whatever plugins have added to it. */
export type AnyStore = ReadableStore<unknown> & Pick<Store<unknown>, 'batch' | 'dispose'>

/** A store's state without its getters. */
export type DataOf<Target> = Data<StateOf<Target>>

/** A plugin that fits every store. The state is read off `getState`, as writes may omit getters. */
export type UniversalPlugin<Result> = <State>(
  store: ReadableStore<State> & Store<NoInfer<State>>,
) => Result

export interface Disposes {
  dispose: () => void
}
