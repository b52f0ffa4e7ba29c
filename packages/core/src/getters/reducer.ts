import { merge, setPartial, type PartialUpdate } from '../store/partial.ts'
import type { WritableStore } from '../types.ts'
import { isEqual } from '../utils/equality.ts'
import { expectSynchronous } from '../utils/promises.ts'
import { isPlainObject } from '../utils/shapes.ts'
import { restoreGettersLike } from './snapshot.ts'
import type { DefinitionReducer } from './types.ts'

/** Turns a definition's reducer, which works through `set`, into `(state, action) => state`. */
export function toPlainReducer<State extends object, Action>(
  store: WritableStore<State>,
  reducer: DefinitionReducer<State, Action>,
): (state: State, action: Action) => State {
  return (prevState, action) => {
    // Reducers destructure `state` before they call `set`, so it has to change in place.
    const state = isPlainObject(prevState) ? { ...prevState } : prevState
    let running = true
    const set = (partial: PartialUpdate<State>): void => {
      if (!running) return setPartial(store, partial)
      const merged = merge(state, partial)
      // New getters alone would count as a change.
      if (!isEqual(merged, state, 1)) Object.assign(state, restoreGettersLike(state, merged))
    }
    try {
      const returned = expectSynchronous(reducer({ state, action, set, prevState }), 'reducer')
      const next = returned === undefined ? state : (returned as State)
      return isEqual(next, prevState, 1) ? prevState : next
    } finally {
      running = false
    }
  }
}
