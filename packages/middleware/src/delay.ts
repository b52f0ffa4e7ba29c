import type { Store } from 'keelstate'
import { throwCollected } from '../../core/src/errors.ts'
import { linksOf, logErrors } from './shared/links.ts'
import { expectDuration } from './shared/options.ts'
import type { Disposes, UniversalPlugin } from './shared/types.ts'

type Timer = ReturnType<typeof setTimeout> | undefined

/**
 * Holds ordinary writes until none has come for `ms` milliseconds, then applies them all, in
 * order, as one batch. The state lags, so do not bind an input to it.
 *
 * @example
 * const viewport = new Store({ width: 0 }).with(debounce(200))
 */
export function debounce(ms: number): UniversalPlugin<Disposes> {
  expectDuration(ms, 'debounce: the delay')
  return (store) => {
    let timer: Timer
    return holdWrites(store, {
      onWrite(release) {
        clearTimeout(timer)
        timer = setTimeout(release, ms)
      },
      stop: () => clearTimeout(timer),
    })
  }
}

/**
 * Applies an ordinary write at once, and those of the next `ms` milliseconds together at the end
 * of that time. The state lags, so do not bind an input to it.
 *
 * @example
 * const pointer = new Store({ x: 0, y: 0 }).with(throttle(50))
 */
export function throttle(ms: number): UniversalPlugin<Disposes> {
  expectDuration(ms, 'throttle: the interval')
  return (store) => {
    let timer: Timer
    let isWaiting = false
    function onWrite(release: () => void): void {
      isWaiting = timer !== undefined
      if (isWaiting) return
      timer = setTimeout(() => {
        timer = undefined
        if (isWaiting) onWrite(release)
      }, ms)
      release()
    }
    return holdWrites(store, { onWrite, stop: () => clearTimeout(timer) })
  }
}

interface Schedule {
  /** A write has joined the queue. `release` applies the whole queue. */
  onWrite: (release: () => void) => void
  stop: () => void
}

function holdWrites<State>(store: Store<State>, schedule: Schedule): Disposes {
  const queue: (() => void)[] = []

  function release(): void {
    store.batch(() => {
      const errors: unknown[] = []
      // Each stays a write of its own, so one that throws takes no other with it.
      for (const write of queue.splice(0)) {
        try {
          write()
        } catch (error) {
          errors.push(error)
        }
      }
      throwCollected(errors)
    })
  }

  const remove = store.pushMiddleware((update, next, meta) => {
    if (meta.origin === 'set' || meta.origin === 'dispatch') {
      const write = (): void => next(update)
      queue.push(linksOf(store).keepCause?.(write) ?? write)
      schedule.onWrite(release)
    } else {
      // The held writes were made against the present state, so they go first. The batch keeps
      // listeners from queueing more in between.
      store.batch(() => {
        logErrors(release)
        next(update)
      })
    }
  })
  linksOf(store).releases.add(release)

  return {
    dispose() {
      remove()
      schedule.stop()
      linksOf(store).releases.delete(release)
      release()
    },
  }
}
