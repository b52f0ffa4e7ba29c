import { matchParts, MAX_DEPTH, partsOf } from '../equality.ts'
import type { Selector } from '../types.ts'

export interface MarkedSelector<State, Value> extends Selector<State, Value> {
  /** Set by `exact`, to decide in place of the deep comparison whether the last value stays. */
  _keeps?(last: Selection<Value>, result: Value, state: State, version?: number): boolean
}

/** Stands in for a missing selector. The whole state is never compared deeply. */
export function whole<State, Value>(state: State): Value {
  return state as unknown as Value
}

/** What a selector last gave. It holds no state, so an idle view keeps no old one alive. */
export interface Selection<Value> {
  /** Stands for the state that the selector last ran on. See `Feed.versionOf`. */
  version?: number | undefined
  /** The same, as noted by `exact`. It outlasts a change of selector. */
  exactVersion?: number | undefined
  /** What the selector last returned. Kept so that it is not compared deeply a second time. */
  result?: Value | undefined
  /** What the view is given: the earliest of a run of deeply equal results. */
  value?: Value | undefined
  /** The value's content when the view was given it. */
  parts?: unknown[] | undefined
}

/** Runs the selector, and brings `last` up to date. If the selector throws, nothing has changed. */
export function select<State, Value>(
  last: Selection<Value>,
  selector: MarkedSelector<State, Value>,
  state: State,
  version?: number,
): Value {
  const result = selector(state)
  if (!Object.is(result, last.result)) {
    const parts = selector === whole ? undefined : partsOf(result)
    const isKept = selector._keeps
      ? selector._keeps(last, result, state, version)
      : last.parts &&
        matchParts(last.parts, parts, MAX_DEPTH - 1) &&
        // A value that was changed in place no longer holds what the view was given.
        matchParts(last.parts, partsOf(last.value), 0)
    last.result = result
    if (!isKept) {
      last.value = result
      last.parts = parts
    }
  }
  last.version = version
  return last.value!
}
