import { STRIDE } from './trial.ts'

export interface Todo {
  id: number
  title: string
  done: boolean
}

export interface Todos {
  edits: number
  todos: Todo[]
}

export function createTodos(length: number): Todos {
  const todos = Array.from({ length }, (_, id) => ({ id, title: `todo ${id}`, done: false }))
  return { edits: 0, todos }
}

/** The index of the row that `toggle` changed last. */
export function lastEdited({ edits, todos }: Todos): number {
  return (edits * STRIDE) % todos.length
}

/** Edits one row. */
export function toggle(state: Todos): Todos {
  const next = { edits: state.edits + 1, todos: state.todos.slice() }
  const todo = next.todos[lastEdited(next)]!
  next.todos[lastEdited(next)] = { ...todo, done: !todo.done }
  return next
}
