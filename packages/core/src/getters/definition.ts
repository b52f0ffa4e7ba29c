import { commitStepsOf } from '../store/commit.ts'
import { createDispatch } from '../store/dispatch.ts'
import { Store } from '../store/store.ts'
import type { Selector } from '../types.ts'
import { createGetters } from './cache.ts'
import { toPlainReducer } from './reducer.ts'
import type {
  Accepted,
  AnyDerivation,
  DefinedStore,
  Definition,
  DefinitionReducer,
  Derivation,
  Dispatcher,
  ResultsOf,
  Synchronous,
} from './types.ts'

/**
 * Declares a kind of store, with cached getters and a reducer. Each call of the result makes a
 * store with caches of its own.
 *
 * @example
 * const newCart = newStoreDef<{ prices: number[]; getCount: () => number }>({
 *   derivations: { getCount: { selectors: [(s) => s.prices], evaluator: (prices) => prices.length } },
 * })
 * newCart({ prices: [3, 4] }).getState().getCount() // 2
 */
export function newStoreDef<State, Action = unknown>(
  definition: Definition<State, Action> & { reducer: DefinitionReducer<State, Action> },
): (initial: Accepted<State>) => DefinedStore<State> & Dispatcher<Action>
export function newStoreDef<State, Action = unknown>(
  definition: Definition<State, Action>,
): (initial: Accepted<State>) => DefinedStore<State>
export function newStoreDef({
  derivations,
  reducer,
}: {
  derivations?: object | undefined
  reducer?: DefinitionReducer<object, unknown> | undefined
}): (initial: object) => Store<object> {
  return (initial) => {
    const restore =
      derivations &&
      createGetters(derivations as Record<string, AnyDerivation>, () => store.getState())
    const store: Store<object> & Partial<Dispatcher<unknown>> = new Store(
      restore ? restore(initial) : initial,
    )
    if (restore) commitStepsOf(store).addGetters = restore
    if (reducer) store.dispatch = createDispatch(store, toPlainReducer(store, reducer))
    return store
  }
}

/**
 * Builds a derivation, inferring the evaluator's arguments from the selectors.
 *
 * @example
 * derivations: { getCount: derive([(s) => s.prices], (prices) => prices.length) }
 */
export function derive<State, Selectors extends Selector<State, unknown>[], Result>(
  selectors: [...Selectors],
  evaluator: (...inputs: ResultsOf<Selectors>) => Result & Synchronous<Result, Selectors>,
): Derivation<State, Result> {
  return { selectors, evaluator: evaluator as (...inputs: unknown[]) => Result }
}
