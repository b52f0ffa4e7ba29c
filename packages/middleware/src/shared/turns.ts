import type { Store } from 'keelstate'
import { interceptCommits } from '../../../core/src/commits.ts'
import { linksOf } from './links.ts'

export interface Turns {
  /** True while a write that one of the store's listeners made is being committed. */
  isAnswer: () => boolean
  stop: () => void
}

/**
 * A turn runs from a change until every listener has heard of it, and of all that they wrote in
 * answer. This tells those answers from other writes, and calls `onEnd` after each turn.
 */
export function watchTurns<State>(store: Store<State>, onEnd: () => void): Turns {
  /** Is set for the length of a turn. */
  let unsubscribe: (() => void) | undefined
  /** The caller of the outermost batch is still at work, so no listener has run yet. */
  let isBatching = false
  let isHeldAnswer = false
  let isStopped = false
  const isAnswer = (): boolean => isHeldAnswer || (unsubscribe !== undefined && !isBatching)

  function endTurn(): void {
    unsubscribe?.()
    unsubscribe = undefined
    onEnd()
  }

  const { batch } = store
  store.batch = (work) => {
    if (unsubscribe || isBatching) return batch(work)
    return batch(() => {
      isBatching = true
      try {
        return work()
      } finally {
        isBatching = false
      }
    })
  }

  // A subscription made just before a change is the last to hear of it. Each change moves it to
  // the back again, so it is called only when no listener has anything more to write.
  interceptCommits(store, (commit) => (state, meta) => {
    if (isStopped) return commit(state, meta)
    store.batch(() => {
      const before = store.getState()
      let spare: typeof unsubscribe = store.subscribe(endTurn)
      try {
        commit(state, meta)
      } finally {
        if (!Object.is(before, store.getState())) [unsubscribe, spare] = [spare, unsubscribe]
        spare?.()
      }
    })
  })

  linksOf(store).keepCause = (write) => {
    if (!isAnswer()) return write
    return () => {
      isHeldAnswer = true
      try {
        write()
      } finally {
        isHeldAnswer = false
      }
    }
  }

  return {
    isAnswer,
    stop() {
      isStopped = true
      endTurn()
    },
  }
}
