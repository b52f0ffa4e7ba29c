import { warnIfAsync } from '../development/async-updater.ts'
import type { ReadableStore, StateOf, WritableStore, WriteOptions } from '../types.ts'
import { expectPlainObject, isPlainObject } from '../utils/shapes.ts'
import { callWriter } from './any-store.ts'

declare const process: { env: { NODE_ENV?: string } }

/** Some fields of the state, or a function from the state to some fields. */
export type PartialUpdate<State> = Partial<State> | ((state: State) => Partial<State>)

export function merge<State>(state: State, partial: PartialUpdate<State>): State {
  const fields = typeof partial === 'function' ? partial(state) : partial
  // In Node, reading `process.env` takes longer than a write, so it comes second.
  try {
    if (!(/* @__PURE__ */ isPlainObject(fields)) && process.env.NODE_ENV !== 'production') {
      warnIfAsync(state, fields)
    }
  } catch {}
  return { ...expectPlainObject(state), ...expectPlainObject(fields) }
}

/** Merges fields into the row of a focus with `byId` in its path, if that row is still there. */
export function setPartial<Row extends ReadableStore<object | undefined>>(
  store: Row & ('~row' extends keyof Row ? unknown : never),
  partial: PartialUpdate<NoInfer<NonNullable<StateOf<Row>>>>,
  options?: WriteOptions,
): void
/**
 * Merges fields into an object state, one level deep.
 *
 * @example
 * setPartial(store, { filter: 'done' }, { name: 'show done' })
 */
export function setPartial<State extends object>(
  store: WritableStore<State>,
  partial: PartialUpdate<NoInfer<State>>,
  options?: WriteOptions,
): void
export function setPartial(
  store: object,
  partial: PartialUpdate<object>,
  options?: WriteOptions,
): void {
  const update = (state: object): object => merge(state, partial)
  // A focus drops a write to the fields of a row that is gone, where it would add a whole one.
  update._isPartial = true
  callWriter(store, 'setState', update, options)
}
