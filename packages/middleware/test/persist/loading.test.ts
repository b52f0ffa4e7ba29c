import fc from 'fast-check'
import { setPartial, Store } from 'keelstate'
import { persist, PersistError, ValidationError } from 'keelstate/middleware'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { KEY, memoryStorage, savedIn, settle, slowStorage, textOf } from '../support/storage.ts'

function open(initial, text, options = {}) {
  const storage = memoryStorage(text)
  const onError = vi.fn()
  const store = new Store(initial).with(persist({ key: KEY, storage, onError, ...options }))
  return { store, storage, onError }
}

describe('merging', () => {
  test('synchronous storage loads before `with` returns, and changes nothing else', async () => {
    const initial = Object.freeze({ count: 0 })
    const { store, storage } = open(initial, textOf({ count: 5 }))
    expect(store.getState()).toEqual({ count: 5 })
    expect(store.persist.status.getState()).toEqual({ loaded: true, unsaved: false })
    await store.persist.flush()
    expect(store.getInitialState()).toBe(initial)
    expect(storage.writes).toEqual([])
  })

  test('an empty storage stays empty until there is an edit', async () => {
    const { store, storage } = open({ count: 0 }, undefined)
    await store.persist.flush()
    expect(storage.writes).toEqual([])
  })

  test('new defaults appear, nested too', () => {
    const { store } = open(
      { ui: { theme: 'light', font: { size: 1 } } },
      textOf({ ui: { theme: 'dark' } }),
    )
    expect(store.getState()).toEqual({ ui: { theme: 'dark', font: { size: 1 } } })
  })

  test('what was deleted from a list, Map or Set stays deleted', () => {
    const stored = { list: ['b'], map: new Map(), set: new Set(), user: null }
    const initial = { list: ['a', 'b'], map: new Map([[1, 1]]), set: new Set([1]), user: { id: 1 } }
    expect(open(initial, textOf(stored)).store.getState()).toEqual(stored)
  })

  test('a shallow `merge` keeps a default key deleted from a dictionary', () => {
    const merge = (stored, defaults) => ({ ...defaults, ...stored })
    const { store } = open({ keys: { a: 1, b: 2 }, n: 1 }, textOf({ keys: { b: 2 } }), { merge })
    expect(store.getState()).toEqual({ keys: { b: 2 }, n: 1 })
  })

  test('`pick` and `merge` may use a shape of their own', () => {
    const options = { pick: (s) => [...s.ids], merge: (ids, s) => ({ ...s, ids: new Set(ids) }) }
    const { store, storage } = open({ ids: new Set(), busy: false }, textOf([1]), options)
    store.setState((s) => ({ ids: new Set([...s.ids, 2]), busy: true }))
    expect(savedIn(storage)).toEqual([1, 2])
  })

  test('only picked fields are saved, and edits to others cause no save', () => {
    const pick = (s) => ({ theme: s.theme })
    const { store, storage } = open({ theme: 'light', token: '' }, undefined, { pick })
    setPartial(store, { token: 'secret' })
    expect(storage.writes).toEqual([])
    setPartial(store, { theme: 'dark' })
    expect(savedIn(storage)).toEqual({ theme: 'dark' })
  })

  test('Map, Set, Date, BigInt and any other plain data come back as they were', () => {
    const anything = fc.anything({
      withMap: true,
      withSet: true,
      withDate: true,
      withBigInt: true,
      withUnicodeString: true,
      withSparseArray: true,
      key: fc.string().filter((key) => key !== '__proto__'),
    })
    fc.assert(
      fc.property(anything, (value) => {
        expect(open({ value: 0 }, textOf({ value })).store.getState()).toEqual({ value })
      }),
      { seed: 1, numRuns: 200 },
    )
  })

  test('a field that is `undefined` comes back, though the defaults lack it', () => {
    expect(open({}, textOf({ a: undefined })).store.getState()).toStrictEqual({ a: undefined })
  })

  test('cyclic data loads over cyclic defaults', () => {
    const ring = (name) => {
      const node = { name, self: {} }
      return Object.assign(node, { self: node })
    }
    const { store, onError } = open(ring('default'), textOf(ring('stored')))
    expect(store.getState().self.self.name).toBe('stored')
    expect(onError).not.toHaveBeenCalled()
  })

  test('the output of `schema` is what is loaded', () => {
    const schema = z.object({ count: z.coerce.number() })
    expect(open({ count: 0 }, textOf({ count: '4' }), { schema }).store.getState().count).toBe(4)
  })

  test('a byte-order mark and line ends around the text do no harm', () => {
    expect(open({ n: 0 }, `\uFEFF${textOf({ n: 1 })}\r\n`).store.getState()).toEqual({ n: 1 })
  })

  test('`__proto__` in stored JSON reaches no prototype, and the rest loads', () => {
    const text =
      '{"state":{"__proto__":{"admin":true},"list":[{"__proto__":{"admin":true}}],"constructor":{"prototype":{"admin":true}}}}'
    const state = open({ list: [] }, text).store.getState()
    expect(state.list).toEqual([{}])
    for (const object of [{}, Object.assign({}, state), Object.assign({}, state.list[0])]) {
      expect(object.admin).toBeUndefined()
    }
  })

  test('a listener that throws during a load does not undo it', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const storage = slowStorage(textOf({ n: 1 }))
    const store = new Store({ n: 0 }).with(persist({ key: KEY, storage }))
    store.subscribe(() => {
      throw new Error('listener')
    })
    await storage.drain()
    expect(store.getState()).toEqual({ n: 1 })
    expect(store.persist.status.getState().error).toBeUndefined()
    expect(logged.mock.calls).toEqual([[new Error('listener')]])
    logged.mockRestore()
  })

  test('a second persist on a store is refused, and the first works on', () => {
    const { store, storage } = open({ n: 0 }, undefined)
    const other = memoryStorage(textOf({ n: 9 }))
    expect(() => store.with(persist({ key: KEY, storage: other }))).toThrow(
      /has a persist already.*one `pick`.*a store of its own/,
    )
    store.setState(({ n }) => ({ n: n + 1 }))
    expect(savedIn(storage)).toEqual({ n: 1 })
    expect(other.writes).toEqual([])
  })
})

