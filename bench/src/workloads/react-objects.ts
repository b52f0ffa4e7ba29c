// The rows workload with selectors that build a new object, so every write compares every row's.
import { useStore } from 'keelstate/react'
import { useStore as useZustand } from 'zustand'
import { useShallow } from 'zustand/react/shallow'
import { entrant } from './react.ts'
import { keelstateModel, zustandModel, type Row, type State } from './stores.ts'

function pick(state: State, index: number): Row {
  return { id: index, label: state.rows[index]!.label }
}

export const entrants = {
  keelstate: entrant(keelstateModel, {
    useCount: (store) => useStore(store, (state) => state.count),
    useRow: (store, index) => useStore(store, (state) => pick(state, index)),
  }),
  zustand: entrant(zustandModel, {
    useCount: (store) => useZustand(store, (state) => state.count),
    useRow: (store, index) =>
      useZustand(
        store,
        useShallow((state: State) => pick(state, index)),
      ),
  }),
}
