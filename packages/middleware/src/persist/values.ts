export function isPrimitive(value: unknown): boolean {
  return typeof value !== 'object' || value === null
}

/** Such as `Map`, also for one of another realm. */
export function tagOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1)
}

/**
 * Refuses, say, a string in place of an object state. Below the root a field may be of several
 * kinds, so only a schema can judge it.
 */
export function expectSameKind(stored: unknown, defaults: unknown, mayBeNull: boolean): void {
  if (isPrimitive(defaults) || tagOf(stored) === tagOf(defaults)) return
  if (mayBeNull && (stored === null || stored === undefined)) return
  throw new TypeError(
    `It is no ${tagOf(defaults)}, as the default is. Convert it with \`migrate\` or \`merge\`.`,
  )
}
