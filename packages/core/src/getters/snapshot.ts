import type { Data } from './types.ts'

/**
 * Marks a state that has getters. It is enumerable on purpose: a spread or a draft carries it
 * along and so counts as a copy, while an object that only picked a getter does not.
 */
export const GETTERS: unique symbol = /* @__PURE__ */ Symbol.for('keelstate.getters')

/** Gives data a store's getters. Being a function, it is left alone by proxies and deep freezes. */
export interface RestoreGetters {
  <State>(data: State): State
  names: string[]
}

export type MaybeMarked = { [GETTERS]?: RestoreGetters } | null | undefined

/** Gives `data` the getters that `state` has, if it has any. */
export function restoreGettersLike<State>(state: State, data: State): State {
  const restore = (state as MaybeMarked)?.[GETTERS]
  return restore ? restore(data) : data
}

/**
 * The state without its getters, fit for `structuredClone`. Any other value is returned as it is.
 *
 * @example
 * worker.postMessage(toData(store.getState()))
 */
export function toData<State>(state: State): Data<State> {
  const restore = (state as MaybeMarked)?.[GETTERS]
  if (!restore) return state as Data<State>
  const data: Record<PropertyKey, unknown> = { ...(state as object) }
  for (const key of [GETTERS, ...restore.names]) delete data[key]
  return data as Data<State>
}
