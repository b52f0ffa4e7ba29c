import { isPlainObject, kindOf } from 'keelstate/plugin'
import type { Versions } from '../types.ts'
import { isPrimitive } from '../values.ts'

/** Ends a walk through cyclic data. */
const MAX_DEPTH = 20

export interface Comparer {
  same: (first: unknown, second: unknown) => boolean
  /** Gives equal results for two versions of one row, and nothing for a value with no id. */
  identify: (item: unknown) => unknown
}

export function bothChanged(): Error {
  return new Error('Both changed one value, or added, moved or removed one record.')
}

/**
 * True if keeping `mine` whole drops a change that `theirs` has. It is no loss that both set one
 * primitive field, or one Date: the later write simply wins.
 */
export function dropsChange(
  { base, mine, theirs }: Versions<unknown>,
  comparer: Comparer,
  depth: number = MAX_DEPTH,
): boolean {
  const { same, identify } = comparer
  if (same(base, theirs) || same(mine, theirs)) return false
  if (same(base, mine) || depth === 0) return true
  if (isSingleValue(mine) && isSingleValue(theirs)) return false

  if (isPlainObject(base) && isPlainObject(mine) && isPlainObject(theirs)) {
    if (identify(base) !== identify(mine) || identify(base) !== identify(theirs)) return true
    return Object.keys({ ...base, ...theirs }).some((key) =>
      dropsChange({ base: base[key], mine: mine[key], theirs: theirs[key] }, comparer, depth - 1),
    )
  }
  const areLists = Array.isArray(base) && Array.isArray(mine) && Array.isArray(theirs)
  const row = areLists && findEditedRow({ base, mine, theirs }, comparer)
  return !row || dropsChange(row, comparer, depth - 1)
}

function isSingleValue(value: unknown): boolean {
  return isPrimitive(value) || kindOf(value) === 'date'
}

/** The versions of a row, if all that the other writer did to the list was to edit that row. */
function findEditedRow(
  { base, mine, theirs }: Versions<unknown[]>,
  { same, identify }: Comparer,
): Versions<unknown> | undefined {
  const index = base.findIndex((row, at) => !same(row, theirs[at]))
  const isOnlyChangeIn = (list: unknown[]): boolean =>
    list.length === base.length && base.every((row, at) => at === index || same(row, list[at]))
  if (!isPlainObject(base[index]) || !isOnlyChangeIn(theirs)) return undefined
  const id = identify(base[index])
  // A row with no id is known by its place, as long as nothing else has changed.
  if (id === undefined && !isOnlyChangeIn(mine)) return undefined
  const own = id === undefined ? mine[index] : mine.find((row) => identify(row) === id)
  return { base: base[index], mine: own, theirs: theirs[index] }
}
