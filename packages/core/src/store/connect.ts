import { isFocus, isOwnStore } from '../protocol.ts'
import type { Update, WritableStore, WriteOptions } from '../types.ts'
import { callWriter, expectStore } from './any-store.ts'

export interface Connection<State> {
  getSnapshot: () => State
  setState: (update: Update<State>, options?: WriteOptions) => void
  destroy: () => void
}

/**
 * A handle for code with no framework. `getSnapshot` is current until `destroy`, and from then on
 * keeps the state of that moment.
 *
 * @example
 * const { getSnapshot, setState, destroy } = connectStore(store)
 */
export function connectStore<State>(store: WritableStore<State>): Connection<State> {
  expectStore(store)
  const takesOptions = isOwnStore(store) || isFocus(store)
  let final: { state: State } | undefined
  return {
    getSnapshot: () => (final ? final.state : store.getState()),
    setState: (update, options) =>
      void callWriter(store, 'setState', update, ...(takesOptions ? [options] : [])),
    destroy: () => {
      final ??= { state: store.getState() }
    },
  }
}
