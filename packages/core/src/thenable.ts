/**
 * Whether `await` would wait for the value: a promise of any realm or library.
 *
 * @example
 * if (isThenable(answer)) answer.then(use)
 */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}
