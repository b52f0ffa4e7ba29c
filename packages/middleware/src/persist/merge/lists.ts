import { isEqual, isPlainObject } from 'keelstate/plugin'
import type { Versions } from '../types.ts'
import { isPrimitive } from '../values.ts'
import type { Entries, Names } from './names.ts'

type Lists = Versions<unknown[]>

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
export function isMergeable({ base, mine, theirs }: Lists, names: Names): boolean {
  const added = (list: unknown[]): unknown[] => without(list, base, names)
  const removed = (list: unknown[]): unknown[] => without(base, list, names)
  const hasOnlyGrown = (list: unknown[]): boolean => includesInOrder(list, base, names)
  // A string that is not in the other list is gone. A row may be there in an edited form.
  const hasOnlyLostPrimitives = (list: unknown[]): boolean =>
    includesInOrder(base, list, names) && removed(list).every(isPrimitive)

  // Where values repeat, as booleans do, an equal change on both sides need not be the same one.
  const hasRepeats = (list: unknown[]): boolean => new Set(list.map(names.of)).size < list.length
  const overlaps = (change: typeof added): boolean =>
    without(change(mine), change(theirs), names).length < change(mine).length
  if (hasOnlyGrown(mine) && hasOnlyGrown(theirs)) return true
  if ([base, mine, theirs].some(hasRepeats) && [added, removed].some(overlaps)) return false

  return (
    hasOnlyGrown(mine) ||
    hasOnlyGrown(theirs) ||
    hasOnlyLostPrimitives(mine) ||
    (hasOnlyLostPrimitives(theirs) && removed(mine).length === 0)
  )
}

/**
 * A pair of coordinates is one value, and so is a fixed set of rows of which both sides changed the
 * same one: adding one side's items to the other's would break it.
 */
export function isTuple({ base, mine, theirs }: Lists, names: Names): boolean {
  if (mine.length !== base.length || theirs.length !== base.length) return false
  if (![base, mine, theirs].some((list) => list.some(isPlainObject))) return true
  return !without(without(base, mine, names), theirs, names).every(names.hasId)
}

/** `theirs`, in which each item with no id that the edit replaced has given way to the new one. */
export function withReplacements({ base, mine, theirs }: Lists, names: Names): unknown[] {
  if (base.length !== mine.length) return theirs
  const [old, own, held] = [base, mine, theirs].map(names.entriesOf) as [Entries, Entries, Entries]
  const ownKeys = [...own.keys()]
  // Where an item is repeated, it is not known which of them the edit replaced.
  const repeated = new Set(
    [...held].filter(([key]) => typeof key === 'string').map(([, item]) => names.of(item)),
  )
  for (const [index, name] of base.map(names.of).entries()) {
    const isGone = held.has(name) && !repeated.has(name) && !own.has(name)
    const isNew = !old.has(ownKeys[index]) && !held.has(ownKeys[index])
    if (isGone && isNew) held.set(name, mine[index])
  }
  return [...held.values()]
}

/** True if the items that both lists have are in another order. */
export function isReordered(before: Entries, after: Entries): boolean {
  const keptIn = (list: Entries, other: Entries): unknown[] =>
    [...list.keys()].filter((key) => other.has(key))
  return !isEqual(keptIn(before, after), keptIn(after, before))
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
