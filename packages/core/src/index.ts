export { optimistic } from './async/optimistic.ts'
export { resource } from './async/resource.ts'
export { combine } from './combine/combine.ts'
export { byId } from './focus/by-id.ts'
export { focus } from './focus/focus.ts'
export { derive, newStoreDef } from './getters/definition.ts'
export { deriveEach } from './getters/each.ts'
export { toData } from './getters/snapshot.ts'
export { hydrate } from './server/hydrate.ts'
export { receiveStates } from './server/page-stores.ts'
export { perRequest } from './server/per-request.ts'
export { deserialize, serialize } from './server/serialize.ts'
export { connectStore } from './store/connect.ts'
export { setPartial } from './store/partial.ts'
export { readonlyView } from './store/readonly-view.ts'
export { shared } from './store/shared.ts'
export { Store } from './store/store.ts'
export { exact } from './utils/exact.ts'

export type {
  AsyncContext,
  Optimistic,
  Resource,
  ResourceOptions,
  ResourceState,
} from './async/types.ts'
export type { ById, Focus, ReadonlyFocus, RowFocus } from './focus/types.ts'
export type {
  Accepted,
  Data,
  DefinedStore,
  Derivation,
  Dispatcher,
  EachDerivation,
  Written,
} from './getters/types.ts'
export type { HydrateOptions } from './server/hydrate.ts'
export type { Connection } from './store/connect.ts'
export type { Reducer } from './store/dispatch.ts'
export type { ReadonlyView } from './store/readonly-view.ts'
export type {
  Middleware,
  ReadableStore,
  Selector,
  StateOf,
  Subscribable,
  Update,
  WritableStore,
  WriteMeta,
  WriteOptions,
} from './types.ts'
