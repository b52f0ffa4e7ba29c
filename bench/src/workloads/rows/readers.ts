// The ways of reading a row that several libraries or frameworks share.
import { focus, type ReadableStore, type Store } from 'keelstate'
import type { Bindings, Hooks, Row, State } from './views.ts'

export function selectorHooks<Holder>(
  useSelector: <Value>(store: Holder, selector: (state: State) => Value) => Value,
): (store: Holder) => Hooks {
  return (store) => ({
    useField: (key) => useSelector(store, (state) => state[key]),
    useRow: (id) => useSelector(store, (state) => state.rows[id]!),
  })
}

export function focusHooks(
  useStore: (store: ReadableStore<unknown>) => unknown,
): (store: Store<State>) => Hooks {
  return (store) => ({
    useField: (key) => useStore(focus(store, key)) as never,
    useRow: (id) => useStore(focus(store, 'rows', id)) as Row,
  })
}

export function selectorBindings<Holder>(
  select: <Value>(store: Holder, selector: (state: State) => Value) => () => Value,
): (store: Holder) => Bindings {
  return (store) => ({
    field: (key) => select(store, (state) => state[key]),
    row: (id) => select(store, (state) => state.rows[id()]!),
  })
}

/** How a peer that does not follow props is made to: it gives the whole state to a memo. */
export function memoBindings<Holder>(
  select: (store: Holder, selector: (state: State) => State) => () => State,
  memo: <Value>(compute: () => Value) => () => Value,
): (store: Holder) => Bindings {
  return selectorBindings((store, selector) => {
    const getState = select(store, (state) => state)
    return memo(() => selector(getState()))
  })
}

export function focusBindings(
  bind: (getStore: () => ReadableStore<unknown>) => () => unknown,
): (store: Store<State>) => Bindings {
  return (store) => ({
    field: (key) => bind(() => focus(store, key)) as never,
    row: (id) => bind(() => focus(store, 'rows', id())) as () => Row,
  })
}

/** For a state that the framework itself makes reactive. */
export function directBindings(state: State): Bindings {
  return { field: (key) => () => state[key], row: (id) => () => state.rows[id()]! }
}
