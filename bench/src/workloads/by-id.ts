// `size` rows, each with a listener on its own focus, which finds it by id or by index.
import { byId, focus, Store } from 'keelstate'
import { createTodos, type Todo, type Todos } from './todos.ts'
import { expectSame, repeated, STRIDE, type Entrant } from './trial.ts'

interface RowStore {
  getState: () => Todo | undefined
  setState: (todo: Todo) => void
  subscribe: (listener: () => void) => unknown
}

function entrant(
  rowAt: (store: Store<Todos>, key: number) => RowStore,
  movesWithRow: boolean,
): Entrant {
  return (settings) => {
    const { size } = settings
    const store = new Store(createTodos(size))
    let heard = 0
    let edits = 0
    for (let key = 0; key < size; key++) rowAt(store, key).subscribe(() => heard++)

    const write = (times: number): void => {
      heard = 0
      for (let done = 0; done < times; done++) {
        const row = rowAt(store, (++edits * STRIDE) % size)
        const todo = { ...row.getState()!, title: `edit ${edits}` }
        row.setState(todo)
        expectSame(row.getState(), todo, 'row')
      }
      expectSame(heard, times, 'number of notifications')
    }
    const reorder = (times: number): void => {
      heard = 0
      for (let done = 0; done < times; done++) {
        store.setState((state) => ({ ...state, todos: state.todos.toReversed() }))
      }
      expectSame(heard, movesWithRow ? 0 : times * size, 'number of notifications')
    }
    const checkRows = (): void =>
      store.getState().todos.forEach((todo, index) => {
        expectSame(rowAt(store, movesWithRow ? todo.id : index).getState(), todo, 'row')
      })
    return {
      write: repeated('write', settings, write, checkRows),
      reorder: repeated('reorder', settings, reorder, checkRows),
    }
  }
}

export const entrants = {
  byId: entrant((store, id) => focus(store, 'todos', byId(id)), true),
  index: entrant((store, index) => focus(store, 'todos', index), false),
}
