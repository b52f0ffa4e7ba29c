export { useStore, type Bound } from './bind.ts'
export { createStoreContext, type StoreContext } from './context.ts'
export { create, type Created } from './create.ts'
