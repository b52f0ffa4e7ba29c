import type { Selector, StateOf } from 'keelstate'
import { createBinder, type Create, type CreateResult, type Handle } from 'keelstate/adapter'
import { untrack } from 'svelte'
import { fromStore, type Bound, type BoundWhole } from './bind.ts'

export interface UseSelector<Source> {
  (): BoundWhole<Source>
  <Value = StateOf<Source>>(selector?: Selector<StateOf<Source>, Value>): Bound<Source, Value>
}

export type Created<Source, Target = Source> = UseSelector<Target> &
  Handle<Source, Target> &
  BoundWhole<Target>

interface Result extends CreateResult {
  result: Created<this['store'], this['target']>
}

/**
 * Makes a Svelte store that can also be called with a selector, from `(initial | store)` or
 * `(reducer, initial | store)`.
 *
 * @example
 * const counter = create({ count: 0 }) // $counter.count
 * const count = counter((state) => state.count) // $count or count.current
 */
export const create = ((...parameters: unknown[]): unknown => {
  const binder = createBinder(parameters, fromStore, untrack)
  return Object.defineProperties(binder, Object.getOwnPropertyDescriptors(binder()))
}) as Create<Result>
