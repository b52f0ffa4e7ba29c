import { fail } from '../errors.ts'
import { callWriter, isStore } from '../store/any-store.ts'
import { createDispatch, type Reducer } from '../store/dispatch.ts'
import { Store } from '../store/store.ts'
import type { ReadableStore, Selector } from '../types.ts'
import { whole } from './selection.ts'
import type { AnyStore, Handle, Untrack } from './types.ts'

type Writer = (...input: unknown[]) => unknown
type AnyHandle = Handle<AnyStore, { dispatch: Writer }>

/** Reads the arguments of `create`: `(initial | store)` or `(reducer, initial | store)`. */
function createHandle(parameters: unknown[]): AnyHandle {
  const hasReducer = parameters.length > 1
  const source = parameters[hasReducer ? 1 : 0]
  if (!hasReducer && typeof source === 'function' && !isStore(source)) fail('create(fn)')
  const store = isStore(source) ? source : new Store(source)
  const writer: Writer = hasReducer
    ? createDispatch(store, parameters[0] as Reducer<unknown, unknown>)
    : (...input) => callWriter(store, 'dispatch' in store ? 'dispatch' : 'setState', ...input)
  return {
    store,
    readOnly: (selector = whole) => selector(store.getState()),
    writeOnly: () => writer,
  }
}

/**
 * The whole of `create` for an adapter whose bind function returns an object.
 *
 * @example
 * export const create = (...parameters) => createBinder(parameters, useStore, untrack)
 */
export function createBinder<Rest extends unknown[], Bound extends object>(
  parameters: unknown[],
  bind: (store: AnyStore, ...rest: Rest) => Bound,
  untrack: Untrack,
): ((...rest: Rest) => Bound) & AnyHandle {
  const handle = createHandle(parameters)
  const writer: Writer = (...input) => untrack(() => handle.writeOnly()(...input))
  const reducerWriters = parameters.length > 1 ? { dispatch: writer } : {}
  const binder = (...rest: Rest): Bound =>
    Object.assign(bind(handle.store, ...rest), reducerWriters)
  return Object.assign(binder, handle, { writeOnly: () => writer })
}

/**
 * The whole of `create` for an adapter whose bind function is a hook that returns the value.
 *
 * @example
 * export const create = (...parameters) => createHook(parameters, useStore)
 */
export function createHook(
  parameters: unknown[],
  useStore: (store: ReadableStore<unknown>, selector?: Selector<unknown, unknown>) => unknown,
): unknown {
  const handle = createHandle(parameters)
  const useSelector = (selector?: Selector<unknown, unknown>): unknown =>
    useStore(handle.store, selector)
  const usePair = (selector?: Selector<unknown, unknown>): unknown[] => [
    useSelector(selector),
    handle.writeOnly(),
  ]
  return Object.assign(usePair, handle, { useSelector })
}