describe('versions', () => {
  const migrate = [
    (old) => ({ names: [old.name] }),
    (old) => ({ users: old.names }),
    async (old) => ({ users: old.users.map((name) => ({ name })) }),
  ]

  test.each([
    ['several versions behind', textOf({ name: 'x' }, 0)],
    ['one version behind', textOf({ users: ['x'] }, 2)],
    ['with no version', '{"state":{"name":"x"}}'],
  ])('a user %s goes through each step, and the result is saved', async (_, text) => {
    const { store, storage } = open({ users: [] }, text, { migrate })
    await store.persist.ready
    await settle()
    expect(store.getState()).toEqual({ users: [{ name: 'x' }] })
    expect(storage.items).toEqual(new Map([[KEY, textOf({ users: [{ name: 'x' }] }, 3)]]))
  })

  test.each([
    ['version', textOf({ n: 9 }, 1)],
    ['zustand version', '{"state":{"n":9},"version":1}'],
    ['format', '{"keelstate":2,"anything":true}'],
  ])('data of a newer %s is neither loaded nor overwritten', async (_, text) => {
    const { store, storage, onError } = open({ n: 0 }, text)
    expect(store.getState()).toEqual({ n: 0 })
    store.setState({ n: 1 })
    await expect(store.persist.flush()).rejects.toMatchObject({ kind: 'newer' })
    store.dispose()
    expect(storage.writes).toEqual([])
    expect(onError).toHaveBeenCalledOnce()
    expect(store.persist.status.getState()).toMatchObject({
      unsaved: true,
      error: { kind: 'newer' },
    })
  })

  test('nor is newer data that another tab saves while this one is open', () => {
    const { store, storage, onError } = open({ n: 0 }, textOf({ n: 1 }))
    storage.items.set(KEY, textOf({ n: 9 }, 1))
    store.setState({ n: 2 })
    expect(storage.writes).toEqual([])
    expect(onError.mock.calls[0][0].kind).toBe('newer')
  })
})

