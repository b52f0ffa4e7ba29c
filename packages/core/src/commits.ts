import type { Store } from './store.ts'
import type { WriteMeta } from './types.ts'

type Commit<State> = (state: State, meta: WriteMeta) => void

/**
 * Wraps the last step of the write path, which runs after all middleware however it is ordered.
 * It is the one place that sees exactly the writes that take effect, each with its origin.
 */
export function interceptCommits<State>(
  store: Store<State>,
  wrap: (commit: Commit<State>) => Commit<State>,
): void {
  store._commit = wrap(store._commit)
}
