export const DEFAULT_TIMEOUT = 10_000

/** The longest delay that `setTimeout` keeps to. */
export const MAX_TIMEOUT: number = 2 ** 31 - 1

// Kept from the start, so that a caller's fake timers cannot stop the clock.
const { setTimeout, clearTimeout } = globalThis

export async function withTimeout<Value>(
  work: Promise<Value>,
  milliseconds: number,
  toError: (message: string) => Error = (message) => new Error(message),
): Promise<Value> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(toError(`still running after ${milliseconds} ms`)),
      milliseconds,
    )
  })
  try {
    return await Promise.race([work, expiry])
  } finally {
    clearTimeout(timer)
  }
}

export function nextTask(): Promise<void> {
  return sleep(0)
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds))
}
