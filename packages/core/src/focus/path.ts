import { fail } from '../errors.ts'
import { isPlainObject } from '../shapes.ts'

/** Reads one step. What only a built-in prototype has, such as `constructor`, counts as missing. */
export function readKey(parent: unknown, key: unknown): unknown {
  if (typeof parent !== 'object' || parent === null) return undefined
  if (typeof key === 'number' && Array.isArray(parent)) return parent[key]
  if (parent instanceof Map) return parent.get(key)
  const name = key as PropertyKey
  if (name in Object.prototype && !Object.hasOwn(parent, name)) return undefined
  return (parent as Record<PropertyKey, unknown>)[name]
}

export function readPath(state: unknown, path: readonly unknown[]): unknown {
  let value = state
  for (const key of path) value = readKey(value, key)
  return value
}

/** A copy of `parent` with one key replaced. A missing parent becomes an object. */
export function withKey(parent: unknown, key: unknown, value: unknown): unknown {
  if (parent instanceof Map) return new Map(parent).set(key, value)
  if (Array.isArray(parent) && Number.isInteger(key) && (key as number) >= 0) {
    const copy = parent.slice()
    copy[key as number] = value
    return copy
  }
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
