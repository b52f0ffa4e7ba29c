import { holdWrites } from 'keelstate/plugin'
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
    const stopHolding = holdWrites(store, (release) => {
      clearTimeout(timer)
      timer = setTimeout(release, ms)
    })
    return {
      dispose() {
        clearTimeout(timer)
        stopHolding()
      },
    }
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
    const stopHolding = holdWrites(store, onWrite)
    return {
      dispose() {
        clearTimeout(timer)
        stopHolding()
      },
    }
  }
}
