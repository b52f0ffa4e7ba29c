// An edit of one of `size` rows, and then a read of every row's derived value, as a list would do.
import { deriveEach, newStoreDef } from 'keelstate'
import { createSelector } from 'reselect'
import { createStore } from 'zustand'
import { createTodos, toggle, type Todo, type Todos } from './todos.ts'
import { expectSame, repeated, type Entrant } from './trial.ts'

interface Derived {
  edit: () => void
  getState: () => Todos
  read: (id: number) => string
}

function entrant(createDerived: (initial: Todos, describe: typeof toLine) => Derived): Entrant {
  return (settings) => {
    let evaluations = 0
    const { edit, getState, read } = createDerived(createTodos(settings.size), (todo) => {
      evaluations++
      return toLine(todo)
    })
    const lines = getState().todos.map(({ id }) => read(id))
    const repeat = (times: number): void => {
      evaluations = 0
      for (let done = 0; done < times; done++) {
        edit()
        for (let id = 0; id < lines.length; id++) lines[id] = read(id)
      }
      expectSame(evaluations, times, 'number of evaluations')
    }
    const check = (): void => expectSame(lines.join(), getState().todos.map(toLine).join(), 'lines')
    return { editAndReadAll: repeated('editAndReadAll', settings, repeat, check) }
  }
}

function toLine({ title, done }: Todo): string {
  return done ? `${title}, done` : title
}

export const entrants = {
  keelstate: entrant((initial, describe) => {
    const store = newStoreDef<Todos & { getLine: (id: number) => string }>({
      derivations: {
        getLine: deriveEach([(state, id: number) => state.todos[id]!], (todo) => describe(todo)),
      },
    })(initial)
    return {
      edit: () => store.setState((state) => toggle(state)),
      getState: () => store.getState(),
      read: (id) => store.getState().getLine(id),
    }
  }),
  reselect: entrant((initial, describe) => {
    const store = createStore(() => initial)
    const selectLine = createSelector([(state: Todos, id: number) => state.todos[id]!], describe)
    return {
      edit: () => store.setState(toggle, true),
      getState: () => store.getState(),
      read: (id) => selectLine(store.getState(), id),
    }
  }),
}
