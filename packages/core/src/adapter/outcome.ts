import { expectFunction } from '../errors.ts'
import type { Selector } from '../types.ts'
import { select, whole, type Selection } from './selection.ts'

/**
 * Returns the selected value, or throws what the selector threw. It stays the same function while
 * the selection is unchanged, so a framework's own `===` is right for every value, `NaN` included,
 * and no framework unwraps or awaits the value.
 */
export type Outcome<Value> = () => Value

/** Stands in for the state of a store that cannot be read, such as one whose `compute` throws. */
export class Failure {
  error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

/** A selection that never throws. */
export class SafeSelection<State, Value> implements Selection<Value> {
  version: number | undefined
  exactVersion: number | undefined
  result: Value | undefined
  value: Value | undefined
  parts: unknown[] | undefined
  #selector: Selector<State, Value>
  #success: Outcome<Value> | undefined

  constructor(selector: Selector<State, Value> = whole) {
    expectFunction(selector, 'selector')
    this.#selector = selector
  }

  attempt(state: State, version?: number): Outcome<Value> {
    if (state instanceof Failure) return rethrow(state.error)
    const previous = this.value
    try {
      const value = select(this, this.#selector, state, version)
      if (!this.#success || !Object.is(previous, value)) this.#success = succeed(value)
      return this.#success
    } catch (error) {
      return this.holdError(error)
    }
  }

  /** Is given what the app's code threw. */
  protected holdError(error: unknown): Outcome<never> {
    return rethrow(error)
  }
}

/**
 * Wraps a selector so that it never throws, and keeps its previous result if the new one is deeply
 * equal. An error waits inside the outcome until a view asks for the value.
 *
 * @example
 * const selectFrom = createSelect((state: State) => state.rows.map((row) => row.id))
 * if (selectFrom(store.getState()) !== shown) requestUpdate()
 */
export function createSelect<State, Value = State>(
  selector?: Selector<State, Value>,
): (state: State) => Outcome<Value> {
  const selection = new SafeSelection(selector)
  return (state) => selection.attempt(state)
}

// These are made out here so that an outcome does not keep the state that it came from alive.
function succeed<Value>(value: Value): Outcome<Value> {
  return () => value
}

export function rethrow(error: unknown): Outcome<never> {
  return () => {
    throw error
  }
}
