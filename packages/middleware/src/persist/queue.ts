/** Work that yields each answer it needs, and is given it back once it has settled. */
export type Steps<Result = void> = Generator<unknown, Result, unknown>

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}

/**
 * Runs jobs one at a time, in order. It waits only for answers that are promises, so one piece of
 * code serves both kinds of storage, and with a synchronous one a job is done when `add` returns.
 */
export function createQueue(): (job: Steps) => Promise<void> {
  const waiting: Steps[] = []

  function* drain(): Steps {
    for (; waiting[0]; waiting.shift()) yield* waiting[0]
  }

  function advance(steps: Steps, step: IteratorResult<unknown>): void {
    while (!step.done && !isThenable(step.value)) step = steps.next(step.value)
    if (step.done) return
    Promise.resolve(step.value).then(
      (answer) => advance(steps, steps.next(answer)),
      (error: unknown) => advance(steps, steps.throw(error)),
    )
  }

  return function add(job) {
    const outcome = new Promise<void>((resolve, reject) => {
      function* settle(): Steps {
        try {
          resolve(yield* job)
        } catch (error) {
          reject(error)
        }
      }
      if (waiting.push(settle()) > 1) return
      const steps = drain()
      advance(steps, steps.next())
    })
    // Jobs report their own failures, so a caller that does not wait has missed nothing.
    outcome.catch(() => {})
    return outcome
  }
}
