import type { Result } from './run.ts'

export const DEFAULT_TIMEOUT = 10_000

/** The longest delay that `setTimeout` keeps to. */
export const MAX_TIMEOUT: number = 2 ** 31 - 1

// Kept from the start, so that a caller's fake timers cannot stop the clock.
const { setTimeout, clearTimeout } = globalThis

export class TimeoutError extends Error {
  constructor(milliseconds: number) {
    super(`still running after ${milliseconds} ms`)
  }
}

export async function withTimeout<Value>(
  work: Promise<Value>,
  milliseconds: number,
): Promise<Value> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new TimeoutError(milliseconds)), milliseconds)
  })
  try {
    return await Promise.race([work, expiry])
  } finally {
    clearTimeout(timer)
  }
}

/** The result of a scenario that hung, or that took its process down. */
export function unfinished(error: Error): Result {
  return {
    status: 'fail',
    failure: { subject: 'the scenario', expected: 'it finishes', actual: error.message },
  }
}
