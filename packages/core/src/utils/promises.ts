import { fail } from '../errors.ts'

/**
 * Whether `await` would wait for the value: a promise of any realm or library.
 *
 * @example
 * if (isThenable(answer)) answer.then(use)
 */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}

export function expectSynchronous<Result>(result: Result, source: string): Result {
  // The tag is for the promises of another realm, such as Jest's. Those of Hermes have none.
  return result instanceof Promise ||
    (result as Promise<unknown>)?.[Symbol.toStringTag] === 'Promise'
    ? fail('async result', source)
    : result
}
