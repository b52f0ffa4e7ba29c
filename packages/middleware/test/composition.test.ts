import { toData } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import * as middleware from 'keelstate/middleware'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { installExtension } from './support/extension.ts'
import { KEY, memoryStorage, savedIn, settle, slowStorage, textOf } from './support/storage.ts'
import { add, newTodos, permutations, todosSchema } from './support/todos.ts'

const { devtools, history, persist, validate, ValidationError } = middleware

afterEach(() => vi.unstubAllGlobals())

test('the exports', () => {
  expect(Object.keys(middleware).sort()).toEqual([
    'PersistError',
    'ValidationError',
    'browserStorage',
    'cookieStorage',
    'debounce',
    'devtools',
    'history',
    'logger',
    'persist',
    'persistJson',
    'syncUrl',
    'throttle',
    'validate',
  ])
})

test('a status renders its initial value on a server and in hydration, with no warning', () => {
  const warn = vi.spyOn(console, 'warn')
  const store = newTodos()
    .with(persist({ key: KEY, storage: memoryStorage() }))
    .with(history())
  store.dispatch(add('a'))
  expect(getServerState(store.persist.status).loaded).toBe(false)
  expect(getServerState(store.history.status).canUndo).toBe(false)
  expect(warn).not.toHaveBeenCalled()
})

test('a reset leaves no old data in the history, the monitor or the held writes', () => {
  const monitor = installExtension()
  const store = newTodos()
    .with(history({ fields: ['todos'] }))
    .with(devtools())
    .with(middleware.throttle(10))
  store.dispatch(add('committed'))
  store.dispatch(add('held'))
  store.setState(store.getInitialState(), { origin: 'hydrate', isReset: true })
  expect(store.history.status.getState().canUndo).toBe(false)
  store.dispose()
  expect(store.getState()).toBe(store.getInitialState())
  expect(monitor.entries.map(({ state }) => state.todos)).toEqual([[]])
})

const orders = permutations(['persist', 'validate', 'history', 'devtools'])

describe.each(orders)('%s, %s, %s, %s', (...order) => {
  describe.each(['synchronous', 'slow'])('with %s storage', (speed) => {
    async function open(text: string, persistOptions = {}, validateOptions = {}) {
      const monitor = installExtension()
      const slow = slowStorage(text)
      const onError = vi.fn()
      const storage = speed === 'slow' ? slow : slow.disk
      const plugins = {
        persist: persist({ key: KEY, storage, onError, ...persistOptions }),
        validate: validate(todosSchema.strict(), validateOptions),
        history: history(),
        devtools: devtools(),
      }
      const store = order.reduce((built, name) => built.with(plugins[name]), newTodos())
      await slow.drain()
      const saved = async () => (await slow.drain(), savedIn(slow.disk).todos)
      return { store, monitor, onError, disk: slow.disk, saved }
    }

    test('load, edit, refuse, undo and time travel work together', async () => {
      const { store, monitor, onError, saved } = await open(textOf({ todos: ['stored'] }))
      const loaded = store.getState()
      expect(loaded.getCount()).toBe(1)
      expect(store.history.status.getState().canUndo).toBe(false)
      const firstEdit = monitor.entries.length

      store.batch(() => ['a', 'b'].forEach((title) => store.dispatch(add(title))))
      const edited = store.getState()
      expect(() => store.dispatch(add(''))).toThrow(ValidationError)
      expect(await saved()).toEqual(['stored', 'a', 'b'])

      store.history.undo()
      expect(store.getState()).toBe(loaded)
      expect(store.history.status.getState()).toEqual({ canUndo: false, canRedo: true })
      expect(await saved()).toEqual(['stored'])

      monitor.jumpTo(firstEdit + 1)
      expect(store.getState()).toBe(edited)
      expect(store.getState().getCount()).toBe(3)
      expect(store.history.status.getState()).toEqual({ canUndo: false, canRedo: true })
      expect(monitor.types().slice(firstEdit)).toEqual(['add', 'add', 'history'])
      store.dispose()
      expect(await saved()).toEqual(['stored'])
      expect(onError).not.toHaveBeenCalled()
    })

    test.each([
      ['stored', {}],
      ['migrated', { migrate: [(old) => old] }],
    ])('invalid %s data is kept, and is a failure of persist alone', async (_, options) => {
      const text = textOf({ todos: [7] })
      const onInvalid = vi.fn()
      const { store, onError, disk, saved } = await open(text, options, { onInvalid })
      await settle()
      expect(toData(store.getState())).toEqual({ todos: [], filter: 'all' })
      expect(store.history.status.getState().canUndo).toBe(false)
      expect(onError.mock.calls.map(([error]) => error.kind)).toEqual(['invalid'])
      expect(onInvalid).not.toHaveBeenCalled()
      expect(disk.writes).toEqual([])

      store.dispatch(add('a'))
      expect(await saved()).toEqual(['a'])
      expect(disk.getItem('app.kept')).toBe(text)
    })
  })
})
