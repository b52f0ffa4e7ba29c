import { connectStore, readonlyView, setPartial, Store } from 'keelstate'
import { expect, test, vi } from 'vitest'

test('readonlyView follows its store and has no way to write', () => {
  const store = new Store(0)
  const view = readonlyView(store)
  const listener = vi.fn()
  const unsubscribe = view.subscribe(listener)
  store.setState(1)
  unsubscribe()
  store.setState(2)
  expect([view.getState(), view.getInitialState()]).toEqual([2, 0])
  expect(listener).toHaveBeenCalledOnce()
  expect(view).not.toHaveProperty('setState')
  expect(Object.values(view)).not.toContain(store)
})

test('setPartial merges one level, from an object or a function', () => {
  const initial = { a: 1, nested: { x: 1 } }
  const store = new Store<object>(initial)
  setPartial(store, { nested: { y: 2 } })
  setPartial(store, (state) => ({ a: state.a + 1 }))
  expect(store.getState()).toEqual({ a: 2, nested: { y: 2 } })
  expect(initial).toEqual({ a: 1, nested: { x: 1 } })
})

test.each([
  [[1, 2], { a: 1 }],
  [new Map(), { a: 1 }],
  [{ a: 1 }, 'text'],
  [{ a: 1 }, () => undefined],
])('setPartial refuses to merge %o with %o, and keeps the state', (state, partial) => {
  const store = new Store(state)
  expect(() => setPartial(store, partial)).toThrow(/plain object/)
  expect(store.getState()).toBe(state)
})

test('a connection is current until it is destroyed', () => {
  const store = new Store(0)
  const { getSnapshot, setState, destroy } = connectStore(store)
  setState((count) => count + 1)
  expect(getSnapshot()).toBe(1)
  destroy()
  store.setState(2)
  destroy()
  expect(getSnapshot()).toBe(1)
})

test('what is no store, or cannot be written to, is refused with the fix', () => {
  expect(() => readonlyView({ count: 0 })).toThrow(/not a store.*new Store/)
  expect(() => setPartial(readonlyView(new Store({})), {})).toThrow(/read-only store \(setState\)/)
})

test('production errors keep their name and drop the explanation', () => {
  vi.stubEnv('NODE_ENV', 'production')
  try {
    expect(() => readonlyView(null)).toThrow(/^keelstate: not a store$/)
  } finally {
    vi.unstubAllEnvs()
  }
})
