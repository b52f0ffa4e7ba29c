// The rows workload's state in each library, written the way that library's documentation shows.
import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { createStore as createTanStackStore } from '@tanstack/store'
import { createStore as createXStateStore } from '@xstate/store'
import { focus, Store } from 'keelstate'
import { atom } from 'nanostores'
import { createStore as createZustandStore } from 'zustand'

export interface Row {
  id: number
  label: string
}

export interface State {
  count: number
  rows: Row[]
}

export interface Writes {
  increment: () => void
  replaceRow: (row: Row) => void
}

export type Model<Holder> = Writes & { store: Holder }

const increment = (state: State): State => ({ ...state, count: state.count + 1 })

function replaceRow(state: State, row: Row): State {
  const rows = state.rows.slice()
  rows[row.id] = row
  return { ...state, rows }
}

export function keelstateModel(initial: State) {
  const store = new Store(initial)
  return {
    store,
    increment: () => store.setState(increment),
    replaceRow: (row: Row) => store.setState((state) => replaceRow(state, row)),
  }
}

export function focusedWritesModel(initial: State) {
  const store = new Store(initial)
  return {
    store,
    increment: () => focus(store, 'count').setState((count) => count + 1),
    replaceRow: (row: Row) => focus(store, 'rows', row.id).setState(row),
  }
}

export function zustandModel(initial: State) {
  const store = createZustandStore(() => initial)
  return {
    store,
    increment: () => store.setState(increment, true),
    replaceRow: (row: Row) => store.setState((state) => replaceRow(state, row), true),
  }
}

export function tanstackModel(initial: State) {
  const store = createTanStackStore(initial)
  return {
    store,
    increment: () => store.setState(increment),
    replaceRow: (row: Row) => store.setState((state) => replaceRow(state, row)),
  }
}

export function xstateModel(initial: State) {
  const store = createXStateStore({
    context: initial,
    on: { increment, replaceRow: (state, event: { row: Row }) => replaceRow(state, event.row) },
  })
  return {
    store,
    increment: () => store.trigger.increment(),
    replaceRow: (row: Row) => store.trigger.replaceRow({ row }),
  }
}

export function nanostoresModel(initial: State) {
  const store = { count: atom(initial.count), rows: initial.rows.map((row) => atom(row)) }
  return {
    store,
    increment: () => store.count.set(store.count.get() + 1),
    replaceRow: (row: Row) => store.rows[row.id]!.set(row),
  }
}

export function reduxModel(initialState: State) {
  const { reducer, actions } = createSlice({
    name: 'table',
    initialState,
    reducers: {
      increment: (state) => {
        state.count++
      },
      replaceRow: (state, { payload }: PayloadAction<Row>) => {
        state.rows[payload.id] = payload
      },
    },
  })
  const store = configureStore({ reducer })
  return {
    store,
    increment: () => void store.dispatch(actions.increment()),
    replaceRow: (row: Row) => void store.dispatch(actions.replaceRow(row)),
  }
}
