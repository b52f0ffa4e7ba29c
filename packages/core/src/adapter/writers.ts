import { callWriter, isStore } from '../shapes.ts'
import { toStoreGetter } from './link.ts'
import type { AnyStore, StoreSource, Untrack, Writers } from './types.ts'

/**
 * `setState`, and `dispatch` unless the store is known to have none. They follow a swapped store,
 * and nothing that an updater or a listener reads becomes a dependency of the caller.
 *
 * @example
 * return { state, ...createWriters(store, untrack) }
 */
export function createWriters<Source extends AnyStore>(
  source: StoreSource<Source>,
  untrack: Untrack,
  getStore: (() => AnyStore) | undefined = isStore(source) ? undefined : toStoreGetter(source),
): Writers<Source> {
  const write = (name: 'setState' | 'dispatch', input: unknown[]): unknown =>
    untrack(() => callWriter(getStore?.() ?? source, name, ...input))
  const writers: Record<string, (...input: unknown[]) => unknown> = {
    setState: (...input) => write('setState', input),
  }
  if (!isStore(source) || 'dispatch' in source) {
    writers.dispatch = (...input) => write('dispatch', input)
  }
  return writers as Writers<Source>
}

/**
 * What to give `setState` for an assignment, so that a function is stored and not called.
 *
 * @example
 * const assign = (value) => writers.setState(toUpdate(value))
 */
export function toUpdate<Value>(value: Value): Value | (() => Value) {
  return typeof value === 'function' ? () => value : value
}
