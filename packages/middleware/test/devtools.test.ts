import { byId, focus, setPartial, Store } from 'keelstate'
import { devtools, persist, validate } from 'keelstate/middleware'
import { afterEach, expect, test, vi } from 'vitest'
import { installExtension } from './support/extension.ts'
import { KEY, memoryStorage, savedIn } from './support/storage.ts'
import { add, newTodos, todosSchema } from './support/todos.ts'

afterEach(() => vi.unstubAllGlobals())

function counter(values: number[], options = {}) {
  const monitor = installExtension()
  const store = new Store(0).with(devtools(options))
  for (const value of values) store.setState(value)
  return { monitor, store, shown: () => monitor.entries.map(({ state }) => state) }
}

test.each([undefined, {}])('with no extension it adds nothing (window: %o)', (window) => {
  vi.stubGlobal('window', window)
  const store = new Store(0)
  const before = { ...store }
  expect({ ...store.with(devtools()) }).toEqual(before)
})

test('sends named actions, and the data without its getters', () => {
  const monitor = installExtension()
  const store = newTodos().with(devtools({ name: 'todos' }))
  store.dispatch(add('a'))
  setPartial(store, { filter: 'done' })
  expect(monitor.config.name).toBe('todos')
  expect(monitor.entries.map(({ action }) => action)).toEqual([
    { type: '@@INIT' },
    add('a'),
    { type: 'set' },
  ])
  expect(monitor.entries[2].state).toStrictEqual({ todos: ['a'], filter: 'done' })
})

test.each([
  ['increment', { type: 'increment' }],
  [{ by: 2 }, { type: 'dispatch', by: 2 }],
  [null, { type: 'dispatch', payload: null }],
  [
    { type: 'log', action: 'x' },
    { type: 'log', payload: { type: 'log', action: 'x' } },
  ],
])('the action %o is shown as %o', (action, shown) => {
  const { monitor, store } = counter([])
  store.setState(1, { origin: 'dispatch', action })
  expect(monitor.entries[1].action).toEqual(shown)
})

test('a jump restores the real snapshot, not a JSON copy, and is not echoed', () => {
  const monitor = installExtension()
  const store = new Store({}).with(devtools())
  const real = { row: new (class Row {})(), big: 1n, map: new Map([[1, new Date(0)]]) }
  store.setState(real)
  store.setState({})
  expect(monitor.entries[1].state).toEqual({ row: {}, big: '1n', map: real.map })
  monitor.jumpTo(1)
  expect(store.getState()).toBe(real)
  monitor.command({ type: 'JUMP_TO_STATE', index: 0 })
  expect(store.getState()).toBe(store.getInitialState())
  expect(monitor.entries).toHaveLength(3)
})

test('jumps stay right after old entries are dropped, and after a pause', () => {
  const { monitor, store, shown } = counter([1, 2, 3], { limit: 3 })
  monitor.pause(true)
  store.setState(4)
  monitor.pause(false)
  store.setState(5)
  expect(shown()).toEqual([2, 3, 5])
  for (const [index, state] of shown().entries()) {
    monitor.jumpTo(index)
    expect(store.getState()).toBe(state)
  }
})

test('jumps stay right when the extension filters actions out', () => {
  const { monitor, store, shown } = counter([], { limit: 3 })
  monitor.denied.push('tick')
  for (const value of [1, 2, 3, 4, 5, 6, 7]) {
    store.setState(value, { name: value % 2 ? 'tick' : 'edit' })
    for (const [index, state] of shown().entries()) {
      monitor.jumpTo(index)
      expect(store.getState()).toBe(state)
    }
  }
  expect(shown()).toEqual([2, 4, 6])
})

test('jumps work with a host that ignores the predicate', () => {
  const connection = { init() {}, send() {}, subscribe: vi.fn() }
  vi.stubGlobal('window', { __REDUX_DEVTOOLS_EXTENSION__: { connect: () => connection } })
  const store = new Store(0).with(devtools())
  for (const value of [1, 2]) store.setState(value)
  const [[post]] = connection.subscribe.mock.calls
  post({ type: 'DISPATCH', payload: { type: 'JUMP_TO_ACTION', actionId: 1 } })
  expect(store.getState()).toBe(1)
})

test("a write is shown by its name, or by its focus's path", () => {
  const monitor = installExtension()
  const store = new Store({ rows: [{ id: 7, n: 0 }] }).with(devtools())
  store.setState((state) => ({ ...state }), { name: 'copy' })
  setPartial(store, {}, { name: 'merge' })
  focus(store, 'rows', 0, 'n').setState(1, { name: 'count' })
  focus(store, 'rows', 0, 'n').setState(2)
  focus(store, 'rows', byId(7), 'n').setState(3)
  for (const stray of [1, 'text', null, { name: {} }]) store.setState({ rows: [] }, stray)
  expect(monitor.types().slice(1)).toEqual([
    'copy',
    'merge',
    'count',
    'rows[0].n',
    'rows[id=7].n',
    ...Array(4).fill('set'),
  ])
})

test('commit, rollback and reset each start a new list', () => {
  const { monitor, store, shown } = counter([1, 2])
  monitor.command({ type: 'COMMIT' })
  expect(shown()).toEqual([2])
  store.setState(3)
  monitor.command({ type: 'ROLLBACK' })
  expect([store.getState(), shown()]).toEqual([2, [2]])
  monitor.command({ type: 'RESET' })
  expect([store.getState(), shown()]).toEqual([0, [0]])
})

test('an import replaces the list, and can be travelled and added to', () => {
  const source = installExtension()
  const recorded = newTodos().with(devtools())
  for (const title of ['a', 'b']) recorded.dispatch(add(title))

  const monitor = installExtension()
  const store = newTodos().with(devtools())
  monitor.command({ type: 'IMPORT_STATE', nextLiftedState: source.export() })
  expect(store.getState().getCount()).toBe(2)
  store.dispatch(add('c'))
  monitor.jumpTo(1)
  expect(store.getState().todos).toEqual(['a'])
  monitor.jumpTo(3)
  expect(store.getState().todos).toEqual(['a', 'b', 'c'])
})

test('bad messages change nothing, and are shown in the extension', () => {
  const monitor = installExtension()
  const store = newTodos().with(devtools()).with(validate(todosSchema))
  monitor.post({ type: 'START' })
  monitor.command({ type: 'TOGGLE_ACTION', id: 1 })
  monitor.command({ type: 'JUMP_TO_ACTION', actionId: 7 })
  monitor.command({ type: 'IMPORT_STATE', nextLiftedState: {} })
  monitor.command({ type: 'IMPORT_STATE', nextLiftedState: { computedStates: [{ state: {} }] } })
  expect(store.getState()).toBe(store.getInitialState())
  expect(monitor.errors).toEqual(
    [/Press Commit/, /no states/, /invalid state/].map((text) => expect.stringMatching(text)),
  )
})

test('a save that was waiting during a jump saves the edit, not the jump', async () => {
  const storage = memoryStorage()
  const { monitor, store } = counter([])
  store.with(persist({ key: KEY, storage, wait: 1000 }))
  store.setState(1)
  store.setState(2)
  monitor.jumpTo(1)
  await store.persist.flush()
  expect([store.getState(), savedIn(storage)]).toEqual([1, 2])
})

test('dispose disconnects', () => {
  const { monitor, store, shown } = counter([1])
  store.dispose()
  store.setState(2)
  expect(shown()).toEqual([0, 1])
  expect(monitor.isListening()).toBe(false)
})
