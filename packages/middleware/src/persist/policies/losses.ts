import { kindOf } from 'keelstate/plugin'
import type { Versions } from '../types.ts'
import { hasId, idOf, isPrimitive, type Names } from './names.ts'
import type { Merge } from './rebase.ts'

/** True if `merged` has an item in more lists than it ever was in, as when both sides moved it. */
export function isDoubled(
  { base, mine, theirs }: Versions<unknown>,
  merged: unknown,
  names: Names,
): boolean {
  const counts = countItems(merged, names)
  const repeated = [...counts].filter(([, count]) => count > 1)
  if (repeated.length === 0) return false
  const [old, own, other] = [base, mine, theirs].map((state) => countItems(state, names))
  return repeated.some(([key, count]) => {
    const most = old!.get(key) ?? 0
    return count > most && (own!.get(key) ?? 0) <= most && (other!.get(key) ?? 0) <= most
  })
}

/** Every plain object, Map, Set and list of a state, once. */
function containersIn(state: unknown): unknown[] {
  // A Set is a queue that visits nothing twice.
  const queue = new Set([state])
  for (const value of queue) {
    for (const part of partsOf(value)) if (!isPrimitive(part)) queue.add(part)
  }
  return [...queue]
}

function partsOf(value: unknown): Iterable<unknown> {
  const kind = kindOf(value)
  if (kind === 'object') return Object.values(value as object)
  return kind && kind !== 'date' ? (value as Set<unknown>).values() : []
}

/** How often each item occurs in all the lists and Sets of a state. */
function countItems(state: unknown, names: Names): Map<number, number> {
  const counts = new Map<number, number>()
  for (const container of containersIn(state)) {
    if (!Array.isArray(container) && kindOf(container) !== 'set') continue
    for (const key of Array.from(partsOf(container), names.keyOf)) {
      counts.set(key, (counts.get(key) ?? 0) + 1)
    }
  }
  return counts
}

/** The ids such as 7 or `todo-7` that more records have in `state` than in `other`, as numbers. */
function surplusIds(state: unknown, other: unknown): Set<number> {
  const counts = new Map<number, number>()
  for (const [records, weight] of [
    [containersIn(state), 1],
    [containersIn(other), -1],
  ] as const) {
    for (const id of records.map(idOf)) {
      const number = typeof id === 'string' ? Number(/^\D*(\d+)$/.exec(id)?.[1]) : id
      if (Number.isInteger(number))
        counts.set(number as number, (counts.get(number as number) ?? 0) + weight)
    }
  }
  return new Set([...counts.keys()].filter((number) => counts.get(number)! > 0))
}

/**
 * True if both sides drew ids from one counter, and `merged` has a record of the other writer's
 * with an id that the edits drew too, or that the next edit would.
 */
export function sharesIds(
  { base, mine }: Versions<unknown>,
  merged: unknown,
  { counters, hasCollided }: Merge,
): boolean {
  if (counters.length === 0) return false
  const added = surplusIds(mine, base)
  // Unlike a total or a time, a counter rises by one for each id, which is its old or its new value.
  const hasDrawn = (first: number, count: number): boolean =>
    count <= added.size &&
    Array.from({ length: count }, (_, step) => first + step).every((id) => added.has(id))
  let [lowest, highest] = [Infinity, -Infinity]
  for (const { before, after, target } of counters) {
    const count = after - before
    if (!Number.isInteger(count)) continue
    if ((hasCollided && count === 1) || hasDrawn(before, count) || hasDrawn(before + 1, count)) {
      lowest = Math.min(lowest, before)
      highest = Math.max(highest, target)
    }
  }
  return [...surplusIds(merged, mine)].some((id) => id >= lowest && id <= highest)
}

/**
 * True if `result` lacks a key, an item or a value that `theirs` has and `base` had not. Unless
 * `isStrict`, it is no loss that a primitive was set to another, or a list that has not grown was
 * replaced: those are changes, of which the later one wins.
 */
export function dropsAdditions(
  base: unknown,
  theirs: unknown,
  result: unknown,
  names: Names,
  isStrict: boolean,
): boolean {
  if (names.same(base, theirs) || names.same(theirs, result)) return false
  const [old, other, kept] = [base, theirs, result].map(names.entriesOf)
  const isNew = base === undefined || base === null
  if (isNew && (isStrict || result === undefined)) return true
  if (!other) return false
  if (names.isCycle(theirs)) return true
  const isList = kindOf(theirs) === 'array' || kindOf(theirs) === 'set'
  const isReplaced = !isStrict && isList && other.size <= (old?.size ?? 0)
  return [...other].some(
    ([key, value]) =>
      (hasId(value) || !isReplaced) &&
      dropsAdditions(old?.get(key), value, kept?.get(key), names, isStrict),
  )
}
