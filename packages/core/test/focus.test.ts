import { Store as IlokestoStore } from '@ilokesto/store'
import { derive, focus, newStoreDef, Store } from 'keelstate'
import { legacy_createStore } from 'redux'
import { describe, expect, test, vi } from 'vitest'
import { createStore as createZustandStore } from 'zustand/vanilla'
import { survivors } from './garbage.ts'

const table = () => ({ rows: [{ label: 'a' }, { label: 'b' }], tags: new Map([[1, 'x']]), n: 0 })

function listenTo(store) {
  const listener = vi.fn()
  return Object.assign(listener, { stop: store.subscribe(listener) })
}

describe('reading', () => {
  test('keys index objects, arrays and Maps, a missing step is undefined, and focuses nest', () => {
    const store = new Store(table())
    expect(focus(store, 'tags', 1).getState()).toBe('x')
    expect(focus(focus(store, 'rows'), 1, 'label').getState()).toBe('b')
    expect(focus(store, 'rows', 9, 'label').getState()).toBeUndefined()
    expect(focus(store, 'constructor').getState()).toBeUndefined()
    expect(focus(store).getState()).toBe(store.getState())
  })

  test("is current inside a batch and inside the root's earlier listeners", () => {
    const store = new Store(table())
    const count = focus(store, 'n')
    const seen = []
    store.subscribe(() => seen.push(count.getState()))
    const listener = listenTo(count)
    store.batch(() => {
      count.setState(1)
      seen.push(count.getState())
      count.setState(2)
    })
    expect(seen).toEqual([1, 2])
    expect(listener.mock.calls).toEqual([[]])
    expect(count.getInitialState()).toBe(0)
  })
})

describe('the cost of a write', () => {
  function spiedRows(length) {
    const reads = []
    const get = (target, key) => {
      reads.push(key)
      return target[key]
    }
    return { reads, rows: new Proxy(Array.from({ length }), { get }) }
  }

  test('an unchanged branch is not entered, however its focuses were made', () => {
    const { rows, reads } = spiedRows(50)
    const store = new Store({ rows, n: 0 })
    const subscribe = vi.spyOn(store, 'subscribe')
    rows.map((_, index) => focus(store, 'rows', index)).forEach(listenTo)
    reads.length = 0
    store.setState({ rows, n: 1 })
    expect(reads).toEqual([])
    expect(subscribe).toHaveBeenCalledOnce()
  })

  test('a write through a focus looks at no sibling', () => {
    const store = new Store(new Map(Array.from({ length: 50 }, (_, key) => [`row ${key}`, 0])))
    const listeners = [...store.getState().keys()].map((key) => listenTo(focus(store, key)))
    const get = vi.spyOn(Map.prototype, 'get')
    focus(store, 'row 7').setState(1)
    const keys = get.mock.calls.flat()
    get.mockRestore()
    expect(keys).not.toContain('row 8')
    expect(listeners.filter((listener) => listener.mock.calls.length > 0)).toEqual([listeners[7]])
  })

  test('what such a write changes besides its key is still heard', () => {
    const store = newStoreDef({ derivations: { get: derive([], () => 1) } })({ list: [], byId: {} })
    const others = [['list', 'length'], ['byId', '1'], ['get']].map((path) =>
      listenTo(focus(store, ...path)),
    )
    focus(store, 'list', 0).setState('added')
    focus(store, 'byId', 1).setState('added')
    expect(others.map((listener) => listener.mock.calls.length)).toEqual([1, 1, 2])
  })
})

