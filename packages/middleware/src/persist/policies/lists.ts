import { isEqual, isPlainObject } from 'keelstate/plugin'
import { isPrimitive } from '../values.ts'
import { hasId, type Entries, type Names } from './names.ts'

/** A list before an edit, after it, and as another writer left it. */
export type Lists = [before: unknown[], after: unknown[], target: unknown[]]

/** The items of `list` that are left after each item of `others` has cancelled one equal to it. */
function without(list: unknown[], others: unknown[], names: Names): unknown[] {
  const counts = new Map<number, number>()
  for (const name of others.map(names.of)) counts.set(name, (counts.get(name) ?? 0) + 1)
  return list.filter((item) => {
    const count = counts.get(names.of(item)) ?? 0
    counts.set(names.of(item), count - 1)
    return count <= 0
  })
}

/** True if `list` has every item of `part`, unchanged and in the same order. */
export function includesInOrder(list: unknown[], part: unknown[], names: Names): boolean {
  let found = 0
  for (const item of list) if (found < part.length && names.same(item, part[found])) found++
  return found === part.length
}

/** Between tabs, a list with no ids is merged only where it is clear which item is which. */
export function isMergeable([before, after, target]: Lists, names: Names): boolean {
  // A string that is not in the other list is gone. A row may be there in an edited form.
  const hasOnlyLostPrimitives = (list: unknown[]): boolean =>
    includesInOrder(before, list, names) && without(before, list, names).every(isPrimitive)
  return (
    includesInOrder(after, before, names) ||
    includesInOrder(target, before, names) ||
    hasOnlyLostPrimitives(after) ||
    (hasOnlyLostPrimitives(target) && without(before, after, names).length === 0)
  )
}

/**
 * A pair of coordinates is one value, and so is a fixed set of rows of which both sides changed the
 * same one: adding one side's items to the other's would break it.
 */
export function isFixed([before, after, target]: Lists, names: Names): boolean {
  if (after.length !== before.length || target.length !== before.length) return false
  if (![before, after, target].some((list) => list.some(isPlainObject))) return true
  return without(without(before, after, names), target, names).some((item) => !hasId(item))
}

/**
 * `target`, in which each item with no id that the edit replaced has given its place to the new
 * one.
 */
export function withReplacements([before, after, target]: Lists, names: Names): unknown[] {
  if (before.length !== after.length) return target
  const [oldNames, newNames] = [before, after].map((list) => new Set(list.map(names.of)))
  const held = names.entriesOf(target)!
  // Where an item is repeated, it is not known which of them the edit replaced.
  const repeated = new Set(
    [...held].filter(([key]) => typeof key === 'string').map(([, item]) => names.of(item)),
  )
  before.forEach((item, index) => {
    const [name, successor] = [names.of(item), after[index]]
    const isGone = held.has(name) && !repeated.has(name) && !newNames!.has(name)
    const isNew = !oldNames!.has(names.of(successor)) && !held.has(names.keyOf(successor))
    if (isGone && isNew) held.set(name, successor)
  })
  return [...held.values()]
}

/** True if the edit changed the order of the items that it left in the list. */
export function hasMoved(before: Entries, after: Entries): boolean {
  return !isEqual(
    [...before.keys()].filter((key) => after.has(key)),
    [...after.keys()].filter((key) => before.has(key)),
  )
}

/**
 * `items` in the order of `main`. One that only `other` has goes before the item that follows it
 * there, or to the very front or end if that is where `other` has it.
 */
export function arrange(items: Entries, main: Entries, other: Entries): Entries {
  const runsBefore = new Map<unknown, unknown[]>()
  let front: unknown[] | undefined
  let run: unknown[] = []
  for (const key of other.keys()) {
    if (!items.has(key)) front ??= run.length === 0 ? [] : undefined
    else if (!main.has(key)) run.push(key)
    else {
      if (front) runsBefore.set(key, run)
      front ??= run
      run = []
    }
  }
  const middle = [...main.keys()]
    .filter((key) => items.has(key))
    .flatMap((key) => [...(runsBefore.get(key) ?? []), key])
  return new Map([...(front ?? []), ...middle, ...run].map((key) => [key, items.get(key)]))
}
