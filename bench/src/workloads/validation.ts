// An edit of one of `size` rows, which a zod schema checks.
import { Store } from 'keelstate'
import { validate } from 'keelstate/middleware'
import { z } from 'zod'
import { createTodos, toggle, type Todos } from './todos.ts'
import { expectSame, repeated, type Entrant } from './trial.ts'

const schema = z.object({
  edits: z.number(),
  todos: z.array(z.object({ id: z.number(), title: z.string(), done: z.boolean() })),
})

/** `createWrite` gives a function that checks an update's result, and returns what it keeps. */
function entrant(createWrite: (initial: Todos) => (update: typeof toggle) => Todos): Entrant {
  return (settings) => {
    let expected = createTodos(settings.size)
    let state = expected
    const write = createWrite(expected)
    const repeat = (times: number): void => {
      for (let done = 0; done < times; done++) state = write(toggle)
    }
    const check = (): void => {
      while (expected.edits < state.edits) expected = toggle(expected)
      expectSame(JSON.stringify(state), JSON.stringify(expected), 'state')
      expectSame(isRefused(write), true, 'refusal of a bad write')
    }
    return { write: repeated('write', settings, repeat, check) }
  }
}

function isRefused(write: (update: typeof toggle) => Todos): boolean {
  try {
    write(() => ({ edits: NaN, todos: [] }))
    return false
  } catch {
    return true
  }
}

export const entrants = {
  validate: entrant((initial) => {
    const store = new Store(initial).with(validate(schema))
    return (update) => {
      store.setState(update)
      return store.getState()
    }
  }),
  zod: entrant((state) => (update) => (state = schema.parse(update(state)))),
}
