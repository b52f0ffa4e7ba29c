import type { Selector, StateOf } from 'keelstate'
import { createBinder, type Create, type CreateResult, type Handle } from 'keelstate/adapter'
import { useStore, type Bound } from './bind.ts'
import { runWriter } from './schedule.ts'

export type UseSelector<Source> = <Value = StateOf<Source>>(
  selector?: Selector<StateOf<Source>, Value>,
) => Bound<Source, Value>

export type Created<Source, Target = Source> = UseSelector<Target> & Handle<Source, Target>

interface Result extends CreateResult {
  result: Created<this['store'], this['target']>
}

/**
 * Makes a primitive for one store, from `(initial | store)` or `(reducer, initial | store)`.
 *
 * @example
 * const useCounter = create({ count: 0 })
 * const { state: count, setState } = useCounter((state) => state.count)
 */
export const create = ((...parameters: unknown[]): unknown =>
  createBinder(parameters, useStore, runWriter)) as Create<Result>
