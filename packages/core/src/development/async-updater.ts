import { interceptCommits } from '../commits.ts'
import type { Store } from '../store.ts'

function isThenable(value: unknown): value is object {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}

/** Call with an updater's argument and result. A store of promises rightly turns one into another. */
export function warnIfAsync(previous: unknown, next: unknown): void {
  if (!isThenable(next) || isThenable(previous)) return
  console.warn(
    'keelstate: an updater or reducer returned a promise, as an async function does, and a write does not wait for it. Await first, then write: `const user = await load(); store.setState((state) => ({ ...state, user }))`. To keep a promise as state, pass the promise itself.',
  )
}

/** Warns of a promise that is about to become the state, unless the writer passed that very promise. */
export function watchAsyncUpdaters<State>(store: Store<State>): void {
  const intended = new WeakSet<object>()
  store.pushMiddleware((update, next) => {
    if (isThenable(update)) intended.add(update)
    next(update)
  })
  interceptCommits(store, (commit) => (state, meta) => {
    if (!meta.isTrusted && !intended.has(state as object)) warnIfAsync(store.getState(), state)
    commit(state, meta)
  })
}
