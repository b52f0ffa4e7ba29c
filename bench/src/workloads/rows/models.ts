// The state in each library that serves several frameworks, and the writes that all must offer.
import { createStore as createTanStackStore, type Store as TanStackStore } from '@tanstack/store'
import { focus, Store } from 'keelstate'
import type { Fields, Row, State } from './views.ts'

export interface Writes {
  increment: () => void
  replaceRow: (row: Row) => void
  assign: (fields: Partial<Fields>) => void
  /** Adds a row, and shows it at the end of the list. */
  append: (row: Row) => void
}

export type Model<Holder> = Writes & { store: Holder }

export const updates = {
  increment: (state: State): State => ({ ...state, count: state.count + 1 }),
  replaceRow: (state: State, row: Row): State => {
    const rows = state.rows.slice()
    rows[row.id] = row
    return { ...state, rows }
  },
  assign: (state: State, fields: Partial<Fields>): State => ({ ...state, ...fields }),
  append: (state: State, row: Row): State => ({
    ...state,
    rows: [...state.rows, row],
    order: [...state.order, row.id],
  }),
}

/** The writes of a library that replaces its state. */
export function copyingWrites(update: (updater: (state: State) => State) => void): Writes {
  return {
    increment: () => update(updates.increment),
    replaceRow: (row) => update((state) => updates.replaceRow(state, row)),
    assign: (fields) => update((state) => updates.assign(state, fields)),
    append: (row) => update((state) => updates.append(state, row)),
  }
}

/** The writes of a library that watches changes in place. */
export function mutatingWrites(mutate: (change: (state: State) => void) => void): Writes {
  return {
    increment: () =>
      mutate((state) => {
        state.count++
      }),
    replaceRow: ({ id, label }) =>
      mutate((state) => {
        state.rows[id]!.label = label
      }),
    assign: (fields) => mutate((state) => void Object.assign(state, fields)),
    append: (row) =>
      mutate((state) => {
        state.rows.push(row)
        state.order.push(row.id)
      }),
  }
}

export type Cells<Cell> = Record<keyof Fields, Cell> & { rows: Cell[] }

/** A model with an atom or a signal for each field and each row. */
export function cellsModel<Cell>(
  { count, flip, order, rows }: State,
  create: (value: unknown) => Cell,
  get: (cell: Cell) => unknown,
  set: (cell: Cell, value: unknown) => void,
): Model<Cells<Cell>> {
  const fields = { count: create(count), flip: create(flip), order: create(order) }
  const store = { ...fields, rows: rows.map((row) => create(row)) }
  return {
    store,
    increment: () => set(store.count, (get(store.count) as number) + 1),
    replaceRow: (row) => set(store.rows[row.id]!, row),
    assign: (changed) => {
      for (const [key, value] of Object.entries(changed)) set(store[key as keyof Fields], value)
    },
    append: (row) => {
      store.rows.push(create(row))
      set(store.order, [...(get(store.order) as number[]), row.id])
    },
  }
}

export function keelstateModel(initial: State): Model<Store<State>> {
  const store = new Store(initial)
  return { store, ...copyingWrites((updater) => store.setState(updater)) }
}

export function focusModel(initial: State): Model<Store<State>> {
  const model = keelstateModel(initial)
  return {
    ...model,
    increment: () => focus(model.store, 'count').setState((count) => count + 1),
    replaceRow: (row) => focus(model.store, 'rows', row.id).setState(row),
  }
}

export function tanstackModel(initial: State): Model<TanStackStore<State>> {
  const store = createTanStackStore(initial)
  return { store, ...copyingWrites((updater) => store.setState(updater)) }
}
