import { isEqual } from '../equality.ts'
import { expectFunction } from '../errors.ts'
import type { Selector } from '../types.ts'

export interface Selection<Value> {
  /** What the selector last returned. Kept so that it is not compared deeply a second time. */
  result: Value
  /** What the view is given: the earliest of a run of deeply equal results. */
  value: Value
}

/** Stands in for a missing selector. The whole state is never compared deeply. */
export function whole<State, Value>(state: State): Value {
  return state as unknown as Value
}

export function select<State, Value>(
  state: State,
  selector: Selector<State, Value>,
  previous: Selection<Value> | undefined,
): Selection<Value> {
  const result = selector(state)
  if (previous && Object.is(previous.result, result)) return previous
  const keep = previous && selector !== whole && isEqual(previous.value, result)
  return { result, value: keep ? previous.value : result }
}

/**
 * Returns the selected value, or throws what the selector threw. It stays the same function while
 * the selection is unchanged, so a framework's own `===` is right for every value, `NaN` included,
 * and no framework unwraps or awaits the value.
 */
export type Outcome<Value> = () => Value

/**
 * Wraps a selector so that it never throws, and keeps its previous result if the new one is deeply
 * equal. An error waits inside the outcome until a view asks for the value.
 *
 * @example
 * const selectFrom = createSelect((state: State) => state.rows.map((row) => row.id))
 * if (selectFrom(store.getState()) !== shown) requestUpdate()
 */
export function createSelect<State, Value = State>(
  selector: Selector<State, Value> = whole,
): (state: State) => Outcome<Value> {
  expectFunction(selector, 'selector')
  let selection: Selection<Value> | undefined
  let outcome: Outcome<Value> | undefined
  return (state) => {
    try {
      const previous = selection
      selection = select(state, selector, previous)
      if (!outcome || !Object.is(previous?.value, selection.value))
        outcome = succeed(selection.value)
      return outcome
    } catch (error) {
      return rethrow(error)
    }
  }
}

// These are made out here so that an outcome does not keep the state that it came from alive.
function succeed<Value>(value: Value): Outcome<Value> {
  return () => value
}

function rethrow(error: unknown): Outcome<never> {
  return () => {
    throw error
  }
}
