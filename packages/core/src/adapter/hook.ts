import type { ReadableStore, Selector, StateOf } from '../types.ts'
import type { CreateResult } from './create-types.ts'
import { createHandle } from './handle.ts'
import type { Handle, WriterOf } from './types.ts'

export type UseSelector<Source> = <Value = StateOf<Source>>(
  selector?: Selector<StateOf<Source>, Value>,
) => Value

/** What `create` returns in a framework with hooks. */
export interface StoreHook<Source, Target = Source> extends Handle<Source, Target> {
  <Value = StateOf<Source>>(selector?: Selector<StateOf<Source>, Value>): [Value, WriterOf<Target>]
  useSelector: UseSelector<Source>
}

export interface HookResult extends CreateResult {
  result: StoreHook<this['store'], this['target']>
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
