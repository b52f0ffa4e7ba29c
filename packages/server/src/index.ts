export { insertState } from './insert-state.ts'
export { collectStates, stateScript } from './state-script.ts'
export { withRequest } from './with-request.ts'

export type { InsertOptions } from './insert-state.ts'
export type { StateScriptOptions } from './state-script.ts'
export type { RequestOptions } from './with-request.ts'
