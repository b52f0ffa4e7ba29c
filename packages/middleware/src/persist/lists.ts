import { isEqual } from '../../../core/src/equality.ts'
import { isPlainObject } from '../../../core/src/shapes.ts'

export function idOf(item: unknown): unknown {
  return isPlainObject(item) ? item.id : undefined
}

export function hasId(item: unknown): boolean {
  return idOf(item) !== undefined
}

/** Two values with no id count as having the same one. */
export function isSameId(first: unknown, second: unknown): boolean {
  return isEqual(idOf(first), idOf(second))
}

export function isPrimitive(item: unknown): boolean {
  return typeof item !== 'object' || item === null
}

/** The items of `list` that are left after each item of `others` has cancelled one equal to it. */
export function without(list: unknown[], others: unknown[]): unknown[] {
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

/** True if `list` has every item of `part`, unchanged and in the same order. */
export function includesInOrder(list: unknown[], part: unknown[]): boolean {
  let found = 0
  for (const item of list) if (found < part.length && isEqual(item, part[found])) found++
  return found === part.length
}

/** Puts `rows` in the order of `after`, if the edit from `before` moved any. Other rows go last. */
export function followOrder(before: unknown[], after: unknown[], rows: unknown[]): unknown[] {
  const places = new Map(after.map((row, index) => [idOf(row), index]))
  const placeOf = (row: unknown): number => places.get(idOf(row)) ?? after.length
  const kept = before.filter((row) => places.has(idOf(row))).map(placeOf)
  const hasMoved = kept.some((place, index) => index > 0 && place < kept[index - 1]!)
  return hasMoved ? rows.toSorted((first, second) => placeOf(first) - placeOf(second)) : rows
}
