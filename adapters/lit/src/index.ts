export { StoreController } from './bind.ts'
export { createStoreContext, type StoreContext } from './context.ts'
export { create } from './create.ts'
