import type { Selector, StateOf } from 'keelstate'
import { createBinder } from 'keelstate/adapter'
import type { AnyStore, Create, CreateResult, Handle } from 'keelstate/adapter'
import type { ReactiveElement } from 'lit'
import { StoreController, untrack } from './bind.ts'

export type Select<Source> = <Value = StateOf<Source>>(
  host: ReactiveElement,
  selector?: Selector<StateOf<Source>, Value>,
) => StoreController<Source extends AnyStore ? Source : never, Value>

export type Created<Source, Target = Source> = Select<Target> & Handle<Source, Target>

interface Result extends CreateResult {
  result: Created<this['store'], this['target']>
}

function bind(
  store: AnyStore,
  host: ReactiveElement,
  selector?: Selector<unknown, unknown>,
): object {
  return new StoreController(host, store, selector)
}

/**
 * Makes controllers for one store, from `(initial | store)` or `(reducer, initial | store)`.
 *
 * @example
 * const counter = create({ count: 0 })
 * #count = counter(this, (state) => state.count) // in an element
 */
export const create = ((...parameters: unknown[]): unknown =>
  createBinder(parameters, bind, untrack)) as Create<Result>
