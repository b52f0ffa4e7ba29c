import { isEqual, matchParts, partsOf } from '../equality.ts'
import { expectFunction } from '../errors.ts'
import type { Selector } from '../types.ts'

export interface MarkedSelector<State, Value> extends Selector<State, Value> {
  /** Set by `exact`: whether a result for an unchanged state is only `shown` built again. */
  _isRepeat?(shown: Value, result: Value, state: State): boolean
}

/** Stands in for a missing selector. The whole state is never compared deeply. */
export function whole<State, Value>(state: State): Value {
  return state as unknown as Value
}

/** A selector, and what it last gave. It holds no state, so an idle view keeps no old one alive. */
export class Selection<State, Value> {
  selector: MarkedSelector<State, Value>
  /** Stands for the state that the selector last ran on. See `Feed.versionOf`. */
  version: number | undefined
  /** What the selector last returned. Kept so that it is not compared deeply a second time. */
  result!: Value
  /** What the view is given: the earliest of a run of deeply equal results. */
  value!: Value
  /** The value's content when the view was given it. */
  parts: unknown[] | undefined

  constructor(selector: Selector<State, Value> = whole, predecessor?: Selection<State, Value>) {
    expectFunction(selector, 'selector')
    Object.assign(this, predecessor)
    this.selector = selector
  }

  /** Runs the selector. If that throws, nothing here has changed. */
  select(state: State, version?: number): Value {
    const { selector } = this
    const result = selector(state)
    if (!Object.is(result, this.result)) {
      const isKept = selector._isRepeat
        ? version && version === this.version && selector._isRepeat(this.value, result, state)
        : // A value that was changed in place may well equal its successor, but the view shows neither.
          selector !== whole &&
          isEqual(this.value, result) &&
          matchParts(this.parts, partsOf(this.value), Object.is)
      this.result = result
      if (!isKept) {
        this.value = result
        this.parts = selector === whole ? undefined : partsOf(result)
      }
    }
    this.version = version
    return this.value
  }
}
