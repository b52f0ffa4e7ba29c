import { expectFunction, logErrors, throwCollected } from '../errors.ts'
import type { PluginFields } from '../protocol.ts'
import type { Store } from '../store/store.ts'
import { addHooks, hostOf } from './hooks.ts'

/**
 * Commits the writes that plugins are holding. Their errors are not the caller's, and are logged.
 *
 * @example
 * flushWrites(store)
 * send(store.getState())
 */
export function flushWrites<State>(store: Store<State>): void {
  for (const hooks of (store as PluginFields<State>)._host?.plugins ?? []) {
    logErrors(() => hooks.onFlush?.())
  }
}

/**
 * Holds each `set` and `dispatch`, and tells `onWrite` of it. `release` commits all that are held,
 * in order, as one batch. The returned function releases them too, and ends the holding.
 *
 * @example
 * const stop = holdWrites(store, (release) => requestAnimationFrame(release))
 */
export function holdWrites<State>(
  store: Store<State>,
  onWrite: (release: () => void) => void,
): () => void {
  expectFunction(onWrite, 'onWrite')
  const host = hostOf(store)
  const queue: { write: () => void; isAnswer: boolean }[] = []

  function release(): void {
    store.batch(() => {
      const errors: unknown[] = []
      // Each stays a write of its own, so one that throws takes no other with it.
      for (const { write, isAnswer } of queue.splice(0)) host.run(write, isAnswer, errors)
      throwCollected(errors)
    })
  }

  const removeHooks = addHooks(store, { onFlush: release })
  const removeMiddleware = store.pushMiddleware((update, next, meta) => {
    if (meta.isReset) {
      queue.length = 0
      next(update)
    } else if (meta.origin === 'set' || meta.origin === 'dispatch') {
      queue.push({ write: () => next(update), isAnswer: host.isAnswering() })
      onWrite(release)
    } else {
      // The held writes were made against the present state, so they go first. The batch keeps
      // listeners from queueing more in between.
      store.batch(() => {
        logErrors(release)
        next(update)
      })
    }
  })

  return () => {
    removeMiddleware()
    removeHooks()
    release()
  }
}
