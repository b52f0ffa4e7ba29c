import { runInNewContext } from 'node:vm'
import { Store } from 'keelstate'
import { logger, validate } from 'keelstate/middleware'
import { afterEach, expect, test, vi } from 'vitest'
import { add, newTodos, todosSchema } from './support/todos.ts'

afterEach(() => vi.restoreAllMocks())

test('prints the action, the data before and after, and the changed paths', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  newTodos().with(logger()).dispatch(add('a'))
  const details = {
    action: add('a'),
    before: { todos: [], filter: 'all' },
    after: { todos: ['a'], filter: 'all' },
    changed: ['todos[0]'],
  }
  expect(log.mock.calls).toStrictEqual([['%s', 'keelstate: add', details]])
})

test('a named write is printed by its name', () => {
  const log = vi.fn()
  new Store(0).with(logger({ log })).setState(1, { name: 'add one' })
  expect(log).toHaveBeenCalledWith(
    'keelstate: add one',
    expect.objectContaining({ action: 'add one' }),
  )
})

const ring = (n) => {
  const node = { n, self: {} }
  return Object.assign(node, { self: node })
}

test.each([
  [1, 2, ['(root)']],
  [{ a: { b: 1, c: 1 } }, { a: { b: 2, c: 1 } }, ['a.b']],
  [{ gone: undefined }, { 'new key': 1 }, ['gone', '["new key"]']],
  [{ map: new Map([[1, { n: 1 }]]) }, { map: new Map([[1, { n: 2 }]]) }, ['map[1].n']],
  [{ at: new Date(0), set: new Set() }, { at: new Date(0), set: new Set([1]) }, ['set']],
  [{ a: [] }, { a: {} }, ['a']],
  [new Map([[1, 1]]), runInNewContext('new Map([[1, 2]])'), ['[1]']],
  [ring(1), ring(2), ['n', 'self']],
])('finds the paths from %o to %o', (before, after, changed) => {
  const log = vi.fn()
  new Store(before).with(logger({ name: 'test', log })).setState(after)
  expect(log).toHaveBeenCalledWith('test: set', expect.objectContaining({ action: 'set', changed }))
})

test('prints nothing for a write that is refused or changes nothing, or after dispose', () => {
  const log = vi.fn()
  const store = newTodos()
    .with(validate(todosSchema, { onInvalid() {} }))
    .with(logger({ log }))
  store.dispatch(add(''))
  store.setState((state) => state)
  store.dispose()
  store.dispatch(add('a'))
  expect(log).not.toHaveBeenCalled()
})