describe('text that cannot be loaded', () => {
  const throwing = () => {
    throw new Error('no')
  }
  test.each([
    ['truncated text', textOf({ n: 5 }).slice(0, -4), {}, 'unreadable'],
    ['empty text', '', {}, 'unreadable'],
    ['the word undefined', 'undefined', {}, 'unreadable'],
    ['null', 'null', {}, 'unreadable'],
    ['JSON with no envelope', '{"n":5}', {}, 'unreadable'],
    ['a version in quotes', '{"state":{"n":5},"version":"0"}', {}, 'unreadable'],
    ['a dangling reference', '{"keelstate":1,"version":0,"data":[{"n":7}]}', {}, 'unreadable'],
    ['no data', '{"keelstate":1,"version":0}', {}, 'unreadable'],
    ['__proto__', '{"keelstate":1,"version":0,"data":[{"__proto__":1},{}]}', {}, 'unreadable'],
    ['a list for an object', textOf([1]), {}, 'invalid'],
    ['a null state in JSON', '{"state":null,"version":0}', {}, 'invalid'],
    [
      'what the schema refuses',
      textOf({ n: 'x' }),
      { schema: z.object({ n: z.number() }) },
      'invalid',
    ],
    ['a merge that throws', textOf({ n: 5 }), { merge: throwing }, 'invalid'],
    ['a merge that returns nothing', textOf({ n: 5 }), { merge() {} }, 'invalid'],
    ['a migration that throws', textOf({ n: 5 }), { migrate: [throwing] }, 'migration'],
    ['a migration that returns nothing', textOf({ n: 5 }), { migrate: [() => {}] }, 'migration'],
    ['a missing migration', textOf({ n: 5 }), { version: 1 }, 'migration'],
  ])(
    '%s is reported, left alone, and kept before the first save',
    async (_, text, options, kind) => {
      const { store, storage, onError } = open({ n: 0 }, text, options)
      await store.persist.ready
      expect(store.getState()).toEqual({ n: 0 })
      expect(onError.mock.calls).toEqual([[expect.any(PersistError)]])
      expect(store.persist.status.getState()).toMatchObject({
        loaded: true,
        error: { kind, key: KEY },
      })
      expect(storage.writes).toEqual([])

      store.setState({ n: 1 })
      expect(storage.writes).toEqual(['app.kept', 'app'])
      expect(storage.getItem('app.kept')).toBe(text)
      expect(savedIn(storage)).toEqual({ n: 1 })
      expect(store.persist.status.getState().error).toBeUndefined()
    },
  )

  test("a schema's issues are the cause", () => {
    const { onError } = open({ n: 0 }, textOf({ n: 'x' }), { schema: z.object({ n: z.number() }) })
    expect(onError.mock.calls[0][0].cause).toBeInstanceOf(ValidationError)
    expect(onError.mock.calls[0][0].message).toMatch(/"app\.kept".*n: /)
  })

  test('an earlier kept text is not replaced', () => {
    const { store, storage } = open({ n: 0 }, 'second')
    storage.items.set('app.kept', 'first')
    store.setState({ n: 1 })
    expect([storage.getItem('app.kept'), storage.getItem('app.kept.2')]).toEqual([
      'first',
      'second',
    ])
  })

  test('text that cannot be kept is not replaced', async () => {
    const { store, storage } = open({ n: 0 }, 'broken')
    const { setItem } = storage
    storage.setItem = (key, text) => (key === KEY ? setItem(key, text) : throwing())
    store.setState({ n: 1 })
    await expect(store.persist.flush()).rejects.toMatchObject({ kind: 'write' })
    expect(storage.getItem(KEY)).toBe('broken')
  })

  test('a load that middleware drops counts as not loaded', () => {
    const storage = memoryStorage(textOf({ n: 5 }))
    const store = new Store({ n: 0 })
    store.pushMiddleware((update, next, meta) => meta.origin === 'set' && next(update))
    store.with(persist({ key: KEY, storage })).setState({ n: 1 })
    expect(savedIn(storage, 'app.kept')).toEqual({ n: 5 })
  })
})

test.each([
  [undefined, /key must be a name/],
  [{ key: '' }, /key must be a name/],
  [{ key: KEY, migrate: (old, version) => [old, version] }, /migrate must be an array/],
  [{ key: KEY, version: 1.5 }, /version must be a whole number/],
  [{ key: KEY, wait: -1 }, /wait must be a number of milliseconds/],
  [{ key: KEY, pick: ['theme'] }, /pick must be a function/],
  [{ key: KEY, schema: {} }, /schema must be a Standard Schema/],
])('the options %o are refused', (options, message) => {
  expect(() => new Store(0).with(persist(options))).toThrow(message)
})
