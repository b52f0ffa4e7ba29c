import { hasId, isList, type Names } from './names.ts'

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
  if ((base === undefined || base === null) && (isStrict || result === undefined)) return true
  if (!other) return false
  if (names.isCycle(theirs)) return true
  const isReplaced = !isStrict && isList(theirs) && other.size <= (old?.size ?? 0)
  return [...other].some(
    ([key, value]) =>
      (hasId(value) || !isReplaced) &&
      dropsAdditions(old?.get(key), value, kept?.get(key), names, isStrict),
  )
}
