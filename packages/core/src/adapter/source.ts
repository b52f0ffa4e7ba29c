// A binding is given a store, or a function that says which store to use.
import { callWriter, expectStore, isStore } from '../store/any-store.ts'
import { rethrow } from './selection.ts'
import type { AnyStore, StoreSource, Untrack, Writers } from './types.ts'

/**
 * Turns a store, or a function that gives one, into a function that gives a checked store. A
 * function is not called until then, since it may read inputs that are not set yet.
 *
 * @example
 * const getStore = toStoreGetter(() => props.store)
 */
export function toStoreGetter<Source extends AnyStore>(source: StoreSource<Source>): () => Source {
  if (typeof source === 'function' && !isStore(source)) return () => expectStore(source())
  const store = expectStore(source) as Source
  return () => store
}

/**
 * Calls a function from `toStoreGetter`. That may fail in a row that is about to be removed, so the
 * error waits in a store that throws it when it is used. `onError` is as in `createSelect`.
 *
 * @example
 * const store = createMemo(() => askForStore(getStore))
 */
export function askForStore(
  getStore: () => AnyStore,
  onError?: (error: unknown) => void,
): AnyStore {
  try {
    return getStore()
  } catch (error) {
    onError?.(error)
    const fail = rethrow(error)
    return { getState: fail, setState: fail, dispatch: fail, subscribe: () => () => {} } as AnyStore
  }
}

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
