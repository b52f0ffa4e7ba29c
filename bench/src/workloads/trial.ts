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

export type Entrant = (settings: Settings) => Trials | Promise<Trials>

/** The globals that a host sets when it is asked for processor time or a profile. */
export interface Instruments {
  /** In milliseconds. */
  readProcessorTime?: () => number | Promise<number>
  startProfile?: () => Promise<unknown>
  stopProfile?: (metric: string) => Promise<void>
}

/** A prime, so that successive edits land all over a list. */
export const STRIDE = 7919

const instruments = globalThis as Instruments
let isWarmingUp = false

export function expectSame(actual: unknown, expected: unknown, subject: string): void {
  if (actual === expected) return
  const brief = (value: unknown): string => String(value).slice(0, 80)
  throw new Error(`Wrong ${subject}: expected ${brief(expected)}, got ${brief(actual)}`)
}

function now(): number | Promise<number> {
  return instruments.readProcessorTime?.() ?? performance.now()
}

/** Times `work`, and the microtasks that it queues. */
export async function time(metric: string, work: () => unknown): Promise<number> {
  if (!isWarmingUp) await instruments.startProfile?.()
  const start = await now()
  await work()
  const elapsed = (await now()) - start
  if (!isWarmingUp) await instruments.stopProfile?.(metric)
  // What a framework put off must not run during another entrant's turn.
  await nextTask()
  return elapsed * 1000
}

/** Makes a trial whose first call throws samples away for `warmUpMs`, and at least one. */
export function warmedUp(takeSample: Trials[string], warmUpMs: number): Trials[string] {
  let isWarm = false
  return async () => {
    if (!isWarm) {
      isWarmingUp = true
      const end = (await now()) + warmUpMs
      do await takeSample()
      while ((await now()) < end)
      isWarmingUp = false
      isWarm = true
    }
    return takeSample()
  }
}

/**
 * Makes a trial of one operation, from a `repeat` that performs it `count` times. The warm-up finds
 * a count that is long enough for the clock to measure. `check` runs after each sample, untimed.
 */
export function repeated(
  metric: string,
  { sampleMs, warmUpMs }: Settings,
  repeat: (count: number) => unknown,
  check?: () => unknown,
): Trials[string] {
  let count = 1
  return warmedUp(async () => {
    const elapsed = await time(metric, () => repeat(count))
    const sample = { [metric]: elapsed / count }
    if (isWarmingUp) count = Math.ceil(count * Math.min(4, (sampleMs * 1000) / elapsed))
    else await check?.()
    return sample
  }, warmUpMs)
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
