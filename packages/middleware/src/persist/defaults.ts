import { isEqual, isPlainObject, kindOf } from 'keelstate/plugin'
import type { ValidationIssue } from '../shared/schema.ts'
import type { Check } from './parts.ts'

/**
 * Plain objects gain the defaults that they lack, unless they are `whole`. All else is as stored.
 */
function fillIn(stored: unknown, defaults: unknown, whole: Set<unknown>): unknown {
  if (!isPlainObject(stored) || !isPlainObject(defaults) || whole.has(stored)) return stored
  // For the length of this call, so that a cycle ends.
  whole.add(stored)
  const merged = { ...defaults, ...stored }
  for (const key of Object.keys(defaults)) {
    if (Object.hasOwn(stored, key)) merged[key] = fillIn(stored[key], defaults[key], whole)
  }
  whole.delete(stored)
  // Other parts of the data may refer to this object, and would not to a copy.
  const isComplete = Object.keys(merged).every(
    (key) => key in stored && merged[key] === stored[key],
  )
  const isAlike = !Object.getPrototypeOf(stored) === !Object.getPrototypeOf(defaults)
  if (isComplete && isAlike && Object.getOwnPropertySymbols(merged).length === 0) return stored
  return Object.setPrototypeOf(merged, Object.getPrototypeOf(defaults))
}

/**
 * The default `merge`, followed by `check`. A stored object may be another variant of a union than
 * its default, which only the check can tell: where it objects, that object is taken as stored.
 */
export function mergeAndCheck(
  stored: unknown,
  defaults: unknown,
  pick: (state: unknown) => unknown,
  check: Check,
): unknown {
  const whole = new Set<unknown>()
  const errors: unknown[] = []
  for (;;) {
    try {
      if (!whole.has(stored)) return check(fillIn(stored, defaults, whole))
      // The state needs the fields that are not saved, even if its root is taken as stored.
      const picked = Object(pick(defaults)) as object
      const unsaved = Object.entries(defaults as object).filter(([key]) => !(key in picked))
      return check({ ...Object.fromEntries(unsaved), ...(stored as object) })
    } catch (error) {
      errors.push(error)
      const issues = (error as { issues?: ValidationIssue[] } | undefined)?.issues ?? []
      const suspects = issues.flatMap(({ path }) =>
        filledOn(path, stored, defaults)
          .filter((object) => !whole.has(object))
          .slice(-1),
      )
      if (suspects.length === 0) throw errors[0]
      for (const suspect of suspects) whole.add(suspect)
    }
  }
}

/** The stored objects along `path` that have a default object, outermost first. */
function filledOn(path: readonly PropertyKey[], stored: unknown, defaults: unknown): unknown[] {
  if (!isPlainObject(stored) || !isPlainObject(defaults)) return []
  const [key, ...rest] = path
  return [stored, ...(key === undefined ? [] : filledOn(rest, stored[key], defaults[key]))]
}

/**
 * JSON turns a Date into a string, and a Map or Set into `{}` unless the app saved its entries. The
 * defaults show where it did. A `merge` of the app's own expects the entries as they are.
 */
export function repairJson(stored: unknown, defaults: unknown, hasMerge: boolean): unknown {
  const kind = kindOf(defaults)
  if (kind === 'date' && typeof stored === 'string') {
    const date = new Date(stored)
    return date.toJSON() === stored ? date : stored
  }
  if (Array.isArray(stored) && !hasMerge) {
    if (kind === 'set') return new Set(stored)
    const isPair = (item: unknown): boolean => Array.isArray(item) && item.length === 2
    if (kind === 'map' && stored.every(isPair)) return new Map(stored as [unknown, unknown][])
  }
  if (!isPlainObject(stored)) return stored
  const entries = Object.entries(stored)
  if (kind === 'map' || kind === 'set') return entries.length === 0 ? defaults : stored
  if (!isPlainObject(defaults)) return stored
  return Object.fromEntries(
    entries.map(([key, value]) => [key, repairJson(value, defaults[key], hasMerge)]),
  )
}

/** True if the edit put a field back to its initial value, as signing out does to a token. */
export function hasTakenBack(
  before: unknown,
  after: unknown,
  initial: unknown,
  depth = 3,
): boolean {
  if (isEqual(before, after)) return false
  if (isEqual(after, initial)) return true
  if (!isPlainObject(before) || !isPlainObject(after) || !isPlainObject(initial)) return false
  const keys = depth > 0 ? Object.keys(before) : []
  return keys.some((key) => hasTakenBack(before[key], after[key], initial[key], depth - 1))
}
