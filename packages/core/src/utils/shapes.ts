import { fail } from '../errors.ts'

/** True for object literals, from any realm, and for objects with no prototype. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  return (
    !!value &&
    typeof value === 'object' &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
  )
}

export type Kind = 'object' | 'array' | 'map' | 'set' | 'date'

/**
 * Says which plain data structure a value is, whichever realm made it: an iframe or a Jest test
 * has prototypes of its own. An instance of a subclass may hold more than can be seen, and is none.
 *
 * @example
 * if (kindOf(value) === 'map') copy = new Map(value)
 */
export function kindOf(value: unknown): Kind | undefined {
  if (isPlainObject(value)) return 'object'
  // The name alone would also fit an app's own class called `Map`, and the tag alone a subclass.
  const name = typeof value === 'object' && (value?.constructor?.name as string)
  const isBuiltIn =
    name && /^(Array|Map|Set|Date)$/.test(name) && {}.toString.call(value) === `[object ${name}]`
  return isBuiltIn ? (name.toLowerCase() as Kind) : undefined
}

export function expectPlainObject<Candidate>(value: Candidate): Candidate {
  return isPlainObject(value) ? value : fail('not a plain object')
}
