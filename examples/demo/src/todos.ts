import { combine, derive, deriveEach, newStoreDef, optimistic, Store } from 'keelstate'
import {
  devtools,
  history,
  persist,
  syncUrl,
  validate,
  ValidationError,
} from 'keelstate/middleware'
import { admit } from 'keelstate/plugin'
import * as v from 'valibot'
import { countEvaluation } from './page/meters.ts'
import { isServerOn, lastRefusal, sendToServer } from './server.ts'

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
  | { type: 'add' | 'rename'; id: number; title: string }
  | { type: 'tick'; id: number; done: boolean }
  | { type: 'remove'; id: number }
  | { type: 'move'; id: number; to: number }
  | { type: 'filter'; filter: Filter }

/** It also runs on top of each new state while the server is asked, so it finds todos by id. */
function reduce(state: TodoState, action: Action): TodoState {
  const { todos, filter } = state
  const indexOf = (id: number) => todos.findIndex((todo) => todo.id === id)
  const change = (id: number, fields: Partial<Todo>) => ({
    ...state,
    todos: todos.map((todo) => (todo.id === id ? { ...todo, ...fields } : todo)),
  })
  switch (action.type) {
    case 'add': {
      const todo = { id: action.id, title: action.title, done: false }
      // The list of finished todos would hide the new one.
      return { ...state, todos: [...todos, todo], filter: filter === 'done' ? 'all' : filter }
    }
    case 'tick':
      return change(action.id, { done: action.done })
    case 'rename':
      return change(action.id, { title: action.title })
    case 'remove':
      return { ...state, todos: todos.filter(({ id }) => id !== action.id) }
    case 'move': {
      const [from, to] = [indexOf(action.id), indexOf(action.to)]
      if (from < 0 || to < 0 || from === to) return state
      return { ...state, todos: todos.toSpliced(from, 1).toSpliced(to, 0, todos[from]!) }
    }
    case 'filter':
      return { ...state, filter: action.filter }
  }
}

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
  reducer: ({ prevState, action }) => reduce(prevState, action),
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
  .with(persist({ key: 'keelstate-demo', pick: ({ todos }) => ({ todos }), sync: true }))
  .with(syncUrl({ fields: ['filter'], push: ['filter'] }))
  .with(history({ fields: ['todos'] }))
  .with(devtools({ name: 'todos' }))

/** The todos with the edits that the server has yet to answer. Only `todoStore` is saved and undone. */
export const shown = optimistic(todoStore)

function dispatch(action: Action): void {
  const isSent = isServerOn.getState() && ['add', 'tick', 'remove'].includes(action.type)
  // Other edits wait only behind those that are sent, since they may concern a todo that is new.
  if (!isSent && shown.pending.getState() === 0) return todoStore.dispatch(action)
  const update = (state: TodoState) => reduce(state, action)
  // What the schema would refuse is refused now, and not once the server has answered.
  admit(todoStore, update(shown.getState()), { origin: 'dispatch', action })
  shown
    .run(update, () => (isSent ? sendToServer() : undefined))
    .catch(({ message }: Error) => lastRefusal.setState(message))
}

/** What a panel needs. */
export const panelStore = { getState: shown.getState, subscribe: shown.subscribe, dispatch }
export type TodoStore = typeof panelStore

export const freeMinutes = new Store(90)

export const summary = combine([shown, freeMinutes], ({ todos, getMinutes }, free) => {
  const open = todos.filter(({ done }) => !done)
  const spare = open.reduce((rest, { id }) => rest - getMinutes(id), free)
  return `${open.length} left, ${Math.abs(spare)} min ${spare < 0 ? 'short' : 'spare'}`
})

/** Adds a todo. Returns the reason if it is refused, and else an empty string. */
export function addTodo(store: TodoStore, text: string): string {
  // These are not in the schema, because a title may pass through both while it is being renamed.
  const title = text.trim()
  if (!title) return 'Type something to do.'
  if (store.getState().todos.some((todo) => todo.title === title)) {
    return 'That is on the list already.'
  }
  try {
    store.dispatch({ type: 'add', id: Math.random(), title })
    return ''
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error
    return error.issues.map(({ message }) => message).join(' ')
  }
}
