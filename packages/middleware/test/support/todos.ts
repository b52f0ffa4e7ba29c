import { newStoreDef } from 'keelstate'
import { z } from 'zod'

export type Todos = { todos: string[]; filter: string; getCount: () => number }
export type TodoAction = { type: 'add'; title: string }

export const todosSchema = z.object({ todos: z.array(z.string().min(1)), filter: z.string() })

const newTodoStore = newStoreDef<Todos, TodoAction>({
  derivations: { getCount: { selectors: [(s) => s.todos], evaluator: (todos) => todos.length } },
  reducer: ({ action, set }) => set((s) => ({ todos: [...s.todos, action.title] })),
})

export const newTodos = () => newTodoStore({ todos: [], filter: 'all' })

export const add = (title: string): TodoAction => ({ type: 'add', title })

export function permutations<Item>(items: Item[]): Item[][] {
  if (items.length < 2) return [items]
  return items.flatMap((item, index) =>
    permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
  )
}
