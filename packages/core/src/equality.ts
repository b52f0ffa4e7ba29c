import { kindOf } from './shapes.ts'

export const MAX_DEPTH = 100
/** Data that shares its branches can be shallow and still have too many paths to walk. */
const MAX_OBJECTS = 1e6

/**
 * Compares plain objects, arrays, Maps, Sets and Dates by content and order, and all else by
 * `Object.is`. Data that is cyclic, or too deep or too large to finish, counts as different.
 *
 * @example
 * isEqual({ ids: [1, 2] }, { ids: [1, 2] }) // true
 */
export function isEqual(first: unknown, second: unknown, maxDepth: number = MAX_DEPTH): boolean {
  let budget = MAX_OBJECTS
  const compare = (left: unknown, right: unknown, depth: number): boolean =>
    Object.is(left, right) ||
    (depth < maxDepth &&
      budget-- > 0 &&
      matchParts(partsOf(left), partsOf(right), (a, b) => compare(a, b, depth + 1)))
  return compare(first, second, 0)
}

export function matchParts(
  left: unknown[] | undefined,
  right: unknown[] | undefined,
  matches: (left: unknown, right: unknown) => boolean,
): boolean {
  return (
    !!left &&
    left.length === right?.length &&
    left.every((part, index) => matches(part, right[index]))
  )
}

/** A value's content and kind as a new list, or nothing if it may hold more than can be seen. */
export function partsOf(value: unknown): unknown[] | undefined {
  const kind = kindOf(value)
  const parts = kind && contentOf(value as object, kind)
  parts?.push(kind)
  return parts
}

function contentOf(value: object, kind: string): unknown[] | undefined {
  if (kind === 'object') {
    const keys = Reflect.ownKeys(value)
    const values = keys.map((key) => (value as Record<PropertyKey, unknown>)[key])
    return [...keys, ...values, !Object.getPrototypeOf(value)]
  }
  if (kind === 'array') {
    // The lengths differ when the array has holes or named properties.
    const items = Object.values(value)
    return items.length === (value as unknown[]).length ? items : undefined
  }
  const collection = value as Set<unknown>
  return kind === 'date' ? [Number(value)] : [...collection.keys(), ...collection.values()]
}