describe('writing', () => {
  test("copies along the path only, through the root's middleware", () => {
    const store = new Store(table())
    const middleware = vi.fn((update, next) => next(update))
    store.pushMiddleware(middleware)
    focus(store, 'rows', 1, 'label').setState((label) => `${label}!`)
    focus(store, 'tags', 2).setState('y')
    expect(store.getState().rows).toEqual([{ label: 'a' }, { label: 'b!' }])
    expect([...store.getState().tags.values()]).toEqual(['x', 'y'])
    expect(store.getState().rows[0]).toBe(store.getInitialState().rows[0])
    expect(store.getInitialState()).toEqual(table())
    expect(middleware.mock.calls.map((call) => call[2].origin)).toEqual(['set', 'set'])
  })

  test('the same value is no write, and a missing parent becomes an object', () => {
    const store = new Store(table())
    focus(store, 'rows', 0, 'label').setState('a')
    expect(store.getState()).toBe(store.getInitialState())
    focus(store, 'user', 'name').setState('Ada')
    expect(store.getState().user).toEqual({ name: 'Ada' })
  })

  test.each([[['__proto__']], [['constructor', 'prototype']], [['nested', '__proto__']]])(
    'the path %j reaches no prototype',
    (path) => {
      const store = new Store({ nested: {} })
      const target = focus(store, ...path, 'polluted')
      target.setState(true)
      expect(target.getState()).toBe(true)
      for (const object of [{}, store.getState(), store.getState().nested]) {
        expect(object.polluted).toBeUndefined()
      }
    },
  )

  test.each([
    [[1], '__proto__'],
    [[1], -1],
    [[1], 'length'],
    [new Date(0), 'time'],
    [new Set(), 0],
    ['text', 0],
    [{}, undefined],
  ])('a write into %o at %o is refused, and nothing is lost', (value, key) => {
    const store = new Store({ value })
    expect(() => focus(store, 'value', key).setState(5)).toThrow(/bad focus path/)
    expect(store.getState().value).toBe(value)
  })
})

describe('listeners', () => {
  test('follow the rules of a store: own subscriptions, immediate removal, collected errors', () => {
    const store = new Store(table())
    const count = focus(store, 'n')
    const added = vi.fn()
    const stopFirst = count.subscribe(() => {
      stopFirst()
      removed.stop()
      count.subscribe(added)
      throw new Error('first')
    })
    const [removed, last] = [listenTo(count), listenTo(count)]
    count.subscribe(last)
    expect(() => count.setState(1)).toThrow('first')
    expect([removed, added, last].map((spy) => spy.mock.calls.length)).toEqual([0, 0, 2])
    removed.stop()
    count.setState(2)
    expect(added).toHaveBeenCalledOnce()
  })

  test('one that subscribes in a batch hears if the batch takes its value back', () => {
    const store = new Store(table())
    const early = listenTo(focus(store, 'rows'))
    const late = store.batch(() => {
      focus(store, 'rows', 0, 'label').setState('draft')
      const listener = listenTo(focus(store, 'rows', 0, 'label'))
      store.setState(store.getInitialState())
      return listener
    })
    expect(late).toHaveBeenCalledOnce()
    expect(early).not.toHaveBeenCalled()
  })

  test('a subscribed path gives the same store, and the last to leave frees everything', async () => {
    const store = new Store({ byKey: new Map() })
    const unsubscribed = vi.fn()
    const { subscribe } = store
    store.subscribe = (listener) => {
      const unsubscribe = subscribe(listener)
      return () => unsubscribed(unsubscribe())
    }
    const keeper = listenTo(focus(store, 'byKey'))
    const references = (() => {
      const key = {}
      const row = focus(store, 'byKey', key)
      const unsubscribe = row.subscribe(() => {})
      expect(focus(focus(store, 'byKey'), key)).toBe(row)
      unsubscribe()
      return [new WeakRef(key), new WeakRef(row)]
    })()
    expect(await survivors(references)).toEqual([])
    keeper.stop()
    keeper.stop()
    expect(unsubscribed).toHaveBeenCalledOnce()
  })
})

describe.each([
  ['keelstate', () => new Store(table())],
  ['zustand', () => createZustandStore(table)],
  ['@ilokesto/store', () => new IlokestoStore(table())],
])('on a %s store', (_, newStore) => {
  test('reads, writes and notifies', () => {
    const store = newStore()
    const [first, second] = [0, 1].map((index) => listenTo(focus(store, 'rows', index)))
    focus(store, 'rows', 1, 'label').setState('changed')
    expect(store.getState()).toEqual({ ...table(), rows: [{ label: 'a' }, { label: 'changed' }] })
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1])
  })

  test('a loop of listeners ends in an error that names it', () => {
    const count = focus(newStore(), 'n')
    for (let index = 0; index < 3; index++) count.subscribe(() => count.setState((n) => n + 1))
    expect(() => count.setState(1)).toThrow(/write loop/)
  })
})

test('a Redux store can be read through a focus, but not written', () => {
  const store = legacy_createStore((state = { n: 0 }, action) => ({ n: action.n ?? state.n }))
  const count = focus(store, 'n')
  const listener = listenTo(count)
  store.dispatch({ type: 'other' })
  store.dispatch({ type: 'set', n: 1 })
  expect([count.getState(), listener.mock.calls.length]).toEqual([1, 1])
  expect(() => count.setState(2)).toThrow(/read-only store/)
})
