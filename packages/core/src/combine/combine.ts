import { expectFunction, fail } from '../errors.ts'
import type { ReadonlyFocus } from '../focus/types.ts'
import type { ServerAware } from '../server/server-state.ts'
import { isStore } from '../shapes.ts'
import type { ReadableStore, StateOf } from '../types.ts'
import { Audience } from './audience.ts'
import { createFormula, type Formula, type Source } from './formula.ts'
import { CURRENT, evaluate, Failure, INITIAL, SERVER, type Moment } from './evaluate.ts'

/** By `getState`, which a proxy or a copy of a combined store has too. */
const formulas = /* @__PURE__ */ new WeakMap<object, Formula>()

/**
 * A read-only store whose state is computed from other stores'. It computes when it is read and a
 * source has changed, and subscribes to its sources only while it has listeners.
 *
 * @example
 * const total = combine([cart, prices], (cart, prices) => sum(cart, prices))
 */
export function combine<const Stores extends readonly ReadableStore<unknown>[], Result>(
  stores: Stores,
  compute: (...states: { -readonly [Index in keyof Stores]: StateOf<Stores[Index]> }) => Result,
): ReadonlyFocus<Result>
export function combine(
  stores: readonly Source[],
  compute: (...states: unknown[]) => unknown,
): ReadonlyFocus<unknown> {
  if (!Array.isArray(stores)) fail('bad combine')
  const sources = Array.from(stores as Source[], (store, index) =>
    isStore(store) ? store : fail('not a store', `source ${index} of combine`),
  )
  expectFunction(compute, 'compute')
  const formula = createFormula(sources, compute, (store) => formulas.get(store.getState))
  let audience: Audience | undefined
  const store: ReadonlyFocus<unknown> & ServerAware<unknown> = {
    getState: () => read(formula, CURRENT),
    getInitialState: () => read(formula, INITIAL),
    subscribe: (listener) => (audience ??= new Audience(formula)).add(listener),
    _serverState: () => read(formula, SERVER),
  }
  formulas.set(store.getState, formula)
  return store
}

function read(formula: Formula, moment: Moment): unknown {
  const { outcome } = evaluate(formula, moment)
  if (outcome instanceof Failure) throw outcome.error
  return outcome
}
