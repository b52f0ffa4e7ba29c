import { runInNewContext } from 'node:vm'
import { Store as IlokestoStore } from '@ilokesto/store'
import { byId, derive, focus, newStoreDef, setPartial, Store } from 'keelstate'
import { legacy_createStore } from 'redux'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { createStore as createZustandStore } from 'zustand/vanilla'
import { survivors } from './garbage.ts'

const table = () => ({ rows: [{ label: 'a' }, { label: 'b' }], tags: new Map([[1, 'x']]), n: 0 })

function listenTo(store) {
  const listener = vi.fn()
  return Object.assign(listener, { stop: store.subscribe(listener) })
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
})

describe('reading', () => {
  test('a Map of another realm is read and written as a Map', () => {
    const store = new Store({ tags: runInNewContext('new Map([[1, "x"], ["size", "y"]])') })
    const first = listenTo(focus(store, 'tags', 1))
    expect(focus(store, 'tags', 'size').getState()).toBe('y')
    focus(store, 'tags', 1).setState((tag) => `${tag}!`)
    expect([...store.getState().tags.values()]).toEqual(['x!', 'y'])
    expect(first).toHaveBeenCalledOnce()
  })

  test('the methods work detached, on a copy and behind a proxy', () => {
    const store = new Store(table())
    const { getState, getInitialState, setState, subscribe } = { ...focus(store, 'n') }
    const listener = listenTo({ subscribe })
    setState(1)
    expect([getState(), getInitialState(), listener.mock.calls.length]).toEqual([1, 0, 1])
    expect(focus(reactive(focus(store, 'rows')), 0)).toBe(focus(store, 'rows', 0))
  })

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

describe('identity', () => {
  test('one path gives one store while anybody holds it, or just one of its methods', async () => {
    const store = new Store(table())
    const label = focus(store, 'rows', 0, 'label')
    const { setState, subscribe } = focus(store, 'n')
    label.subscribe(() => {})()
    await survivors([])
    expect(focus(focus(store, 'rows', 0), 'label')).toBe(label)
    expect(focus(store, 'n').setState).toBe(setState)
    const listener = listenTo({ subscribe })
    setState(1)
    expect(listener).toHaveBeenCalledOnce()
  })

  test('a listener is told although nobody holds its focus', async () => {
    const store = new Store(table())
    const listener = vi.fn()
    focus(store, 'rows', 0, 'label').subscribe(listener)
    await survivors([])
    focus(store, 'rows', 0).setState({ label: 'new' })
    expect(listener).toHaveBeenCalledOnce()
  })

  test('a focus is freed with its key once it is let go, however long it was held', async () => {
    const store = new Store(new Map())
    const held = [focus(store, {}, 'label')]
    const references = [new WeakRef(held[0])]
    store.pushMiddleware((_, __, meta) => references.push(new WeakRef(meta.path[0])))
    held[0].setState('a')
    expect(await survivors(references)).toHaveLength(2)
    held.pop()
    expect(await survivors(references)).toEqual([])
  })

  test('a root is freed with its focuses, and a held focus keeps no old state', async () => {
    const kept = new Store(table())
    const rows = focus(kept, 'rows')
    const references = (() => {
      const store = new Store(table())
      Object.assign(store, { count: focus(store, 'n') }).count.subscribe(() => {})
      const unsubscribe = rows.subscribe(() => {})
      rows.setState([])
      unsubscribe()
      return [new WeakRef(store), new WeakRef(rows.getState())]
    })()
    rows.setState([])
    expect(await survivors(references)).toEqual([])
  })

  test('with no FinalizationRegistry, making more focuses frees the old keys', async () => {
    vi.stubGlobal('FinalizationRegistry', undefined)
    const store = new Store(new Map())
    const held = focus(store, 'held')
    const key = new WeakRef({})
    focus(store, key.deref())
    await survivors([])
    for (let index = 0; index < 1100; index++) focus(store, index)
    expect(await survivors([key])).toEqual([])
    expect(focus(store, 'held')).toBe(held)
  })

  test('holds with no WeakRef either', () => {
    vi.stubGlobal('FinalizationRegistry', undefined)
    vi.stubGlobal('WeakRef', undefined)
    const store = new Store(table())
    expect(focus(store, 'rows', 0)).toBe(focus(store, 'rows', 0))
  })
})

describe('a write to what is not there', () => {
  function warningsOf(work) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    work()
    return warn.mock.calls.flat()
  }

  test.each([
    [[2, 'label']],
    [[0, 'label']],
    [[0, 'cells', 0]],
    [[1]],
    [[-1, 'label']],
    [[NaN, 'label']],
  ])('is dropped at %j of an empty array, with one warning', (path) => {
    const store = new Store({ rows: [] })
    const update = vi.fn(() => 'ghost')
    const target = focus(store, 'rows', ...path)
    const warnings = warningsOf(() => [update, 'ghost'].forEach(target.setState))
    expect(warnings).toEqual([expect.stringMatching(/was dropped.*byId/)])
    expect(store.getState()).toBe(store.getInitialState())
    expect(update).not.toHaveBeenCalled()
  })

  test.each([0, 1, -1])('is dropped if it merges fields into the missing row %d', (index) => {
    const store = new Store({ rows: [] })
    const warnings = warningsOf(() => setPartial(focus(store, 'rows', index), { label: 'ghost' }))
    expect(warnings).toEqual([expect.stringMatching(/was dropped.*byId/)])
    expect(store.getState()).toBe(store.getInitialState())
  })

  test('is judged when it commits, not when it is made', () => {
    const store = new Store(table())
    const held = []
    const remove = store.pushMiddleware((update, next) => held.push(() => next(update)))
    focus(store, 'rows', 1, 'label').setState('late')
    remove()
    focus(store, 'rows').setState([])
    warningsOf(held[0])
    expect(store.getState().rows).toEqual([])
  })

  test('may add an item at the end, or an object that was never there, in silence', () => {
    const store = new Store({ rows: ['a'], user: null })
    const warnings = warningsOf(() => {
      focus(store, 'rows', 1).setState('b')
      focus(store, 'user', 'address', 'city').setState('Oslo')
    })
    expect(store.getState()).toEqual({ rows: ['a', 'b'], user: { address: { city: 'Oslo' } } })
    expect(warnings).toEqual([])
  })

  test.each([
    ['it was made', { a: { n: 0 } }, () => {}],
    ['it was read', {}, (store, n) => [store.setState({ a: { n: 0 } }), n.getState()]],
    [
      'it told a listener',
      {},
      (store, n) => [n.subscribe(() => {}), store.setState({ a: { n: 0 } })],
    ],
  ])('warns if it brings back a parent that was there when %s', (_, initial, meet) => {
    const store = new Store(initial)
    const n = focus(store, 'a', 'n')
    meet(store, n)
    store.setState({ b: 0 })
    expect(warningsOf(() => n.setState(1))).toEqual([expect.stringMatching(/back a, .*byId/)])
    expect(store.getState()).toEqual({ b: 0, a: { n: 1 } })
  })

  test('may fill in a section again after a reset, or if typing created it', () => {
    const store = new Store({ name: '' })
    const [city, card] = [focus(store, 'address', 'city'), focus(store, 'payment', 'card')]
    const warnings = warningsOf(() => {
      focus(store, 'address').setState({ city: 'Oslo' })
      city.getState()
      store.setState({ ...store.getInitialState() })
      city.setState('Bergen')
      card.setState('1')
      store.setState({ name: 'Ada' })
      card.setState('2')
    })
    expect(warnings).toEqual([])
  })

  test.each([(rows) => rows, (rows) => new Map(Object.entries(rows))])(
    'warns if byId gives an entry an id that is not its key',
    (build) => {
      const row = focus(new Store(build({ 1: { id: 1, n: 0 } })), byId('1'))
      expect(warningsOf(() => focus(row, 'n').setState(1))).toEqual([])
      expect(warningsOf(() => focus(row, 'id').setState(7))).toEqual([
        expect.stringMatching(/the id 7.*old key/),
      ])
    },
  )

  test('may pass a ref in the state, which its renderer changes in place', () => {
    const store = new Store({ input: { current: null }, n: 0 })
    store.getState().input.current = {}
    expect(warningsOf(() => focus(store, 'n').setState(1))).toEqual([])
  })

  test('warns if it brings back the last row of an array', () => {
    const store = new Store(['a'])
    const first = focus(store, 0)
    store.setState([])
    expect(warningsOf(() => first.setState('b'))).toEqual([expect.stringMatching(/back.*byId/)])
  })

  test('warns if a number is the key of a new object, but not in production', () => {
    const write = () => focus(new Store({}), 'tags', 0).setState('a')
    vi.stubEnv('NODE_ENV', 'production')
    expect(warningsOf(write)).toEqual([])
    vi.unstubAllEnvs()
    expect(warningsOf(write)).toEqual([expect.stringMatching(/key 0.*byId/)])
  })
})

describe('writing', () => {
  test('an async updater is warned of, and a promise that is passed as it is is not', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const store = new Store(table())
    focus(store, 'rows').setState(Promise.resolve([]))
    focus(store, 'n').setState(async (n) => n + 1)
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('returned a promise'))
  })

  test('passes on its name and its path', () => {
    const store = new Store(table())
    const metas = []
    store.pushMiddleware((_, __, meta) => metas.push(meta))
    focus(store, 'rows', 0).setState({}, { name: 'clear' })
    expect(metas).toEqual([{ origin: 'set', name: 'clear', path: ['rows', 0] }])
  })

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

  test('one that read what an earlier listener wrote hears if that is taken back', () => {
    const count = focus(new Store(table()), 'n')
    const shown = []
    const stopFirst = count.subscribe(() => [stopFirst(), count.setState(2)])
    count.subscribe(() => shown.push(count.getState()))
    count.subscribe(() => count.setState(1))
    count.setState(1)
    expect(shown).toEqual([2, 1])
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
