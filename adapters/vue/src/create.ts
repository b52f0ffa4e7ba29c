import type { Selector, StateOf } from 'keelstate'
import { createBinder, type Create, type CreateResult, type Handle } from 'keelstate/adapter'
import type { Ref } from 'vue'
import { useStore, type Bound, type WholeRef } from './bind.ts'
import { untrack } from './reactivity.ts'

export interface UseSelector<Source> {
  (): Bound<Source, WholeRef<Source>>
  <Value = StateOf<Source>>(
    selector?: Selector<StateOf<Source>, Value>,
  ): Bound<Source, Readonly<Ref<Value>>>
}

export type Created<Source, Target = Source> = UseSelector<Target> & Handle<Source, Target>

interface Result extends CreateResult {
  result: Created<this['store'], this['target']>
}

/**
 * Makes a composable for one store, from `(initial | store)` or `(reducer, initial | store)`.
 *
 * @example
 * const useCounter = create({ count: 0 })
 * const { state: count, setState } = useCounter((state) => state.count)
 */
export const create = ((...parameters: unknown[]): unknown =>
  createBinder(parameters, useStore, untrack)) as Create<Result>
