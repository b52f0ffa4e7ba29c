/** A failed expectation, with both sides as text so that it can cross a process boundary. */
export class Mismatch extends Error {
  readonly expected: string
  readonly actual: string

  constructor(subject: string, expected: string, actual: string, cause?: unknown) {
    super(subject, cause === undefined ? {} : { cause })
    this.expected = expected
    this.actual = actual
  }
}

/** The driver has not kept its contract. The message says what to change. */
export class DriverMistake extends Error {}

export function show(value: unknown): string {
  if (isError(value)) return `${value.name}: ${value.message}`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' && typeof value !== 'string') return String(value as number)
  try {
    return JSON.stringify(value, spellOut)
  } catch {
    return 'an object that cannot be printed'
  }
}

/** JSON would print these as `{}` or `null`, or leave them out. */
function spellOut(_key: string, value: unknown): unknown {
  if (value instanceof Map) return { Map: [...value] }
  if (value instanceof Set) return { Set: [...value] }
  return value === undefined || Number.isNaN(value) ? `(${String(value)})` : value
}

/** An error from another realm, such as jsdom's own, is no instance of this realm's `Error`. */
export function isError(value: unknown): value is Error {
  const tag = Object.prototype.toString.call(value)
  return value instanceof Error || tag === '[object Error]' || tag === '[object DOMException]'
}

/** Compares plain data by its JSON, so that no check leans on the comparator under test. */
export function expectEqual(subject: string, actual: unknown, expected: unknown): void {
  if (show(actual) !== show(expected)) throw new Mismatch(subject, show(expected), show(actual))
}

/** `earlier` holds the values that came before, since two values can print alike, as functions do. */
export function expectSame(
  subject: string,
  actual: unknown,
  expected: unknown,
  earlier: readonly unknown[] = [],
): void {
  if (Object.is(actual, expected)) return
  const isStale = earlier.some((value) => Object.is(value, actual))
  const isLookAlike = show(actual) === show(expected)
  const other = typeof actual === 'function' ? 'another one: ' : 'a copy or proxy of '
  const prefix = isStale ? 'an earlier value: ' : isLookAlike ? other : ''
  throw new Mismatch(subject, show(expected), prefix + show(actual))
}

export function expectAtMost(subject: string, actual: number, limit: number): void {
  if (actual > limit) throw new Mismatch(subject, `at most ${limit}`, String(actual))
}

export function expectMatch(subject: string, actual: string, expected: RegExp): void {
  if (!expected.test(actual)) throw new Mismatch(subject, `text matching ${expected}`, show(actual))
}
