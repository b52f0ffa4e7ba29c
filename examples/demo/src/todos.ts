import { combine, derive, deriveEach, newStoreDef, Store } from 'keelstate'
import { devtools, history, persist, validate, ValidationError } from 'keelstate/middleware'
import * as v from 'valibot'
import { countEvaluation } from './page/meters.ts'

export const filters = ['all', 'active', 'done'] as const

const todoSchema = v.object({
  id: v.number(),
  title: v.pipe(v.string(), v.maxLength(80, 'Keep it to 80 characters.')),
  done: v.boolean(),
})

const schema = v.object({ todos: v.array(todoSchema), filter: v.picklist(filters) })

type Todo = v.InferOutput<typeof todoSchema>
type Filter = (typeof filters)[number]

export interface TodoState {
  todos: Todo[]
  filter: Filter
  getVisibleIds: () => number[]
  /** How long a todo takes, if its title says so, as in "Scrub the deck 1h 15m". */
  getMinutes: (id: number) => number
}

type Action =
  | { type: 'add'; title: string }
  | { type: 'remove'; id: number }
  | { type: 'move'; id: number; to: number }
  | { type: 'filter'; filter: Filter }

const newTodoStore = newStoreDef<TodoState, Action>({
  derivations: {
    getVisibleIds: derive([(state) => state.todos, (state) => state.filter], (todos, filter) => {
      countEvaluation()
      return todos
        .filter(({ done }) => filter === 'all' || done === (filter === 'done'))
        .map(({ id }) => id)
    }),
    getMinutes: deriveEach(
      [(state, id) => state.todos.find((todo) => todo.id === id)?.title ?? ''],
      (title) => {
        countEvaluation()
        const amount = (pattern: RegExp) => Number(pattern.exec(title)?.[1] ?? 0)
        return Math.round(60 * amount(/(\d+(?:\.\d+)?)h\b/) + amount(/(\d+)m\b/))
      },
    ),
  },
  reducer({ state: { todos, filter }, action, set }) {
    const indexOf = (id: number) => todos.findIndex((todo) => todo.id === id)
    switch (action.type) {
      case 'add': {
        const id = Math.max(0, ...todos.map((todo) => todo.id)) + 1
        const todo = { id, title: action.title, done: false }
        // The list of finished todos would hide the new one.
        return set({ todos: [...todos, todo], filter: filter === 'done' ? 'all' : filter })
      }
      case 'remove':
        return set({ todos: todos.filter(({ id }) => id !== action.id) })
      case 'move': {
        const [from, to] = [indexOf(action.id), indexOf(action.to)]
        if (from < 0 || to < 0 || from === to) return
        return set({ todos: todos.toSpliced(from, 1).toSpliced(to, 0, todos[from]!) })
      }
      case 'filter':
        return set({ filter: action.filter })
    }
  },
})

export const todoStore = newTodoStore({
  todos: [
    { id: 1, title: 'Lay the keel', done: true },
    { id: 2, title: 'Rename this in any panel 5m', done: false },
    { id: 3, title: 'Drag this to the top 1h', done: false },
  ],
  filter: 'all',
})
  .with(validate(schema))
  .with(persist({ key: 'keelstate-demo', sync: true }))
  .with(history({ fields: ['todos'] }))
  .with(devtools({ name: 'todos' }))

export const freeMinutes = new Store(90)

export const summary = combine([todoStore, freeMinutes], ({ todos, getMinutes }, free) => {
  const open = todos.filter(({ done }) => !done)
  const spare = open.reduce((rest, { id }) => rest - getMinutes(id), free)
  return `${open.length} left, ${Math.abs(spare)} min ${spare < 0 ? 'short' : 'spare'}`
})

/** What a panel needs of the store. */
export type TodoStore = Pick<typeof todoStore, 'getState' | 'subscribe' | 'setState' | 'dispatch'>

/** Adds a todo. Returns the reason if it is refused, and else an empty string. */
export function addTodo(store: TodoStore, text: string): string {
  // These are not in the schema, because a title may pass through both while it is being renamed.
  const title = text.trim()
  if (!title) return 'Type something to do.'
  if (store.getState().todos.some((todo) => todo.title === title)) {
    return 'That is on the list already.'
  }
  try {
    store.dispatch({ type: 'add', title })
    return ''
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error
    return error.issues.map(({ message }) => message).join(' ')
  }
}
