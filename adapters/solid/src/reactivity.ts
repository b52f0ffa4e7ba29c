import type { Observer } from 'keelstate/adapter'
import { createMemo, createReaction, createRoot, runWithOwner } from 'solid-js'
import { flushScheduled, isSolid1 } from './schedule.ts'

class Thrown {
  error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

/** Below an error boundary, a Solid 1 memo that has thrown reads as `undefined`. This one throws. */
export function memo<Result>(compute: () => Result): () => Result {
  if (!isSolid1()) return createMemo(compute)
  const read = createMemo(() => {
    try {
      return compute()
    } catch (error) {
      return new Thrown(error)
    }
  })
  return () => {
    const result = read()
    if (result instanceof Thrown) throw result.error
    return result
  }
}

export function observe(onChange: () => void): Observer {
  const onInvalidate = (): void => {
    onChange()
    flushScheduled()
  }
  return runWithOwner(null, () =>
    createRoot((stop): Observer => {
      const track = createReaction(onInvalidate)
      const run = (work: (() => void) | undefined): void =>
        track(() => {
          work?.()
          // Solid 2 calls this again on a change, before it calls `onInvalidate`.
          work = undefined
        })
      return { run, stop }
    }),
  )!
}
