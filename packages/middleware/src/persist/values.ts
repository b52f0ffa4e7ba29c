export function isPrimitive(value: unknown): boolean {
  return typeof value !== 'object' || value === null
}

/** Such as `Map`, also for one of another realm. */
export function tagOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1)
}
