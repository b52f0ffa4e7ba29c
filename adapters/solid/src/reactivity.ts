import type { Observer } from 'keelstate/adapter'
import { createReaction, createRoot, runWithOwner } from 'solid-js'
import { flushScheduled } from './schedule.ts'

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
