import { useStore as useNanostore } from '@nanostores/react'
import { useSelector as useTanStack } from '@tanstack/react-store'
import { useSelector as useXState } from '@xstate/store-react'
import { useStore } from 'keelstate/react'
import { createElement } from 'react'
import { Provider, useSelector as useRedux } from 'react-redux'
import { useStore as useZustand } from 'zustand'
import { useShallow } from 'zustand/react/shallow'
import { copyingWrites, focusModel, keelstateModel, tanstackModel } from '../rows/models.ts'
import { focusHooks, selectorHooks } from '../rows/readers.ts'
import type { Row, State } from '../rows/views.ts'
import { entrant } from './components.tsx'
import { nanostoresModel, reduxModel, xstateModel, zustandModel } from './models.ts'

/** A new object on every call, so that every write compares every row's. */
function pick(state: State, id: number): Row {
  return { id, label: state.rows[id]!.label }
}

export const entrants = {
  keelstate: entrant(
    keelstateModel,
    selectorHooks((store, selector) => useStore(store, selector)),
  ),
  focus: entrant(focusModel, focusHooks(useStore)),
  rootWrites: entrant(keelstateModel, focusHooks(useStore)),
  zustand: entrant(zustandModel, selectorHooks(useZustand)),
  tanstack: entrant(
    tanstackModel,
    selectorHooks((store, selector) => useTanStack(store, selector)),
  ),
  xstate: entrant(xstateModel, (store) => ({
    useField: (key) => useXState(store, (state) => state.context[key]),
    useRow: (id) => useXState(store, (state) => state.context.rows[id]!),
  })),
  redux: entrant(reduxModel, (store) => ({
    useField: (key) => useRedux((state: State) => state[key]),
    useRow: (id) => useRedux((state: State) => state.rows[id]!),
    provide: (children) => createElement(Provider, { store, children }),
  })),
  nanostores: entrant(nanostoresModel, (store) => ({
    useField: (key) => useNanostore(store[key]) as never,
    useRow: (id) => useNanostore(store.rows[id]!) as Row,
  })),
  objects: entrant(keelstateModel, (store) => ({
    useField: (key) => useStore(store, (state) => state[key]),
    useRow: (id) => useStore(store, (state) => pick(state, id)),
  })),
  useShallow: entrant(zustandModel, (store) => ({
    useField: (key) => useZustand(store, (state) => state[key]),
    useRow: (id) =>
      useZustand(
        store,
        useShallow((state: State) => pick(state, id)),
      ),
  })),
  /** The same tree with no subscriptions: what React and the DOM cost by themselves. */
  none: entrant(
    (store) => ({ store, ...copyingWrites(() => {}) }),
    (state) => ({ useField: (key) => state[key], useRow: (id) => state.rows[id]! }),
  ),
}
