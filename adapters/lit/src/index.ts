export { StoreController } from './bind.ts'
export { createStoreContext, type StoreContext, type StoreProvider } from './context.ts'
export { create, type Created, type Select } from './create.ts'
