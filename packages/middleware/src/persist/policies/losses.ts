import { kindOf } from 'keelstate/plugin'
import type { Versions } from '../types.ts'
import { hasId, idOf, isPrimitive, type Names } from './names.ts'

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

/** How many records have an id that a counter gave between two values, such as 7 or `todo-7`. */
export function countDrawnIds(state: unknown, from: number, to: number): number {
  return containersIn(state).filter((record) => {
    const id = idOf(record)
    const drawn = typeof id === 'string' ? Number(/^\D*(\d+)$/.exec(id)?.[1]) : id
    return typeof drawn === 'number' && drawn >= from && drawn <= to
  }).length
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
