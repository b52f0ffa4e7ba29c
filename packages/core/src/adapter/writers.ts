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
  getStore: () => AnyStore = toStoreGetter(source),
): Writers<Source> {
  const writer =
    (name: 'setState' | 'dispatch') =>
    (...input: unknown[]) =>
      untrack(() => callWriter(getStore(), name, ...input))
  const mayDispatch = !isStore(source) || 'dispatch' in source
  return {
    setState: writer('setState'),
    ...(mayDispatch && { dispatch: writer('dispatch') }),
  } as Writers<Source>
}
