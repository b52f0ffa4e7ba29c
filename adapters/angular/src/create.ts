import { untracked } from '@angular/core'
import type { Selector, StateOf } from 'keelstate'
import { createBinder, type Create, type CreateResult, type Handle } from 'keelstate/adapter'
import { connectStore, type Bound, type BoundWhole, type ConnectOptions } from './bind.ts'

export interface InjectSelector<Source> {
  (selector?: undefined, options?: ConnectOptions): BoundWhole<Source>
  <Value = StateOf<Source>>(
    selector?: Selector<StateOf<Source>, Value>,
    options?: ConnectOptions,
  ): Bound<Source, Value>
}

export type Created<Source, Target = Source> = InjectSelector<Target> & Handle<Source, Target>

interface Result extends CreateResult {
  result: Created<this['store'], this['target']>
}

/**
 * Makes a connect function for one store, from `(initial | store)` or `(reducer, initial | store)`.
 *
 * @example
 * const injectCounter = create({ count: 0 })
 * class Counter { readonly count = injectCounter((state) => state.count).state }
 */
export const create = ((...parameters: unknown[]): unknown =>
  createBinder(parameters, connectStore, untracked)) as Create<Result>
