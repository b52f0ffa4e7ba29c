import { isPlainObject } from '../../../core/src/shapes.ts'

/** The default `merge`. Plain objects gain the defaults they lack; all else is taken as stored. */
export function mergeOverDefaults(stored: unknown, defaults: unknown): unknown {
  const ancestors = new Set<unknown>()
  function visit(value: unknown, fallback: unknown): unknown {
    if (!isPlainObject(value) || !isPlainObject(fallback) || ancestors.has(value)) return value
    ancestors.add(value)
    const merged = { ...fallback, ...value }
    for (const key of Object.keys(fallback)) {
      if (Object.hasOwn(value, key)) merged[key] = visit(value[key], fallback[key])
    }
    ancestors.delete(value)
    return Object.setPrototypeOf(merged, Object.getPrototypeOf(fallback))
  }
  return visit(stored, defaults)
}

/**
 * Refuses, say, a string in place of an object state. Below the root a field may be of several
 * kinds, so only a schema can judge it.
 */
export function expectSameKind(stored: unknown, defaults: unknown, mayBeNull: boolean): void {
  if (typeof defaults !== 'object' || defaults === null) return
  if (mayBeNull && (stored === null || stored === undefined)) return
  if (kindOf(stored) === kindOf(defaults)) return
  throw new TypeError(
    `The stored value is of kind ${kindOf(stored)} and the state of kind ${kindOf(defaults)}. Convert it with \`migrate\` or \`merge\`.`,
  )
}

function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

/** JSON turns a Date into a string, and a Map or Set into `{}`. The defaults show where it did. */
export function repairJson(stored: unknown, defaults: unknown): unknown {
  if (defaults instanceof Date && typeof stored === 'string') {
    const date = new Date(stored)
    return date.toJSON() === stored ? date : stored
  }
  if (!isPlainObject(stored)) return stored
  const entries = Object.entries(stored)
  if (defaults instanceof Map || defaults instanceof Set) {
    return entries.length === 0 ? defaults : stored
  }
  if (!isPlainObject(defaults)) return stored
  return Object.fromEntries(entries.map(([key, value]) => [key, repairJson(value, defaults[key])]))
}

/**
 * `current`, with the parts that `pick` chose put back to their defaults. A load merges over this,
 * so fields that are not saved stay as they are, and a key that another tab deleted goes.
 */
export function resetPicked(current: unknown, picked: unknown, defaults: unknown): unknown {
  if (Object.is(current, picked)) return defaults
  if (!isPlainObject(current) || !isPlainObject(picked)) return current
  const fallback = isPlainObject(defaults) ? defaults : {}
  const result = { ...current }
  for (const key of Object.keys(picked)) {
    if (!Object.hasOwn(current, key)) continue
    if (Object.hasOwn(fallback, key) || !Object.is(current[key], picked[key])) {
      result[key] = resetPicked(current[key], picked[key], fallback[key])
    } else {
      delete result[key]
    }
  }
  return result
}
