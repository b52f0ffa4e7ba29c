import { expectFunction } from '../errors.ts'
import type { Selector, Subscribable } from '../types.ts'
import { matchParts, MAX_DEPTH, partsOf } from '../utils/equality.ts'

export interface MarkedSelector<State, Value> extends Selector<State, Value> {
  /** Set by `exact`, to decide in place of the deep comparison whether the last value stays. */
  _keeps?(last: Selection<Value>, result: Value, state: State, version?: number): boolean
}

/** Stands in for a missing selector. The whole state is never compared deeply. */
export function whole<State, Value>(state: State): Value {
  return state as unknown as Value
}

/** A selector, and what it last gave. It holds no state, so an idle view keeps no old one alive. */
export class Selection<Value> {
  selector: MarkedSelector<never, Value>
  /** What the selector last returned. Kept so that it is not compared deeply a second time. */
  result: Value | undefined
  /** Stands for the state that the selector last ran on. See `Loop.versionOf`. */
  version: number | undefined
  /** What the view is given: the earliest of a run of deeply equal results. */
  value: Value | undefined
  /** The value's content when the view was given it. */
  parts: unknown[] | undefined
  /** The version as noted by `exact`. It outlasts a change of selector. */
  exactVersion: number | undefined

  constructor(selector: Selector<never, Value> = whole) {
    expectFunction(selector, 'selector')
    this.selector = selector
  }

  /** Runs the selector, and gives the value to show. If the selector throws, nothing has changed. */
  select(state: unknown, version?: number): Value {
    const { selector } = this
    const result = selector(state as never)
    if (!Object.is(result, this.result)) takeResult(this, result, state, version)
    this.version = version
    return this.value!
  }
}

/** Notes a new result, which becomes the value unless the two are equal. */
function takeResult<Value>(
  last: Selection<Value>,
  result: Value,
  state: unknown,
  version?: number,
): void {
  const { selector } = last
  const parts = selector === whole ? undefined : partsOf(result)
  const isKept = selector._keeps
    ? selector._keeps(last, result, state as never, version)
    : last.parts &&
      matchParts(last.parts, parts, MAX_DEPTH - 1) &&
      // A value that was changed in place no longer holds what the view was given.
      matchParts(last.parts, partsOf(last.value), 0)
  last.result = result
  if (isKept) return
  last.value = result
  last.parts = parts
}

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

/** The store's state, or a `Failure`. That is `previous` for as long as the error is the same. */
export function stateOrFailure(
  store: Pick<Subscribable<unknown>, 'getState'>,
  previous?: unknown,
): unknown {
  try {
    return store.getState()
  } catch (error) {
    return previous instanceof Failure && previous.error === error ? previous : new Failure(error)
  }
}

/** A selection that never throws: an error waits in the outcome until a view asks for the value. */
export class SafeSelection<Value> extends Selection<Value> {
  #success: Outcome<Value> | undefined
  #onError: ((error: unknown) => void) | undefined

  constructor(selector?: Selector<never, Value>, onError?: (error: unknown) => void) {
    super(selector)
    this.#onError = onError
  }

  attempt(state: unknown, version?: number): Outcome<Value> {
    if (state instanceof Failure) return rethrow(state.error)
    const previous = this.value
    try {
      const value = this.select(state, version)
      if (!this.#success || !Object.is(previous, value)) this.#success = succeed(value)
      return this.#success
    } catch (error) {
      return this.holdError(error)
    }
  }

  /** Is given what the app's code threw. */
  protected holdError(error: unknown): Outcome<never> {
    this.#onError?.(error)
    return rethrow(error)
  }
}

/**
 * Wraps a selector so that it never throws, and keeps its previous result if the new one is deeply
 * equal. An error waits inside the outcome until a view asks for the value. `onError` sees
 * it first, and may throw it at once, as is needed where a framework suspends by throwing.
 *
 * @example
 * const selectFrom = createSelect((state: State) => state.rows.map((row) => row.id))
 * if (selectFrom(store.getState()) !== shown) requestUpdate()
 */
export function createSelect<State, Value = State>(
  selector?: Selector<State, Value>,
  onError?: (error: unknown) => void,
): (state: State) => Outcome<Value> {
  const selection = new SafeSelection(selector, onError)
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
