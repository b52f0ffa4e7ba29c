import { hydrate, setPartial, Store, toData } from 'keelstate'
import { persist } from 'keelstate/middleware'
import { describe, expect, test, vi } from 'vitest'
import { KEY, memoryStorage, savedIn, slowStorage, textOf } from '../support/storage.ts'
import { add, newTodos, permutations } from '../support/todos.ts'

describe('edits made before the first read has finished', () => {
  test('save no defaults over the stored data, and are not wiped by it', async () => {
    const storage = slowStorage(textOf({ todos: ['stored'], filter: 'done' }))
    const store = newTodos().with(persist({ key: KEY, storage }))
    store.dispatch(add('early'))
    expect(store.getState().getCount()).toBe(1)
    expect(storage.pending.map(({ method }) => method)).toEqual(['getItem'])
    await storage.drain()
    expect(store.getState().getCount()).toBe(2)
    expect(savedIn(storage.disk)).toEqual({ todos: ['stored', 'early'], filter: 'done' })
  })

  test('are all kept, however many, and each updater runs once', async () => {
    const storage = slowStorage(textOf(['stored']))
    const store = new Store([]).with(persist({ key: KEY, storage }))
    const updater = vi.fn((list) => [...list, list.length])
    for (let count = 0; count < 150; count++) store.setState(updater)
    await storage.drain()
    expect(updater).toHaveBeenCalledTimes(150)
    expect(store.getState()).toEqual(['stored', ...Array(150).keys()])
  })

  const row = (id, fields = {}) => ({ id, ...fields })
  const map = (object) => new Map(Object.entries(object))
  test.each([
    ['a field', { a: 0, b: 0 }, [{ a: 1, b: 0 }], { a: 5, b: 5 }, { a: 1, b: 5 }],
    ['a switch turned on and off', false, [true, false], true, false],
    ['a deleted key', { a: 0 }, [{}], { a: 5, b: 5 }, { b: 5 }],
    ['a new key on both sides', {}, [{ t: ['x'] }], { t: ['y'] }, { t: ['y', 'x'] }],
    ['an item put first', ['d'], [['x', 'd']], ['d', 's'], ['x', 'd', 's']],
    ['a removed item', ['d', 'e'], [['e']], ['d', 'e', 's'], ['e', 's']],
    ['a replaced item', ['d', 'e'], [['x', 'e']], ['d', 'e', 's'], ['x', 'e', 's']],
    ['an item that is stored already', [], [['s']], ['s', 't'], ['s', 't']],
    ['an item added twice', [], [['x'], ['x', 'x']], ['s'], ['s', 'x', 'x']],
    ['a replaced last item', ['d', 'e'], [['d', 'x']], ['d', 'e', 's'], ['d', 'x', 's']],
    ['a replaced item that is stored twice', ['d'], [['x']], ['d', 'd'], ['d', 'x']],
    ['a pair of coordinates', [0, 0], [[1, 2]], [5, 5], [1, 2]],
    [
      'an edited row',
      [row(1)],
      [[row(1, { a: 1 })]],
      [row(2), row(1, { b: 1 })],
      [row(2), row(1, { a: 1, b: 1 })],
    ],
    ['another record', null, [row(2)], row(1, { email: 'e' }), row(2)],
    [
      'a record in place of the default one',
      row(0, { role: 'user' }),
      [row(2, { role: 'user' })],
      row(1, { role: 'admin' }),
      row(2, { role: 'user' }),
    ],
    [
      'a field of a default with a made-up id',
      row(0),
      [row(0, { a: 1 })],
      row(1, { b: 1 }),
      row(1, { a: 1, b: 1 }),
    ],
    ['an object in place of null', null, [{ name: 'b' }], { admin: true }, { name: 'b' }],
    ['a list in place of null', null, [['x']], ['s'], ['s', 'x']],
    ['a new object on both sides', {}, [{ t: { x: 1 } }], { t: { s: 1 } }, { t: { s: 1, x: 1 } }],
    ['an empty object under a new key', {}, [{ t: {} }], { t: { s: 1 } }, { t: { s: 1 } }],
    ['a row with no id, changed on both sides', [{ w: 1 }], [[{ w: 3 }]], [{ w: 2 }], [{ w: 3 }]],
    ['a removed row that is not stored', [{ w: 1 }], [[]], [{ w: 2 }], [{ w: 2 }]],
    ['a row added to other rows', [{ w: 1 }], [[{ w: 1 }, {}]], [{ w: 2 }], [{ w: 2 }, {}]],
    ['a Set', new Set([0]), [new Set([1])], new Set([0, 5]), new Set([1, 5])],
    ['a Map', map({ d: 0 }), [map({ x: 1 })], map({ d: 0, s: 5 }), map({ s: 5, x: 1 })],
  ])('go on top of what was stored: %s', async (_, initial, edits, stored, expected) => {
    const storage = slowStorage(textOf({ value: stored }))
    const store = new Store({ value: initial }).with(persist({ key: KEY, storage }))
    for (const value of edits) store.setState({ value })
    await storage.drain()
    expect(store.getState()).toEqual({ value: expected })
    expect(savedIn(storage.disk)).toEqual({ value: expected })
  })

  test('to fields that are not picked stay, and count once', async () => {
    const storage = slowStorage(textOf({ saved: ['stored'] }))
    const pick = ({ saved }) => ({ saved })
    const store = new Store({ saved: [], local: [] }).with(persist({ key: KEY, storage, pick }))
    store.setState({ saved: [], local: [1] })
    store.setState({ saved: ['early'], local: [1, 2] })
    await storage.drain()
    expect(store.getState()).toEqual({ saved: ['stored', 'early'], local: [1, 2] })
  })
})

