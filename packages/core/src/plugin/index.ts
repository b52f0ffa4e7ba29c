export { isEqual } from '../equality.ts'
export { isPlainObject, kindOf } from '../shapes.ts'
export { addCheck, admit } from './checks.ts'
export { flushWrites, holdWrites } from './held-writes.ts'
export { addHooks } from './hooks.ts'
export { createStatus } from './status.ts'

export type { Check } from './checks.ts'
export type { Commit, Hooks } from './hooks.ts'
