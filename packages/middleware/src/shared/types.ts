import type { Data, ReadableStore, StateOf, Store } from 'keelstate'

/** A `Store` of any state, with whatever plugins have added to it. */
export type PluginTarget = ReadableStore<unknown> & Pick<Store<unknown>, 'batch' | 'dispose'>

/** A store's state without its getters. */
export type DataOf<Target> = Data<StateOf<Target>>

/** A plugin that fits every store. */
export type UniversalPlugin<Result> = <State>(store: Store<State>) => Result

/** What a plugin returns to be cleaned up with the store. */
export interface Disposes {
  dispose: () => void
}
