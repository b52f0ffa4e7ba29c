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

/** Ends the parts of all but an array, so that no array's items can pass for them. */
const END = /* @__PURE__ */ Symbol()

/** A value's content and kind as a new list, or nothing if it may hold more than can be seen. */
export function partsOf(value: unknown): Parts {
  const kind = kindOf(value)
  if (kind === 'object') {
    // These two are twice as fast as `Reflect.ownKeys`.
    const keys: PropertyKey[] = Object.getOwnPropertyNames(value)
    keys.push(...Object.getOwnPropertySymbols(value))
    // Each row of a list keeps its parts, and a list that grows has spare room.
    const parts = Array<unknown>(2 * keys.length + 2)
    let index = 0
    for (const key of keys) {
      parts[index++] = key
      parts[index++] = (value as object)[key as keyof object]
    }
    parts[index++] = !Object.getPrototypeOf(value)
    parts[index++] = END
    return parts
  }
  if (kind === 'array') {
    // The lengths differ when the array has holes or named properties.
    const items = Object.values(value as unknown[])
    return items.length === (value as unknown[]).length ? items : undefined
  }
  if (kind === 'date') return [+(value as Date), END]
  return kind && [...(value as Set<unknown>).keys(), ...(value as Set<unknown>).values(), kind, END]
}
