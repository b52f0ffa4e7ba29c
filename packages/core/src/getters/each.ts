import { fail } from '../errors.ts'
import type { Selector } from '../types.ts'
import { isEqual } from '../utils/equality.ts'
import { expectSynchronous } from '../utils/promises.ts'
import type { Evaluation } from './cache.ts'
import { Slots, type Slot } from './slots.ts'
import { GETTERS, type MaybeMarked } from './snapshot.ts'
import type { EachDerivation, ResultsOf, Synchronous } from './types.ts'

type Evaluator = (...inputs: unknown[]) => unknown
type EachSelector = (state: unknown, argument: unknown) => unknown

/**
 * Declares a getter with one argument, which its selectors get second. Each argument has a cache of
 * its own, so an edit of one row evaluates one row again.
 *
 * @example
 * getLine: deriveEach([(s, id) => s.byId[id], (s) => s.rate], (row, rate) => row.price * rate)
 */
export function deriveEach<
  State,
  Argument,
  Selectors extends ((state: State, argument: Argument) => unknown)[],
  Result,
>(
  selectors: [...Selectors] & { 0?: (state: State, argument: Argument) => unknown },
  evaluator: (...inputs: ResultsOf<Selectors>) => Result & Synchronous<Result, Selectors>,
): EachDerivation<State, Argument, Result> {
  const isWellFormed =
    Array.isArray(selectors) &&
    [...selectors, evaluator].every((part) => typeof part === 'function')
  if (!isWellFormed) fail('bad deriveEach')
  return {
    selectors,
    evaluator: evaluator as () => Result,
    _each: (name, evaluating, getCurrentState) => {
      const evaluate = createEvaluate(
        selectors as EachSelector[],
        evaluator as Evaluator,
        name,
        evaluating,
      )
      const slots = new Slots()
      return (snapshot) => createGetter(snapshot, evaluate, slots, getCurrentState)
    },
  }
}

type Evaluate = (state: unknown, argument: unknown, slot: Slot | undefined) => Evaluation

function createEvaluate(
  selectors: EachSelector[],
  evaluator: Evaluator,
  name: string,
  evaluating: string[],
): Evaluate {
  // A getter may ask itself about another argument, as for the children of a tree's node.
  const calls: { state: unknown; argument: unknown }[] = []
  return (state, argument, slot) => {
    const isCycle = calls.some((call) => call.state === state && Object.is(call.argument, argument))
    evaluating.push(name)
    calls.push({ state, argument })
    try {
      if (isCycle) fail('getter cycle', evaluating.join(' -> '))
      const inputs = selectors.map((selector) => selector(state, argument))
      if (fits(slot?.ofCurrent, inputs)) return slot.ofCurrent
      if (fits(slot?.ofOther, inputs)) return slot.ofOther
      return { inputs, result: expectSynchronous(evaluator(...inputs), name) }
    } finally {
      calls.pop()
      evaluating.pop()
    }
  }
}

function fits(evaluation: Evaluation | undefined, inputs: unknown[]): evaluation is Evaluation {
  return !!evaluation?.inputs.every((input, index) => Object.is(input, inputs[index]))
}

function createGetter(
  snapshot: NonNullable<MaybeMarked>,
  evaluate: Evaluate,
  slots: Slots,
  getCurrentState: () => unknown,
): Selector<unknown, unknown> {
  /** What this state has answered, so that it gives the same reference however old it is. */
  let answers: Map<unknown, Evaluation> | undefined
  return function getter(this: MaybeMarked, argument) {
    // A copy may be a draft that changes in place, so its answer is never kept.
    const isCopy = this !== snapshot && this?.[GETTERS] === snapshot[GETTERS]
    if (isCopy && !isEqual(this, snapshot, 1))
      return evaluate(this, argument, slots.find(argument)).result
    if (!answers) slots.noteState(getCurrentState() as object)
    answers ??= new Map()
    let own = answers.get(argument)
    if (!own) {
      own = evaluate(snapshot, argument, slots.find(argument))
      slots.makeRoom(answers, snapshot)
      answers.set(argument, own)
    }
    slots.keep(argument, own, snapshot === getCurrentState())
    return own.result
  }
}
