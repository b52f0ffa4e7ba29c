import { messages } from './messages.ts'

declare const process: { env: { NODE_ENV?: string } }

type Problem = keyof typeof messages

/** Names a problem, and outside production also says how to fix it. */
export function describe(problem: Problem, subject?: string): string {
  const summary = `keelstate: ${problem}${subject ? ` (${subject})` : ''}`
  // Bundlers replace this exact expression. With no bundler and no `process` it throws.
  try {
    if (process.env.NODE_ENV !== 'production') return `${summary}. ${messages[problem]}`
  } catch {}
  return summary
}

export function fail(problem: Problem, subject?: string): never {
  throw Error(describe(problem, subject))
}

/** Refuses a bad callback where it is passed, not later inside somebody else's write. */
export function expectFunction(value: unknown, role: string): void {
  if (typeof value !== 'function') fail('not a function', role)
}

export function throwCollected(errors: unknown[]): void {
  if (errors.length > 1) {
    // Older versions of Hermes have no AggregateError.
    const error = (globalThis.AggregateError ?? Error)(errors)
    throw Object.assign(error, { message: describe('several errors'), errors })
  }
  if (errors.length) throw errors[0]
}

/** Runs `work`, and puts what it throws in `errors`. */
export function attempt<Result>(work: () => Result, errors: unknown[]): Result | undefined {
  try {
    return work()
  } catch (error) {
    errors.push(error)
  }
  return undefined
}

/** For work that has no caller to throw to, such as a write that a server's answer has caused. */
export function logErrors(work: () => unknown): void {
  try {
    work()
  } catch (error) {
    console.error(error)
  }
}
