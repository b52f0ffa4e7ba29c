import type { Store } from 'keelstate'
import { addHooks, type Commit } from 'keelstate/plugin'

export type Change<State> = Commit<State>

/** Only `persist` uses this. New code calls `addHooks`. */
export function observeChanges<State>(
  store: Store<State>,
  onCommit: (change: Change<State>) => void,
): () => void {
  return addHooks(store, { onCommit })
}
