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
  return Object.is(first, second) || matchParts([first], [second], maxDepth)
}

type Parts = unknown[] | undefined

/** Compares two lists item by item, as `isEqual` would. A missing list matches nothing. */
export function matchParts(first: Parts, second: Parts, maxDepth: number): boolean {
  let budget = MAX_OBJECTS
  const match = (left: Parts, right: Parts, depth: number): boolean =>
    !!left &&
    left.length === right?.length &&
    left.every(
      (part, index) =>
        Object.is(part, right[index]) ||
        (depth > 0 && budget-- > 0 && match(partsOf(part), partsOf(right[index]), depth - 1)),
    )
  return match(first, second, maxDepth)
}

/** A value's content and kind as a new list, or nothing if it may hold more than can be seen. */
export function partsOf(value: unknown): Parts {
  const kind = kindOf(value)
  if (kind === 'object') {
    // These two are twice as fast as `Reflect.ownKeys`.
    const parts: unknown[] = Object.getOwnPropertyNames(value)
    parts.push(...Object.getOwnPropertySymbols(value))
    // The values follow the keys: `forEach` does not visit what it adds.
    parts.forEach((key) => parts.push((value as object)[key as keyof object]))
    parts.push(!Object.getPrototypeOf(value), kind)
    return parts
  }
  if (kind === 'array') {
    const items = Object.values(value as unknown[])
    items.push(kind)
    // The count is off when the array has holes or named properties.
    return items.length === (value as unknown[]).length + 1 ? items : undefined
  }
  const collection = value as Set<unknown>
  return (
    kind &&
    (kind === 'date'
      ? [+(value as Date), kind]
      : [...collection.keys(), ...collection.values(), kind])
  )
}
