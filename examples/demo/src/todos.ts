import { derive, newStoreDef } from 'keelstate'
import { history, persist, validate, ValidationError } from 'keelstate/middleware'
import * as v from 'valibot'
import { countEvaluation } from './page/meters.ts'

export const filters = ['all', 'active', 'done'] as const

const todoSchema = v.object({
  id: v.number(),
  title: v.pipe(
    v.string(),
    v.trim(),
    v.nonEmpty('Type something to do.'),
    v.maxLength(80, 'Keep it to 80 characters.'),
  ),
  done: v.boolean(),
})

const schema = v.object({
  todos: v.pipe(
    v.array(todoSchema),
    v.check(
      (todos) => new Set(todos.map(({ title }) => title)).size === todos.length,
      'That is on the list already.',
    ),
  ),
  filter: v.picklist(filters),
})

type Todo = v.InferOutput<typeof todoSchema>
type Filter = (typeof filters)[number]

export interface TodoState {
  todos: Todo[]
  filter: Filter
  getVisible: () => Todo[]
  getRemaining: () => number
}

type Action =
  | { type: 'add'; title: string }
  | { type: 'toggle'; id: number }
  | { type: 'remove'; id: number }
  | { type: 'filter'; filter: Filter }

const newTodoStore = newStoreDef<TodoState, Action>({
  derivations: {
    getVisible: derive([(state) => state.todos, (state) => state.filter], (todos, filter) => {
      countEvaluation()
      return todos.filter(({ done }) => filter === 'all' || done === (filter === 'done'))
    }),
    getRemaining: derive([(state) => state.todos], (todos) => {
      countEvaluation()
      return todos.filter(({ done }) => !done).length
    }),
  },
  reducer({ state: { todos, filter }, action, set }) {
    switch (action.type) {
      case 'add': {
        const todo = { id: (todos.at(-1)?.id ?? 0) + 1, title: action.title, done: false }
        // The list of finished todos would hide the new one.
        return set({ todos: [...todos, todo], filter: filter === 'done' ? 'all' : filter })
      }
      case 'toggle':
        return set({
          todos: todos.map((todo) =>
            todo.id === action.id ? { ...todo, done: !todo.done } : todo,
          ),
        })
      case 'remove':
        return set({ todos: todos.filter(({ id }) => id !== action.id) })
      case 'filter':
        if (action.filter !== filter) set({ filter: action.filter })
    }
  },
})

export const todoStore = newTodoStore({
  todos: [
    { id: 1, title: 'Lay the keel', done: true },
    { id: 2, title: 'Tick this in any panel', done: false },
    { id: 3, title: 'Open a second tab', done: false },
  ],
  filter: 'all',
})
  .with(validate(schema))
  .with(persist({ key: 'keelstate-demo', sync: true }))
  .with(history())

/** What a panel needs of the store. */
export type TodoStore = Pick<typeof todoStore, 'getState' | 'subscribe' | 'dispatch'>

/** Adds a todo. Returns the reason if the schema refuses it, and else an empty string. */
export function addTodo(store: TodoStore, title: string): string {
  try {
    store.dispatch({ type: 'add', title })
    return ''
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error
    return error.issues.map(({ message }) => message).join(' ')
  }
}
