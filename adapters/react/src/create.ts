import { createHook, type Create, type HookResult } from 'keelstate/adapter'
import { useStore } from './bind.ts'

/**
 * Makes a hook for one store, from `(initial | store)` or `(reducer, initial | store)`.
 *
 * @example
 * const useCounter = create({ count: 0 })
 * const [count, setState] = useCounter((state) => state.count)
 */
export const create = ((...parameters: unknown[]) =>
  createHook(parameters, useStore)) as Create<HookResult>
