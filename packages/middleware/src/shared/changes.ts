import type { Store, WriteMeta } from 'keelstate'
import { interceptCommits } from '../../../core/src/commits.ts'
import { throwCollected } from '../../../core/src/errors.ts'

/** A write that reached the end of the write path. If it changed nothing, `after` is `before`. */
export interface Change<State> {
  before: State
  after: State
  meta: WriteMeta
}

type Observer<State> = (change: Change<State>) => void

const observersByStore = /* @__PURE__ */ new WeakMap<object, unknown>()

/** Calls `observer` for each write, after its commit and before the store's listeners. */
export function observeChanges<State>(store: Store<State>, observer: Observer<State>): () => void {
  const observers = (observersByStore.get(store) ?? startObserving(store)) as Set<Observer<State>>
  observers.add(observer)
  return () => {
    observers.delete(observer)
  }
}

/** One queue serves all of a store's observers, so they agree on the order even if one writes. */
function startObserving<State>(store: Store<State>): Set<Observer<State>> {
  const observers = new Set<Observer<State>>()
  const queue: Change<State>[] = []
  let known = store.getState()

  function deliver(): void {
    const errors: unknown[] = []
    for (const change of queue) {
      for (const observer of observers) {
        try {
          observer(change)
        } catch (error) {
          errors.push(error)
        }
      }
    }
    queue.length = 0
    throwCollected(errors)
  }

  interceptCommits(store, (commit) => (state, meta) => {
    store.batch(() => {
      commit(state, meta)
      // An inner wrapper may have changed or refused `state`, so only the store knows the result.
      const change = { before: known, after: store.getState(), meta }
      known = change.after
      if (queue.push(change) === 1) deliver()
    })
  })
  observersByStore.set(store, observers)
  return observers
}

/** What to call a write: its action's type if it has one, else its origin. */
export function nameOf(meta: WriteMeta): string {
  if (meta.origin !== 'dispatch') return meta.origin
  const type = (meta.action as { type?: unknown } | null | undefined)?.type ?? meta.action
  return typeof type === 'string' || typeof type === 'number' ? String(type) : meta.origin
}
