export { insertState } from './insert-state.ts'
export { stateScript } from './state-script.ts'
export { withRequest } from './with-request.ts'

export type { StateScriptOptions } from './state-script.ts'
export type { RequestOptions } from './with-request.ts'
