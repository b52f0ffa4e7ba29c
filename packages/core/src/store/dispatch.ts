import { expectFunction } from '../errors.ts'
import type { ReadableStore } from '../types.ts'
import { callWriter } from './any-store.ts'

export type Reducer<State, Action> = (state: State, action: Action) => State

/** A dispatch is an ordinary write whose updater is the reducer, so all middleware sees it. */
export function createDispatch<State, Action>(
  store: ReadableStore<State>,
  reducer: Reducer<State, Action>,
): (action: Action) => void {
  expectFunction(reducer, 'reducer')
  return (action) => {
    const meta = { origin: 'dispatch', action }
    callWriter(store, 'setState', (state: State) => reducer(state, action), meta)
  }
}
