import { newStoreDef, type Store } from 'keelstate'
import {
  devtools,
  history,
  persist,
  validate,
  type HistoryControls,
  type PersistControls,
} from 'keelstate/middleware'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

type Todos = { todos: string[]; getCount: () => number }
type Action = { type: 'add'; title: string }

const definition = newStoreDef<Todos, Action>({
  derivations: { getCount: { selectors: [(s) => s.todos], evaluator: (todos) => todos.length } },
  reducer: ({ action, set }) => set((s) => ({ todos: [...s.todos, action.title] })),
})
const newTodos = () => definition({ todos: [] })
const schema = z.object({ todos: z.array(z.string()) })

/** A third-party plugin, which knows nothing of ours. */
function resettable<State>(store: Store<State>) {
  return {
    reset(): State {
      store.setState(() => store.getInitialState())
      return store.getState()
    },
  }
}

interface Complete extends Store<Todos> {
  dispatch: (action: Action) => void
  persist: PersistControls
  history: HistoryControls
  reset: () => Todos
}

/** Takes a store that has every member, and whose type has not collapsed to `any`. */
declare function expectComplete<Built extends Complete>(
  store: Built & (0 extends 1 & Built ? never : unknown),
): void

test('the check refuses a store that lacks a plugin', () => {
  // @ts-expect-error -- no persist
  expectComplete(newTodos().with(history()).with(resettable))
  expectTypeOf(newTodos().with(history()).with(resettable).reset()).toEqualTypeOf<Todos>()
})

// oxfmt-ignore
test('every order, with a third-party plugin in each position', () => {
  expectComplete(newTodos().with(resettable).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(validate(schema)).with(history()).with(devtools()))
  expectComplete(newTodos().with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(resettable).with(validate(schema)).with(devtools()).with(history()))
  expectComplete(newTodos().with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(history()).with(resettable).with(validate(schema)).with(devtools()))
  expectComplete(newTodos().with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(history()).with(devtools()).with(resettable).with(validate(schema)))
  expectComplete(newTodos().with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(devtools()).with(validate(schema)).with(history()).with(resettable))
  expectComplete(newTodos().with(resettable).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(devtools()).with(history()).with(validate(schema)))
  expectComplete(newTodos().with(validate(schema)).with(resettable).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(history()).with(devtools()))
  expectComplete(newTodos().with(validate(schema)).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(resettable).with(devtools()).with(history()))
  expectComplete(newTodos().with(validate(schema)).with(history()).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(resettable).with(devtools()))
  expectComplete(newTodos().with(validate(schema)).with(history()).with(devtools()).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(resettable))
  expectComplete(newTodos().with(resettable).with(validate(schema)).with(devtools()).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(history()))
  expectComplete(newTodos().with(validate(schema)).with(resettable).with(devtools()).with(history()).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })))
  expectComplete(newTodos().with(history()).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(resettable).with(validate(schema)).with(devtools()))
  expectComplete(newTodos().with(history()).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(devtools()).with(resettable).with(validate(schema)))
  expectComplete(newTodos().with(history()).with(validate(schema)).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(devtools()).with(resettable))
  expectComplete(newTodos().with(resettable).with(history()).with(validate(schema)).with(devtools()).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })))
  expectComplete(newTodos().with(history()).with(resettable).with(devtools()).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(validate(schema)))
  expectComplete(newTodos().with(history()).with(devtools()).with(resettable).with(validate(schema)).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })))
  expectComplete(newTodos().with(devtools()).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(validate(schema)).with(resettable).with(history()))
  expectComplete(newTodos().with(devtools()).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(history()).with(validate(schema)).with(resettable))
  expectComplete(newTodos().with(resettable).with(devtools()).with(validate(schema)).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(history()))
  expectComplete(newTodos().with(devtools()).with(resettable).with(validate(schema)).with(history()).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })))
  expectComplete(newTodos().with(devtools()).with(history()).with(resettable).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })).with(validate(schema)))
  expectComplete(newTodos().with(devtools()).with(history()).with(validate(schema)).with(resettable).with(persist({ key: 'todos', pick: (s) => ({ count: s.todos.length }) })))
})
