import { warnIfAsync } from '../development/async-updater.ts'
import { fail } from '../errors.ts'
import { isEqual } from '../utils/equality.ts'
import { expectSynchronous } from '../utils/promises.ts'
import { expectPlainObject, isPlainObject } from '../utils/shapes.ts'
import { GETTERS, type MaybeMarked, type RestoreGetters } from './snapshot.ts'
import type { AnyDerivation } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

export interface Evaluation {
  inputs: unknown[]
  result: unknown
}

/** Creates one store's caches, and returns the function that turns data into a snapshot. */
export function createGetters(
  derivations: Record<string, AnyDerivation>,
  getCurrentState: () => unknown,
): RestoreGetters {
  const snapshots = new WeakSet<object>()
  const evaluating: string[] = []

  function createGetter(name: string): (snapshot: object) => unknown {
    const { selectors, evaluator, _each } = derivations[name] ?? {}
    if (!Array.isArray(selectors) || !evaluator) fail('bad derivation', name)
    if (_each) return _each(name, evaluating, getCurrentState)
    // Two slots, so that reading an old or uncommitted snapshot cannot evict the current one.
    let ofCurrent: Evaluation | undefined
    let ofOther: Evaluation | undefined
    let subject: unknown

    const evaluate = (state: unknown): Evaluation => {
      const outerSubject = subject
      evaluating.push(name)
      try {
        if (subject === state) fail('getter cycle', evaluating.join(' -> '))
        subject = state
        const inputs = selectors.map((selector: (state: unknown) => unknown) => selector(state))
        const known = [ofCurrent, ofOther].find((other) => isEqual(other?.inputs, inputs, 1))
        return known ?? { inputs, result: expectSynchronous(evaluator(...inputs), name) }
      } finally {
        subject = outerSubject
        evaluating.pop()
      }
    }

    // Each snapshot has its own function: it can be destructured, and memoising compilers see
    // a new identity whenever the answer may have changed.
    return (snapshot) => {
      let own: Evaluation | undefined
      return function getter(this: MaybeMarked) {
        // A copy may be a draft that changes in place, so its answer is never kept.
        if (this?.[GETTERS] === restore && !isEqual(this, snapshot, 1)) return evaluate(this).result
        own ??= evaluate(snapshot)
        if (snapshot === getCurrentState()) ofCurrent = own
        else if (own !== ofCurrent) ofOther = own
        return own.result
      }
    }
  }

  const names = Object.keys(derivations)
  const getters = names.map(createGetter)

  function restore<State>(data: State): State {
    if (snapshots.has(data as object)) return data
    // A promise is refused below, before the store's own check for an async updater can see it.
    try {
      if (!(/* @__PURE__ */ isPlainObject(data)) && process.env.NODE_ENV !== 'production') {
        warnIfAsync(undefined, data)
      }
    } catch {}
    const snapshot: Record<PropertyKey, unknown> = {
      ...expectPlainObject(data as object),
      [GETTERS]: restore,
    }
    names.forEach((name, index) => (snapshot[name] = getters[index]!(snapshot)))
    snapshots.add(snapshot)
    return snapshot as State
  }
  restore.names = names
  return restore
}
