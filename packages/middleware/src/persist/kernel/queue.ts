/** Work that yields each promise that it must wait for, and is given back the answer. */
export type Steps<Result = void> = Generator<PromiseLike<unknown>, Result, unknown>

/**
 * Runs jobs one at a time and in order. One piece of code serves both kinds of storage, and with a
 * synchronous one a job is done when it has been added.
 */
export function createQueue(): (job: Steps) => Promise<void> {
  const waiting: { job: Steps; resolve: () => void; reject: (error: unknown) => void }[] = []

  const resume = (answer: unknown): void => advance('next', answer)
  const fail = (error: unknown): void => advance('throw', error)

  function advance(method: 'next' | 'throw' = 'next', answer?: unknown): void {
    const { job, resolve, reject } = waiting[0]!
    try {
      const { done, value } = job[method](answer)
      if (!done) return void value.then(resume, fail)
      resolve()
    } catch (error) {
      reject(error)
    }
    waiting.shift()
    if (waiting.length > 0) advance()
  }

  return (job) => {
    const outcome = new Promise<void>((resolve, reject) => waiting.push({ job, resolve, reject }))
    // A job reports its own failure, so a caller that does not wait has missed nothing.
    outcome.catch(() => {})
    if (waiting.length === 1) advance()
    return outcome
  }
}
