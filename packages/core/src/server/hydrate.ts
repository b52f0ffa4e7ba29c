import { restoreGettersLike } from '../getters/snapshot.ts'
import type { Data } from '../getters/types.ts'
import { callWriter, expectStore } from '../shapes.ts'
import type { ReadableStore } from '../types.ts'
import type { ServerAware } from './server-state.ts'

/**
 * Sets the state, and makes it the state that server rendering and hydration show.
 *
 * @example
 * hydrate(store, deserialize(document.getElementById('state').textContent))
 */
export function hydrate<State>(store: ReadableStore<State>, data: Data<NoInfer<State>>): void {
  const target: ServerAware<State> = expectStore(store)
  const before = store.getState()
  const state = restoreGettersLike(before, data as State)
  // Other libraries give the second argument of `setState` a meaning of their own.
  const meta = 'pushMiddleware' in store ? [{ origin: 'hydrate' }] : []
  const previousServerState = target._serverState
  target._serverState = () => state
  try {
    callWriter(store, 'setState', () => state, ...meta)
  } catch (error) {
    // A refused write leaves no trace. One that only a listener objected to stands.
    if (Object.is(store.getState(), before)) target._serverState = previousServerState
    throw error
  }
}