describe('server data', () => {
  const server = { todos: ['server'], filter: 'server' }
  const orders = permutations(['persist', 'read', 'hydrate', 'edit']).filter(
    (order) => order.indexOf('persist') < Math.min(order.indexOf('read'), order.indexOf('edit')),
  )

  describe.each(['slow', 'synchronous'])('with %s storage', (speed) => {
    test.each(orders)('never wipes what was stored: %s, %s, %s, %s', async (...order) => {
      const slow = slowStorage(textOf({ todos: ['stored'] }))
      const storage = speed === 'slow' ? slow : slow.disk
      const store = newTodos()
      const steps = {
        persist: () => store.with(persist({ key: KEY, storage, pick: ({ todos }) => ({ todos }) })),
        read: () => slow.drain(),
        hydrate: () => hydrate(store, server),
        edit: () => store.dispatch(add('edit')),
      }
      for (const name of order) await steps[name]()
      await slow.drain()
      expect(toData(store.getState())).toEqual({ todos: ['stored', 'edit'], filter: 'server' })
      expect(savedIn(slow.disk)).toEqual({ todos: ['stored', 'edit'] })
    })
  })

  test.each([
    ['nothing', undefined, server],
    ['an older shape', textOf({ todos: ['stored'] }), { todos: ['stored'], filter: 'server' }],
  ])('fills what is not stored (%s), and causes no save', (_, text, expected) => {
    const storage = memoryStorage(text)
    const store = newTodos().with(persist({ key: KEY, storage }))
    hydrate(store, server)
    expect(toData(store.getState())).toEqual(expected)
    expect(storage.writes).toEqual([])
  })

  test('replaces the fields that are not picked each time', () => {
    const pick = ({ todos }) => ({ todos })
    const store = newTodos().with(persist({ key: KEY, storage: memoryStorage(), pick }))
    setPartial(store, { todos: ['mine'], filter: 'mine' })
    hydrate(store, server)
    expect(toData(store.getState())).toEqual({ todos: ['mine'], filter: 'server' })
  })
})
