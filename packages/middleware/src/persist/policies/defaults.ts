import { isPlainObject, kindOf } from 'keelstate/plugin'
import type { ValidationIssue } from '../../shared/schema.ts'
import { describe } from '../causes.ts'
import { isPrimitive, tagOf } from '../values.ts'

/**
 * Plain objects gain the defaults that they lack, unless they are `whole`. All else is as stored.
 */
export function fillIn(
  stored: unknown,
  defaults: unknown,
  whole: Set<unknown> = new Set(),
): unknown {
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
 * `unsaved` has the fields that the state needs even if the root is taken so.
 */
export function mergeAndCheck(
  stored: unknown,
  defaults: unknown,
  unsaved: () => object,
  check: (state: unknown) => unknown,
): unknown {
  const whole = new Set<unknown>()
  const errors: unknown[] = []
  for (;;) {
    try {
      if (!whole.has(stored)) return check(fillIn(stored, defaults, whole))
      return check({ ...unsaved(), ...(stored as object) })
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
 * Refuses, say, a string in place of an object state. Below the root a field may be of several
 * kinds, so only a schema can judge it.
 */
export function expectSameKind(stored: unknown, defaults: unknown, mayBeNull: boolean): void {
  if (isPrimitive(defaults)) return
  if (mayBeNull && (stored === null || stored === undefined)) return
  if (tagOf(stored) !== tagOf(defaults)) throw new TypeError(describe('expected', tagOf(defaults)))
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

/**
 * `state`, with the parts that `pick` chose put back to their defaults. A load merges over this,
 * so fields that are not saved stay as they are, and a key that another tab deleted goes.
 */
export function resetPicked(state: unknown, picked: unknown, defaults: unknown): unknown {
  if (Object.is(state, picked)) return defaults
  if (!isPlainObject(state) || !isPlainObject(picked)) return state
  const fallback = isPlainObject(defaults) ? defaults : {}
  const result = { ...state }
  for (const key of Object.keys(picked)) {
    if (!Object.hasOwn(state, key)) continue
    const isPart =
      isPlainObject(state[key]) && isPlainObject(picked[key]) && state[key] !== picked[key]
    if (isPart) result[key] = resetPicked(state[key], picked[key], fallback[key])
    else if (Object.hasOwn(fallback, key)) result[key] = fallback[key]
    else delete result[key]
  }
  return result
}
