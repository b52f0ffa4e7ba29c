import { produce } from 'immer'
import { hydrate, Store } from 'keelstate'
import { debounce, history, persist, throttle, validate } from 'keelstate/middleware'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { KEY, savedIn, slowStorage, textOf } from './support/storage.ts'
import { add, newTodos, permutations, todosSchema } from './support/todos.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function record(store) {
  const heard = []
  store.subscribe(() => heard.push(store.getState()))
  return heard
}

test('debounce waits for a pause, then runs every updater once, in order, as one change', () => {
  const store = new Store('').with(debounce(100))
  const heard = record(store)
  const updaters = ['a', 'b', 'c'].map((letter) => vi.fn((text) => text + letter))
  for (const updater of updaters) {
    store.setState(updater)
    vi.advanceTimersByTime(99)
  }
  expect(heard).toEqual([])
  vi.advanceTimersByTime(1)
  expect(heard).toEqual(['abc'])
  for (const updater of updaters) expect(updater).toHaveBeenCalledOnce()
})

test('throttle applies the first write at once, then one change for each interval', () => {
  const store = new Store(0).with(throttle(100))
  const heard = record(store)
  for (let count = 0; count < 6; count++) {
    store.setState((n) => n + 1)
    vi.advanceTimersByTime(30)
  }
  vi.runAllTimers()
  expect(heard).toEqual([1, 4, 6])
  store.setState(7)
  expect(store.getState()).toBe(7)
})

describe.each([debounce, throttle])('%o', (delay) => {
  test('keeps the origin and action of a delayed write', () => {
    const store = newTodos().with(delay(10))
    const metas = []
    store.pushMiddleware((update, next, meta) => next((metas.push(meta), update)))
    for (const title of ['a', 'b']) store.dispatch(add(title))
    vi.runAllTimers()
    expect(metas).toEqual(['a', 'b'].map((title) => ({ origin: 'dispatch', action: add(title) })))
  })

  test('loses no other write to one that is refused', () => {
    const store = newTodos().with(delay(10)).with(validate(todosSchema))
    for (const title of ['a', '', 'b']) store.dispatch(add(title))
    expect(() => vi.runAllTimers()).toThrow(/invalid state/)
    expect(store.getState().todos).toEqual(['a', 'b'])
  })

  test('applies what a listener writes in answer', () => {
    const store = new Store(0).with(delay(10))
    store.subscribe(() => store.getState() < 3 && store.setState((n) => n + 1))
    store.setState(1)
    vi.runAllTimers()
    expect(store.getState()).toBe(3)
  })

  test('does not delay server data, and no held write lands after it', () => {
    const store = new Store(0).with(delay(10))
    store.setState(1)
    store.setState(2)
    hydrate(store, 9)
    expect(store.getState()).toBe(9)
    vi.runAllTimers()
    expect(store.getState()).toBe(9)
  })

  test("takes Immer's produce as an updater", () => {
    const store = newTodos().with(validate(todosSchema)).with(delay(10))
    const push = produce((draft) => void draft.todos.push(`after ${draft.getCount()}`))
    store.setState(push)
    store.setState(push)
    vi.runAllTimers()
    expect(store.getState().todos).toEqual(['after 0', 'after 1'])
    expect(store.getState().getCount()).toBe(2)
  })

  test('refuses a bad time', () => {
    for (const ms of [undefined, -1, '10', Infinity])
      expect(() => delay(ms)).toThrow(/milliseconds/)
  })

  describe.each(permutations(['delay', 'persist', 'history']))(
    'in the order %s, %s, %s',
    (...order) => {
      async function openWithHeldWrite({ isLoaded = true } = {}) {
        const storage = slowStorage(textOf({ todos: ['stored'] }))
        const plugins = {
          delay: delay(10),
          persist: persist({ key: KEY, storage }),
          history: history(),
        }
        const store = order.reduce((built, name) => built.with(plugins[name]), newTodos())
        if (isLoaded) await storage.drain()
        store.dispatch(add('first'))
        store.dispatch(add('held'))
        expect(store.getState().todos).not.toContain('held')
        const saved = async () => (await storage.drain(), savedIn(storage.disk).todos)
        return { store, saved }
      }
      const everything = ['stored', 'first', 'held']

      test('flush saves a held write', async () => {
        const { store, saved } = await openWithHeldWrite()
        void store.persist.flush()
        expect(await saved()).toEqual(everything)
      })

      test('dispose saves it, and leaves no timer', async () => {
        const { store, saved } = await openWithHeldWrite()
        store.dispose()
        expect(await saved()).toEqual(everything)
        expect(vi.getTimerCount()).toBe(0)
      })

      test('a load keeps it', async () => {
        const { saved } = await openWithHeldWrite({ isLoaded: false })
        expect(await saved()).toEqual(everything)
      })

      test('undo takes it back, and redo restores it', async () => {
        const { store } = await openWithHeldWrite()
        store.history.undo()
        vi.runAllTimers()
        expect(store.getState().todos).toEqual(
          delay === debounce ? ['stored'] : ['stored', 'first'],
        )
        store.history.redo()
        expect(store.getState().todos).toEqual(everything)
      })
    },
  )
})
