export { connectStore, type Bound, type BoundWhole, type ConnectOptions } from './bind.ts'
export { createStoreContext, type StoreContext } from './context.ts'
export { create, type Created } from './create.ts'
