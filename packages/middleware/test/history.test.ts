import { hydrate, Store } from 'keelstate'
import { history, persist } from 'keelstate/middleware'
import { afterEach, expect, test, vi } from 'vitest'
import { KEY, memoryStorage, savedIn, slowStorage, textOf } from './support/storage.ts'
import { add, newTodos } from './support/todos.ts'

afterEach(() => vi.useRealTimers())

/** Undoes everything, and lists the states on the way. */
function unwind(store) {
  const states = []
  while (store.history.status.getState().canUndo) {
    store.history.undo()
    states.push(store.getState())
  }
  return states
}

test('undo and redo bring back the very snapshots, getters included', () => {
  const store = newTodos().with(history())
  store.dispatch(add('a'))
  const added = store.getState()
  store.history.undo()
  expect(store.getState()).toBe(store.getInitialState())
  store.history.redo()
  expect(store.getState()).toBe(added)
  expect(store.getState().getCount()).toBe(1)
})

test('status is a store that changes only when an answer does', () => {
  const store = new Store(0).with(history())
  const { status, undo, redo } = store.history
  const heard = []
  status.subscribe(() => heard.push(Object.values(status.getState())))
  undo()
  store.setState(1)
  store.setState(2)
  undo()
  undo()
  store.setState(3)
  redo()
  expect(store.getState()).toBe(3)
  expect(heard).toEqual([
    [true, false],
    [true, true],
    [false, true],
    [true, false],
  ])
})

test('a batch is one step, also one that throws', () => {
  const store = new Store(0).with(history())
  const failing = () => {
    store.setState(1)
    store.setState(2)
    throw new Error('late')
  }
  expect(() => store.batch(failing)).toThrow('late')
  store.setState(3)
  expect(unwind(store)).toEqual([2, 0])
})

test('edits close in time are one step, and an undo ends the group', () => {
  vi.useFakeTimers()
  const store = new Store(0).with(history({ groupWithin: 100 }))
  for (const [value, pause] of [
    [1, 60],
    [2, 60],
    [3, 100],
    [4, 0],
  ]) {
    store.setState(value)
    vi.advanceTimersByTime(pause)
  }
  store.history.undo()
  store.setState(5)
  expect(unwind(store)).toEqual([3, 0])
})

test('only the last `limit` steps are kept', () => {
  const store = new Store(0).with(history({ limit: 2 }))
  for (const value of [1, 2, 3, 4]) store.setState(value)
  expect(unwind(store)).toEqual([3, 2])
})

test('`undefined` and functions are states like any other', () => {
  const store = new Store<unknown>(undefined).with(history())
  store.setState(() => Math.abs)
  store.setState(1)
  expect(unwind(store)).toEqual([Math.abs, undefined])
})

test('a write that changes nothing or is dropped is no step, and a dropped undo loses none', () => {
  const store = new Store(0).with(history())
  store.setState(1)
  store.setState(1)
  const remove = store.pushMiddleware(() => {})
  store.setState(2)
  store.history.undo()
  remove()
  expect(unwind(store)).toEqual([0])
})

test.each([5, 0])(
  'undo does not step back into defaults from before a slow load (%i)',
  async (early) => {
    const storage = slowStorage(textOf({ n: 9 }))
    const store = new Store({ n: 0 }).with(history()).with(persist({ key: KEY, storage }))
    store.setState({ n: early })
    await storage.drain()
    const loaded = store.getState()
    store.setState({ n: 10 })
    expect(unwind(store)).toEqual([loaded])
  },
)

test("server data and another tab's data end the history", async () => {
  const storage = memoryStorage()
  const store = new Store({ n: 0 }).with(history())
  store.setState({ n: 1 })
  hydrate(store, { n: 2 })
  expect(unwind(store)).toEqual([])
  store.with(persist({ key: KEY, storage })).setState({ n: 3 })
  storage.items.set(KEY, textOf({ n: 4 }))
  await store.persist.flush()
  expect(unwind(store)).toEqual([])
  expect(savedIn(storage)).toEqual({ n: 4 })
})

test.each(['clear', 'dispose'])('%s forgets both directions and keeps the state', (method) => {
  const store = new Store(0).with(history())
  store.setState(1)
  store.setState(2)
  store.history.undo()
  ;({ ...store.history, dispose: store.dispose })[method]()
  expect(store.history.status.getState()).toEqual({ canUndo: false, canRedo: false })
  expect(store.getState()).toBe(1)
})

test('bad options are refused', () => {
  expect(() => history({ limit: -1 })).toThrow(/limit must be/)
  expect(() => history({ groupWithin: NaN })).toThrow(/groupWithin must be/)
})
