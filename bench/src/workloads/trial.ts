/** One sample of one or more metrics. Times are in microseconds and memory is in bytes. */
export type Sample = Record<string, number>

/** What a workload offers to measure. Each call gives one sample, and throws on wrong output. */
export type Trials = Record<string, () => Promise<Sample>>

export interface Settings {
  /** Rows, listeners or getters, depending on the workload. */
  size: number
  /** How long one sample of a repeated operation lasts. */
  sampleMs: number
  warmUpMs: number
}

export function expectSame(actual: unknown, expected: unknown, subject: string): void {
  if (actual === expected) return
  const brief = (value: unknown): string => String(value).slice(0, 80)
  throw new Error(`Wrong ${subject}: expected ${brief(expected)}, got ${brief(actual)}`)
}

export async function time(work: () => unknown): Promise<number> {
  const start = performance.now()
  await work()
  return (performance.now() - start) * 1000
}

/**
 * Gives the time of one operation, from a `repeat` that performs it `count` times. The first call
 * warms the code up, and finds a count that is long enough for the clock to measure.
 */
export function createTimer(
  repeat: (count: number) => unknown,
  { sampleMs, warmUpMs }: Settings,
): () => Promise<number> {
  let count = 0
  return async () => {
    if (count === 0) {
      const end = performance.now() + warmUpMs
      count = 1
      do {
        const elapsed = await time(() => repeat(count))
        count = Math.ceil(count * Math.min(4, (sampleMs * 1000) / elapsed))
        await nextTask()
      } while (performance.now() < end)
    }
    const elapsed = await time(() => repeat(count))
    // What a framework put off must not run during another entrant's turn.
    await nextTask()
    return elapsed / count
  }
}

function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve))
}

/** Lets pending tasks drop what they hold, then collects garbage. */
export async function collectGarbage(): Promise<void> {
  await nextTask()
  globalThis.gc!()
}

/** Node only. */
export async function measureHeap(): Promise<number> {
  await collectGarbage()
  await collectGarbage()
  return process.memoryUsage().heapUsed
}
