import { isEqual } from '../../../core/src/equality.ts'
import { isPlainObject } from '../../../core/src/shapes.ts'

/**
 * Makes the edit that turned `before` into `after` on `target` instead. It works from the two
 * states, because running an updater or a reducer again would repeat its side effects.
 */
export function rebase(before: unknown, after: unknown, target: unknown): unknown {
  if (isEqual(before, after)) return target
  if (isEqual(before, target)) return after
  // Two different records that were put in one empty place are not blended: the edit stands.
  if (!isPlainObject(before) && idOf(after) !== idOf(target)) return after
  // Otherwise, where there was nothing before, both sides' additions count.
  if (isPlainObject(after) && isPlainObject(target) && isPlainObject(before ?? {})) {
    const [old, fresh, theirs] = [before ?? {}, after, target].map(
      (object) => new Map(Object.entries(object)),
    )
    const merged = Object.fromEntries(rebaseMap(old!, fresh!, theirs!))
    return Object.setPrototypeOf(merged, Object.getPrototypeOf(target))
  }
  if (after instanceof Map && target instanceof Map) {
    return rebaseMap(before instanceof Map ? before : new Map(), after, target)
  }
  if (after instanceof Set && target instanceof Set) {
    return new Set(rebaseList(before instanceof Set ? [...before] : [], [...after], [...target]))
  }
  if (Array.isArray(after) && Array.isArray(target)) {
    const old = Array.isArray(before) ? before : []
    return isTuple(old, after, target) ? after : rebaseList(old, after, target)
  }
  return after
}

function rebaseMap<Key>(
  before: Map<Key, unknown>,
  after: Map<Key, unknown>,
  target: Map<Key, unknown>,
): Map<Key, unknown> {
  const result = new Map(target)
  for (const key of before.keys()) if (!after.has(key)) result.delete(key)
  for (const [key, value] of after) {
    if (before.has(key) && isEqual(before.get(key), value)) continue
    result.set(key, target.has(key) ? rebase(before.get(key), value, target.get(key)) : value)
  }
  return result
}

/** A pair of coordinates is one value: adding one side's numbers to the other's would break it. */
function isTuple(...lists: unknown[][]): boolean {
  return lists.every((list) => list.length === lists[0]!.length && !list.some(isPlainObject))
}

function idOf(item: unknown): unknown {
  return isPlainObject(item) ? item.id : undefined
}

/** The items of `list` that are left after each item of `others` has cancelled one equal to it. */
function without(list: unknown[], others: unknown[]): unknown[] {
  const counts = new Map<unknown, number>()
  for (const item of others) counts.set(item, (counts.get(item) ?? 0) + 1)
  // Most items are the same objects on both sides, which spares them the comparison by content.
  const strangers = list.filter((item) => {
    const count = counts.get(item) ?? 0
    if (count > 0) counts.set(item, count - 1)
    return count === 0
  })
  const unmatched = [...counts].flatMap(([item, count]) => Array<unknown>(count).fill(item))
  return strangers.filter((item) => {
    const index = unmatched.findIndex((other) => isEqual(item, other))
    if (index >= 0) unmatched.splice(index, 1)
    return index < 0
  })
}

function rebaseList(before: unknown[], after: unknown[], target: unknown[]): unknown[] {
  const result = [...target]
  const added = without(after, before)

  for (const item of without(before, after)) {
    const hasSameId = (other: unknown): boolean =>
      idOf(item) !== undefined && idOf(other) === idOf(item)
    let index = result.findIndex((other) => isEqual(item, other))
    if (index < 0) index = result.findIndex(hasSameId)
    if (index < 0) continue
    // An item that was edited keeps its place.
    let successor = added.findIndex(hasSameId)
    if (successor < 0 && idOf(item) === undefined && before.length === after.length) {
      successor = added.indexOf(after[before.indexOf(item)])
    }
    if (successor < 0) result.splice(index, 1)
    else result[index] = rebase(item, added.splice(successor, 1)[0], result[index])
  }

  // What both sides added counts once, so code that seeds a list at each start does not grow it.
  const missing = added.length > 0 ? without(added, without(target, before)) : []
  const isPrepended = added.includes(after[0]) && !added.includes(after.at(-1))
  return isPrepended ? [...missing, ...result] : [...result, ...missing]
}
