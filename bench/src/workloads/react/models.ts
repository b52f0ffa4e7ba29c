// The state in the libraries that are measured in React alone, as their documentation writes it.
import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { createStore as createXStateStore } from '@xstate/store'
import { atom } from 'nanostores'
import { createStore as createZustandStore } from 'zustand'
import { cellsModel, copyingWrites, updates } from '../rows/models.ts'
import type { Fields, Row, State } from '../rows/views.ts'

export function zustandModel(initial: State) {
  const store = createZustandStore(() => initial)
  return { store, ...copyingWrites((updater) => store.setState(updater, true)) }
}

export function xstateModel(initial: State) {
  const store = createXStateStore({
    context: initial,
    on: {
      increment: updates.increment,
      replaceRow: (state, { row }: { row: Row }) => updates.replaceRow(state, row),
      assign: (state, { fields }: { fields: Partial<Fields> }) => updates.assign(state, fields),
      append: (state, { row }: { row: Row }) => updates.append(state, row),
    },
  })
  return {
    store,
    increment: () => store.trigger.increment(),
    replaceRow: (row: Row) => store.trigger.replaceRow({ row }),
    assign: (fields: Partial<Fields>) => store.trigger.assign({ fields }),
    append: (row: Row) => store.trigger.append({ row }),
  }
}

export function nanostoresModel(initial: State) {
  return cellsModel(
    initial,
    (value) => atom(value),
    (cell) => cell.get(),
    (cell, value) => cell.set(value),
  )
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
      assign: (state, { payload }: PayloadAction<Partial<Fields>>) => {
        Object.assign(state, payload)
      },
      append: (state, { payload }: PayloadAction<Row>) => {
        state.rows.push(payload)
        state.order.push(payload.id)
      },
    },
  })
  const store = configureStore({ reducer })
  return {
    store,
    increment: () => void store.dispatch(actions.increment()),
    replaceRow: (row: Row) => void store.dispatch(actions.replaceRow(row)),
    assign: (fields: Partial<Fields>) => void store.dispatch(actions.assign(fields)),
    append: (row: Row) => void store.dispatch(actions.append(row)),
  }
}
