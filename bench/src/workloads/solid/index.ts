import type { Store } from 'keelstate'
import { useStore } from 'keelstate/solid'
import { createMemo, createSignal, createStore, onCleanup } from 'solid-js'
import { focusModel, keelstateModel, mutatingWrites } from '../rows/models.ts'
import { directBindings, focusBindings, memoBindings, selectorBindings } from '../rows/readers.ts'
import type { State } from '../rows/views.ts'
import { entrant } from './components.tsx'

/** The least that a selector can cost. It stands in for TanStack's adapter, which needs Solid 1. */
function listen<Value>(store: Store<State>, selector: (state: State) => Value): () => Value {
  let latest = selector(store.getState())
  const [value, setValue] = createSignal(latest as Exclude<Value, Function>)
  const update = (): void => {
    const selected = selector(store.getState())
    if (selected !== latest) setValue((latest = selected) as never)
  }
  onCleanup(store.subscribe(update))
  return value
}

function storeModel(initial: State) {
  const [store, setStore] = createStore(initial)
  return { store, ...mutatingWrites(setStore) }
}

export const entrants = {
  keelstate: entrant(
    keelstateModel,
    selectorBindings((store, selector) => useStore(store, selector).state),
  ),
  focus: entrant(
    focusModel,
    focusBindings((getStore) => useStore(getStore).state),
  ),
  listener: entrant(keelstateModel, selectorBindings(listen)),
  withMemo: entrant(keelstateModel, memoBindings(listen, createMemo)),
  solidStore: entrant(storeModel, directBindings),
}
