import { isPlainObject } from 'keelstate/plugin'
import type { Versions } from '../types.ts'
import { dropsAdditions, isDoubled, sharesIds } from './losses.ts'
import { fromEntries, isPrimitive, type Names } from './names.ts'
import { rebase, type Merge } from './rebase.ts'

/** Ends a walk through cyclic data. */
const MAX_DEPTH = 20

/** Gives the state to commit in place of a candidate, or throws to refuse it. */
type Check = (state: unknown) => unknown

export interface Outcome {
  /** The other writer's state, and then the state after each edit on top of it. */
  states: unknown[]
  /** Why something that the other writer added is not in the result. */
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
  check: Check,
  resolve: ((versions: Versions<unknown>) => unknown) | undefined,
): Outcome {
  const { names, isLate } = merge
  const versions = { base: states[0], mine: states[states.length - 1], theirs }

  const collision = (): Error => new Error('Both added a record with the same id.')

  function accept(state: unknown): unknown {
    if (sharesIds(versions, state, merge)) throw collision()
    if (!isDoubled(versions, state, names)) return check(state)
    throw new Error('Both moved one item, each to another list.')
  }

  function conclude(merged: unknown[], cause: unknown, isStrict: boolean): Outcome {
    const result = merged[merged.length - 1]
    const isLoss = dropsAdditions(versions.base, theirs, result, names, isStrict)
    return { states: merged, conflict: isLoss ? cause : undefined }
  }

  let cause: unknown
  try {
    if (resolve && !names.same(versions.base, theirs)) {
      const resolved = resolve(versions)
      if (resolved !== undefined && !(resolved instanceof Promise)) {
        return { states: [theirs, check(resolved)] }
      }
      throw new TypeError('`resolve` must return the whole state, at once.')
    }
    const merged = replay(states, theirs, merge)
    merged.push(accept(merged.pop()))
    if (merge.hasCollided) return conclude(merged, collision(), true)
    return conclude(merged, new Error('Both changed a value that cannot be merged.'), false)
  } catch (error) {
    cause = error ?? new Error('The merge failed.')
  }

  let result = versions.mine
  for (const depth of [MAX_DEPTH, 1]) {
    try {
      result = accept(preferMine(versions, depth, names))
      break
    } catch {}
  }
  // Data that arrived late was never seen, and a `resolve` that fails must not do so in silence.
  if (isLate || resolve) return { states: [theirs, result], conflict: cause }
  return conclude([theirs, result], cause, true)
}

/** Takes each field from the side that changed it, and from `mine` if both did. */
function preferMine(
  { base, mine, theirs }: Versions<unknown>,
  depth: number,
  names: Names,
): unknown {
  if (names.same(base, mine)) return theirs
  const sides = [base, mine, theirs]
  if (depth === 0 || names.same(base, theirs) || !sides.every(isPlainObject)) return mine
  if (!names.sameId(base, mine) || !names.sameId(base, theirs) || names.isCycle(mine)) return mine
  const [old, own, other] = sides.map((side) => names.entriesOf(side)!)
  const result = new Map<unknown, unknown>()
  for (const key of new Set([...own!.keys(), ...other!.keys()])) {
    const field = { base: old!.get(key), mine: own!.get(key), theirs: other!.get(key) }
    // A dictionary in which both added one record is as much in conflict as a list would be.
    const isRival = !old!.has(key) && isPlainObject(field.mine) && isPlainObject(field.theirs)
    if (isRival && depth > 1 && !names.same(field.mine, field.theirs)) return mine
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
