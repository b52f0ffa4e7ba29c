import { fail } from '../errors.ts'
import { isPlainObject } from '../utils/shapes.ts'

/** The tag is for the Maps of another realm, such as Jest's or an iframe's. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || (value as Map<unknown, unknown>)?.[Symbol.toStringTag] === 'Map'
}

/** Reads one step. What only a built-in prototype has, such as `constructor`, counts as missing. */
export function readKey(parent: unknown, key: unknown): unknown {
  if (typeof parent !== 'object' || parent === null) return undefined
  if (typeof key === 'number' && Array.isArray(parent)) return parent[key]
  if (isMap(parent)) return parent.get(key)
  const name = key as PropertyKey
  if (name in Object.prototype && !Object.hasOwn(parent, name)) return undefined
  return (parent as Record<PropertyKey, unknown>)[name]
}

/** A copy of `parent` with one key replaced. A missing parent becomes an object. */
export function withKey(parent: unknown, key: unknown, value: unknown): unknown {
  if (Array.isArray(parent) && Number.isInteger(key) && (key as number) >= 0) {
    const copy = parent.slice()
    copy[key as number] = value
    return copy
  }
  if (isMap(parent)) return new Map(parent).set(key, value)
  const isName = typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol'
  if (!isName || !isPlainObject(parent ?? {})) return fail('bad focus path', String(key))
  // A computed key defines an own property, even `__proto__`, and never calls a setter.
  const copy = { ...(parent as object), [key]: value }
  return parent && !Object.getPrototypeOf(parent) ? Object.setPrototypeOf(copy, null) : copy
}

/** Every key whose value a write to `key` can change: 1 and '1' are one property, and arrays grow. */
export function keysChangedWith(key: unknown): unknown[] {
  if (typeof key === 'number') return [key, String(key), 'length']
  return typeof key === 'string' ? [key, Number(key)] : [key]
}
