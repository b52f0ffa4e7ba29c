/** Work that yields each promise that it must wait for, and is given back the answer. */
export type Steps<Result = void> = Generator<PromiseLike<unknown>, Result, unknown>

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return !!(value as Partial<PromiseLike<unknown>> | null | undefined)?.then
}

/**
 * Runs jobs, which must not throw, one at a time and in order. One piece of code serves both kinds
 * of storage, and with a synchronous one a job is done when it has been added.
 */
export function createQueue(): (job: Steps) => void {
  const waiting: Steps[] = []

  function advance(step: ReturnType<Steps['next']> | undefined = waiting[0]?.next()): void {
    if (step?.done) {
      waiting.shift()
      advance()
    } else {
      step?.value.then(
        (answer) => advance(waiting[0]!.next(answer)),
        (error: unknown) => advance(waiting[0]!.throw(error)),
      )
    }
  }

  return (job) => {
    if (waiting.push(job) === 1) advance()
  }
}
