import { addInspector, type Committing } from '../store/commit.ts'
import type { Middleware } from '../types.ts'
import { isThenable } from '../utils/promises.ts'

/** The promises that a writer passed as the state itself. */
const intended = /* @__PURE__ */ new WeakSet<object>()

export function noteIfPromise(update: unknown): void {
  if (isThenable(update)) intended.add(update)
}

/** Call with an updater's argument and result. A store of promises rightly turns one into another. */
export function warnIfAsync(previous: unknown, next: unknown): void {
  if (!isThenable(next) || isThenable(previous)) return
  console.warn(
    'keelstate: an updater or reducer returned a promise, as an async function does, and a write does not wait for it. Await first, then write: `const user = await load(); store.setState((state) => ({ ...state, user }))`. To keep a promise as state, pass the promise itself.',
  )
}

/** Warns of a promise that is about to become the state, unless the writer passed that very promise. */
export function watchAsyncUpdaters<State>(
  store: Committing<State> & { pushMiddleware(middleware: Middleware<State>): unknown },
): void {
  store.pushMiddleware((update, next) => {
    noteIfPromise(update)
    next(update)
  })
  addInspector(store, (state, meta) => {
    if (!meta.isTrusted && !intended.has(state as object)) warnIfAsync(store.getState(), state)
  })
}
