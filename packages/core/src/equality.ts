import { isPlainObject } from './shapes.ts'

const MAX_DEPTH = 100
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
  const compare = (left: unknown, right: unknown, depth: number): boolean => {
    if (Object.is(left, right)) return true
    if (!left || !right || depth === maxDepth || budget-- === 0) return false
    if (Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false
    const leftParts = partsOf(left)
    const rightParts = partsOf(right)
    if (!leftParts || leftParts.length !== rightParts?.length) return false
    return leftParts.every((part, index) => compare(part, rightParts[index], depth + 1))
  }
  return compare(first, second, 0)
}

/** A value's whole content as a list, or nothing if it may hold more than can be seen. */
function partsOf(value: object): unknown[] | undefined {
  if (isPlainObject(value)) {
    const keys = Reflect.ownKeys(value)
    return [...keys, ...keys.map((key) => value[key])]
  }
  switch (Object.getPrototypeOf(value)) {
    case Array.prototype: {
      // The lengths differ when the array has holes or named properties.
      const items = Object.values(value)
      return items.length === (value as unknown[]).length ? items : undefined
    }
    case Map.prototype:
    case Set.prototype:
      return [...(value as Iterable<unknown>)]
    case Date.prototype:
      return [Number(value)]
    default:
      return undefined
  }
}
