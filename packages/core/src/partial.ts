import { callWriter, expectPlainObject } from './shapes.ts'
import type { WritableStore, WriteOptions } from './types.ts'

/** Some fields of the state, or a function from the state to some fields. */
export type PartialUpdate<State> = Partial<State> | ((state: State) => Partial<State>)

export function merge<State>(state: State, partial: PartialUpdate<State>): State {
  const fields = typeof partial === 'function' ? partial(state) : partial
  return { ...expectPlainObject(state), ...expectPlainObject(fields) }
}

/**
 * Merges fields into an object state, one level deep.
 *
 * @example
 * setPartial(store, { filter: 'done' })
 */
export function setPartial<State extends object>(
  store: WritableStore<State>,
  partial: PartialUpdate<NoInfer<State>>,
  options?: WriteOptions,
): void {
  callWriter(store, 'setState', (state: State) => merge(state, partial), options)
}
