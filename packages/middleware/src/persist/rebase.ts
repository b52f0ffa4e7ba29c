import { isEqual } from '../../../core/src/equality.ts'
import { isPlainObject } from '../../../core/src/shapes.ts'
import { followOrder, hasId, includesInOrder, isPrimitive, isSameId, without } from './lists.ts'

/**
 * Where the data under an edit came from. A `tab` changed the same data as the edit did, so in a
 * conflict the edit wins, as the later write. `late` data is what the edit was made in place of:
 * its writer saw only defaults, which must not push that data out.
 */
export type Source = 'tab' | 'late'

/**
 * Makes the edit that turned `before` into `after` on `target` instead. It works from the two
 * states, because running an updater or a reducer again would repeat its side effects.
 */
export function rebase(before: unknown, after: unknown, target: unknown, source: Source): unknown {
  if (isEqual(before, after)) return target
  if (isEqual(before, target)) return after
  if (isPlainObject(before) && isPlainObject(after) && isPlainObject(target)) {
    // Fields never cross from one record to another. A default is no record of its own: it stood
    // in for the stored one, even if its id was made up at start-up.
    if (!isSameId(before, after)) return after
    if (source === 'tab' && !isSameId(before, target)) return after
    const [old, fresh, theirs] = [before, after, target].map(
      (object) => new Map(Object.entries(object)),
    )
    const merged = Object.fromEntries(rebaseMap(old!, fresh!, theirs!, source))
    return Object.setPrototypeOf(merged, Object.getPrototypeOf(target))
  }
  // The first addition to a collection that has no default must not drop the stored items.
  if (source === 'late') before ??= emptyLike(after)
  if (before instanceof Map && after instanceof Map && target instanceof Map) {
    return rebaseMap(before, after, target, source)
  }
  if (before instanceof Set && after instanceof Set && target instanceof Set) {
    const hasOnlyKeys = [...before, ...after, ...target].every(isPrimitive)
    const merge = hasOnlyKeys ? rebaseItems : rebaseList
    return new Set(merge([...before], [...after], [...target], source))
  }
  if (Array.isArray(before) && Array.isArray(after) && Array.isArray(target)) {
    return rebaseList(before, after, target, source)
  }
  return after
}

/** True if all are objects that name no record. */
function areDictionaries(...values: unknown[]): boolean {
  return values.every((value) => isPlainObject(value) && !hasId(value))
}

function emptyLike(value: unknown): unknown {
  if (value instanceof Map) return new Map()
  if (value instanceof Set) return new Set()
  return Array.isArray(value) ? [] : undefined
}

function rebaseMap<Key>(
  before: Map<Key, unknown>,
  after: Map<Key, unknown>,
  target: Map<Key, unknown>,
  source: Source,
): Map<Key, unknown> {
  const result = new Map(target)
  for (const key of before.keys()) if (!after.has(key)) result.delete(key)
  for (const [key, value] of after) {
    if (before.has(key) && isEqual(before.get(key), value)) continue
    // Under a key that has no default, the edit's fields are additions to the stored ones.
    const isAddition =
      source === 'late' && !before.has(key) && areDictionaries(value, target.get(key))
    const old = isAddition ? {} : before.get(key)
    result.set(key, target.has(key) ? rebase(old, value, target.get(key), source) : value)
  }
  return result
}

/** Merges item by item where it is clear which item is which. Otherwise the edit's list wins. */
function rebaseList(
  before: unknown[],
  after: unknown[],
  target: unknown[],
  source: Source,
): unknown[] {
  if ([before, after, target].every((list) => list.every(hasId))) {
    const rows = rebaseItems(before, after, target, source)
    return source === 'tab' ? followOrder(before, after, rows) : rows
  }
  if (source === 'late') {
    return isFixed(before, after, target) ? after : rebaseItems(before, after, target, source)
  }
  if (includesInOrder(after, before)) return rebaseItems(before, after, target, source)
  const hasOnlyGrown = includesInOrder(target, before)
  // A string that is not in `target` is gone. A row that is not may be there in an edited form.
  if (
    includesInOrder(before, after) &&
    (hasOnlyGrown || without(before, after).every(isPrimitive))
  ) {
    return rebaseItems(before, after, target, source)
  }
  // With the sides swapped, the other tab's additions join the edit's list, which keeps its order.
  return hasOnlyGrown ? rebaseItems(before, target, after, source) : after
}

/**
 * A pair of coordinates is one value, and so is a fixed set of rows of which both sides changed the
 * same one: adding one side's items to the other's would break it.
 */
function isFixed(before: unknown[], after: unknown[], target: unknown[]): boolean {
  if (after.length !== before.length || target.length !== before.length) return false
  if (![...before, ...after, ...target].some(isPlainObject)) return true
  return without(without(before, after), target).some((item) => !hasId(item))
}

function rebaseItems(
  before: unknown[],
  after: unknown[],
  target: unknown[],
  source: Source,
): unknown[] {
  const result = [...target]
  const added = without(after, before)

  for (const item of without(before, after)) {
    const isSameRow = (other: unknown): boolean => hasId(item) && isSameId(item, other)
    let index = result.findIndex((other) => isEqual(item, other))
    if (index < 0) index = result.findIndex(isSameRow)
    if (index < 0) continue
    // An item that was edited keeps its place.
    let successor = added.findIndex(isSameRow)
    if (successor < 0 && !hasId(item) && before.length === after.length) {
      successor = added.indexOf(after[before.indexOf(item)])
    }
    if (successor < 0) result.splice(index, 1)
    else result[index] = rebase(item, added.splice(successor, 1)[0], result[index], source)
  }

  // What both sides added counts once, so code that seeds a list at each start does not grow it.
  const missing = added.length > 0 ? without(added, without(target, before)) : []
  const isPrepended = added.includes(after[0]) && !added.includes(after.at(-1))
  return isPrepended ? [...missing, ...result] : [...result, ...missing]
}
