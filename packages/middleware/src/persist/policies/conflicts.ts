import { isPlainObject } from 'keelstate/plugin'
import { describe } from '../causes.ts'
import type { Versions } from '../types.ts'
import { isPrimitive } from '../values.ts'
import { startReview, type Review } from './disputes.ts'
import { takeFields } from './fields.ts'
import { dropsAdditions } from './losses.ts'
import { fromEntries, type Names } from './names.ts'
import { rebase, type Merge } from './rebase.ts'

/** Ends a walk through cyclic data. */
const MAX_DEPTH = 20

interface Rules {
  /** Gives the state to commit in place of a candidate, or throws to refuse it. */
  check: (state: unknown) => unknown
  resolve: ((versions: Versions<unknown>) => unknown) | undefined
  pick: (state: unknown) => unknown
  defaults: unknown
}

export interface Outcome {
  /** The other writer's state, and then the state after each edit on top of it. */
  states: unknown[]
  /** Why something that the other writer did is not in the result. */
  conflict?: unknown
}

/** Edits stay apart: one that adds an item and one that removes it are not the same as none. */
export function replay(states: unknown[], theirs: unknown, merge: Merge): unknown[] {
  let target = theirs
  return states.map((state, index) =>
    index === 0 ? target : (target = rebase(states[index - 1], state, target, merge)),
  )
}

/**
 * Puts unsaved edits on top of another writer's state. If the merge fails, the edits win in the
 * fields that both sides changed, at any depth and then at the top, and failing that, whole.
 */
export function reconcile(
  states: unknown[],
  theirs: unknown,
  merge: Merge,
  { check, resolve, pick, defaults }: Rules,
): Outcome {
  const { names, isLate } = merge
  const [base, mine] = [states[0], states[states.length - 1]]
  const sides = [base, mine, theirs]
  const isConcurrent = !names.same(base, theirs)
  const dispute = new Error(describe('both changed'))
  let review: Review | undefined

  function accept(state: unknown): unknown {
    if (isConcurrent) {
      review ??= startReview(
        [...sides, defaults].map((each) => pick(each)),
        merge,
      )
      if (!review.accepts(pick(state))) throw dispute
    }
    return check(state)
  }

  // The review must also know the counters as the edits leave them together, not only one by one.
  if (states.length > 2 || resolve) rebase(base, mine, theirs, merge)
  let cause: unknown
  try {
    if (resolve && isConcurrent) {
      const resolved = resolve({ base, mine, theirs })
      if (resolved !== undefined && !(resolved instanceof Promise)) {
        return { states: [theirs, check(resolved)] }
      }
      throw new TypeError(describe('bad resolve'))
    }
    const merged = replay(states, theirs, merge)
    const result = accept(merged.pop())
    const isLoss = merge.hasCollided || dropsAdditions(base, theirs, result, names, false)
    // After a conflict the edits become one, lest the first of them set a counter back again.
    const earlier = isLoss || merge.followsConflict ? [theirs] : merged
    return { states: [...earlier, result], conflict: isLoss ? dispute : undefined }
  } catch (error) {
    cause = error ?? dispute
  }

  // Two new records under one id show as no collision if they are in different lists.
  merge.hasCollided ||= cause === dispute
  const byTopField = preferMine(sides, 1, names)
  const fallbacks = [
    () => preferMine(sides, MAX_DEPTH, names),
    () => byTopField,
    // A record is whole only with every field that has a part in it.
    () => takeFields(byTopField, mine, (field) => [mine, theirs].map(field).some(review!.hasFault)),
  ]
  let result = mine
  for (const fallback of fallbacks) {
    try {
      result = accept(fallback())
      break
    } catch {}
  }
  // Data that arrived late was never seen, and a `resolve` that fails must not do so in silence.
  const isLoss =
    isLate || resolve || merge.hasCollided || dropsAdditions(base, theirs, result, names, true)
  return { states: [theirs, result], conflict: isLoss ? cause : undefined }
}

/** Given the base, mine and theirs, takes each field from the side that changed it, mine first. */
function preferMine(sides: unknown[], depth: number, names: Names): unknown {
  const [base, mine, theirs] = sides
  if (names.same(base, mine)) return theirs
  if (depth === 0 || names.same(base, theirs) || !sides.every(isPlainObject)) return mine
  if (!names.sameId(base, mine) || !names.sameId(base, theirs) || names.isCycle(mine)) return mine
  const [old, own, other] = sides.map(names.entriesOf)
  const result = new Map<unknown, unknown>()
  for (const key of new Set([...own!.keys(), ...other!.keys()])) {
    const field = [old!.get(key), own!.get(key), other!.get(key)]
    const value = preferMine(field, depth - 1, names)
    if (value !== undefined || (own!.has(key) && other!.has(key))) result.set(key, value)
  }
  return fromEntries(result, mine)
}

/**
 * `target`, with each primitive that the edit from `before` to `after` set in one of its objects.
 * After a sign-out, any other edit might bring back the data that it was made to.
 */
export function primitiveEdits(
  before: unknown,
  after: unknown,
  target: unknown,
  depth: number = MAX_DEPTH,
): unknown {
  if (Object.is(before, after)) return target
  if (isPrimitive(after)) return after
  if (depth === 0 || !isPlainObject(before) || !isPlainObject(after) || !isPlainObject(target))
    return target
  const fields = Object.keys(target).map((key) => [
    key,
    primitiveEdits(before[key], after[key], target[key], depth - 1),
  ])
  return Object.fromEntries(fields)
}
