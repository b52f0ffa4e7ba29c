import { restoreGettersLike, toData } from '../getters/snapshot.ts'
import type { Written } from '../getters/types.ts'
import { callWriter, expectStore } from '../shapes.ts'
import type { ReadableStore } from '../types.ts'
import type { ServerAware } from './server-state.ts'

/** How validation gets a say in the server state, which is rendered whatever the write commits. */
export interface Admitting {
  /** Gives the data to use, or nothing (or throws) to refuse it. */
  _admit?: (data: unknown) => { data: unknown } | undefined
}

/**
 * Sets the state, and makes it the state that server rendering and hydration show.
 *
 * @example
 * hydrate(store, deserialize(document.getElementById('state').textContent))
 */
export function hydrate<State>(store: ReadableStore<State>, data: Written<NoInfer<State>>): void {
  const target: ServerAware<State> & Admitting = expectStore(store)
  if ('_root' in target) {
    throw new Error('keelstate: a focus has no server state of its own. Hydrate its root store.')
  }
  const admitted = target._admit ? target._admit(toData(data)) : { data }
  if (!admitted) return
  const before = store.getState()
  const state = restoreGettersLike(before, admitted.data as State)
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
