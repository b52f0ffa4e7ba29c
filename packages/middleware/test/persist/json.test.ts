import { readFileSync } from 'node:fs'
import { hydrate, setPartial, Store, toData } from 'keelstate'
import { devtools, persist, persistJson, validate } from 'keelstate/middleware'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { createJSONStorage, persist as zustandPersist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { installExtension } from '../support/extension.ts'
import { KEY, memoryStorage, savedIn, settle, slowStorage } from '../support/storage.ts'
import { add, newTodos, todosSchema } from '../support/todos.ts'

const jsonOf = (state, version = 0) => JSON.stringify({ state, version })

function open(initial, text, options = {}) {
  const storage = options.storage ?? memoryStorage(text)
  const onError = vi.fn()
  const store = new Store(initial).with(persistJson({ key: KEY, storage, onError, ...options }))
  return { store, storage, kinds: () => onError.mock.calls.map(([error]) => error.kind) }
}

test('the frozen text is what it writes, and what it, persist and zustand read', () => {
  const frozen = readFileSync(new URL('../fixtures/json.txt', import.meta.url), 'utf8')
  const state = { theme: 'dark', tags: ['é 😀', '</script>'], user: null, size: 1.5 }
  const { store, storage } = open({}, undefined, { version: 2 })
  store.setState(state)
  expect(storage.getItem(KEY)).toBe(frozen)

  const options = { name: KEY, version: 2, storage: createJSONStorage(() => storage) }
  expect(createStore(zustandPersist(() => ({}), options)).getState()).toEqual(state)
  expect(new Store({}).with(persist({ key: KEY, storage, version: 2 })).getState()).toEqual(state)
  expect(open({}, frozen, { version: 2 }).store.getState()).toEqual(state)
})

test.each([[0], ['text'], [false], [[1]], [null]])('a state of %j is saved and loaded', (value) => {
  const initial = Array.isArray(value) ? [] : 'default'
  const { store, storage } = open(initial, undefined)
  store.setState(value)
  expect(open(initial, storage.getItem(KEY)).store.getState()).toEqual(value)
})

describe('a state of undefined', () => {
  test.each([[undefined], ['default'], [{ name: 'guest' }]])(
    'is saved and loaded over %j',
    (initial) => {
      const { store, storage, kinds } = open(initial, undefined, { version: 2 })
      store.setState(initial ?? 'abc')
      store.setState(undefined)
      const next = open(initial, storage.getItem(KEY), { version: 2 })
      expect([next.store.getState(), kinds(), next.kinds()]).toEqual([undefined, [], []])
    },
  )

  test('is saved as persist saves it, which zustand reads as no data', () => {
    const { store, storage } = open('abc', undefined)
    store.setState(undefined)
    const frozen = new URL('../fixtures/format-1/undefined.txt', import.meta.url)
    expect(storage.getItem(KEY)).toBe(readFileSync(frozen, 'utf8'))
    const options = { name: KEY, storage: createJSONStorage(() => storage) }
    expect(createStore(zustandPersist(() => ({ n: 1 }), options)).getState()).toEqual({ n: 1 })
  })
})

describe('a state of null', () => {
  test.each([[{ name: 'guest' }], [['guest']]])('is saved and loaded over %j', (initial) => {
    const { store, storage, kinds } = open(initial, undefined)
    store.setState(null)
    expect([open(initial, storage.getItem(KEY)).store.getState(), kinds()]).toEqual([null, []])
  })

  test('does not take the place of fields that `pick` leaves out', () => {
    const { store, kinds } = open({ a: 0, b: 0 }, jsonOf(null), { pick: ({ a }) => ({ a }) })
    expect([store.getState(), kinds()]).toEqual([{ a: 0, b: 0 }, ['invalid']])
  })
})

describe.each(['before', 'after'])("zustand's text, with an edit %s the first read,", (when) => {
  const text = jsonOf({ n: 0, user: { name: 'ann', age: 7 }, extra: 1 })
  const user = z.object({ name: z.string(), age: z.number() })

  async function edit(options, schema?) {
    const storage = slowStorage(text)
    const { store } = open({ n: 0, user: { name: '', age: 0 } }, undefined, { storage, ...options })
    if (schema && when === 'before') store.with(validate(schema))
    if (when === 'after') await storage.drain()
    if (schema && when === 'after') store.with(validate(schema))
    setPartial(store, { n: 1 })
    await storage.drain()
    expect(savedIn(storage.disk)).toMatchObject({ n: 1, user: { name: 'ann' } })
    return storage.disk.getItem('app.kept')
  }

  test.each([
    ['`pick` drops a field', { pick: ({ n, user }) => ({ n, user }) }],
    ['`merge` drops a field', { merge: ({ n, user }) => ({ n, user }) }],
    ['`merge` replaces a value', { merge: (stored) => ({ ...stored, extra: 0 }) }],
    ['`validate` drops a field', {}, z.object({ n: z.number(), user })],
    ['`validate` drops a nested field', {}, z.looseObject({ user: user.omit({ age: true }) })],
  ])('is kept if %s', async (_, options, schema?) => {
    expect(await edit(options, schema)).toBe(text)
  })

  test.each([
    ['no option', {}],
    ['a `pick` that copies it', { pick: structuredClone }],
    ['a migration that drops a field', { migrate: [({ n, user }) => ({ n, user })] }],
    [
      '`merge` filling in an object',
      { merge: (s) => ({ ...s, user: { age: 0, city: '', ...s.user } }) },
    ],
    ['`validate` adding a field', {}, z.looseObject({ user, added: z.number().default(1) })],
  ])('needs no copy with %s', async (_, options, schema?) => {
    expect(await edit(options, schema)).toBe(null)
  })
})

test('a `merge` that drops something at every visit does not fill the storage with copies', () => {
  const storage = memoryStorage(jsonOf({ recent: ['first'] }))
  for (const visit of ['a', 'b', 'c', 'd']) {
    const merge = () => ({ recent: [] })
    open({ recent: [] }, undefined, { storage, merge }).store.setState({ recent: [visit] })
  }
  expect([...storage.items.keys()]).toEqual([KEY, 'app.kept', 'app.kept.2'])
  expect(savedIn(storage, 'app.kept')).toEqual({ recent: ['first'] })

  storage.items.set(KEY, 'damaged')
  open({ recent: [] }, undefined, { storage }).store.setState({ recent: ['e'] })
  expect(storage.getItem('app.kept.3')).toBe('damaged')
})

describe('a value that JSON would mangle is refused with its path', () => {
  const ring = { next: {} }
  ring.next = ring
  test.each([
    ['a Date', { rows: [{ at: new Date() }] }, 'state.rows[0].at'],
    ['a Map', { a: new Map() }, 'state.a'],
    ['a Set', { a: new Set() }, 'state.a'],
    ['NaN', { a: [1, NaN] }, 'state.a[1]'],
    ['Infinity', { a: Infinity }, 'state.a'],
    ['a BigInt', { a: 1n }, 'state.a'],
    ['a function', { a: { toJSON() {} } }, 'state.a.toJSON'],
    ['a symbol', { a: Symbol() }, 'state.a'],
    ['an instance', { a: new URL('https://example.com') }, 'state.a'],
    ['a subclass of Array', { a: new (class List extends Array {})() }, 'state.a'],
    ['a typed array', { a: new Uint8Array(1) }, 'state.a'],
    ['undefined in a list', { a: [undefined] }, 'state.a[0]'],
    ['a hole', { a: Array(1) }, 'state.a[0]'],
    ['undefined in place of a default', { n: undefined }, 'state.n'],
    ['a `__proto__` key', JSON.parse('{"a":{"__proto__":1}}'), 'state.a.__proto__'],
    ['a cycle', { ring }, 'state.ring.next'],
  ])('%s', async (_, state, path) => {
    const { store, storage } = open({ n: 0 }, jsonOf({ n: 1 }))
    store.setState(state)
    await expect(store.persist.flush()).rejects.toThrow(`JSON cannot hold ${path}.`)
    expect(savedIn(storage)).toEqual({ n: 1 })
  })

  test('an optional field, a symbol key and a repeated object are not', () => {
    const twice = { a: undefined, [Symbol()]: 1 }
    const { store, storage } = open({}, undefined)
    store.setState({ list: [twice, twice] })
    expect(storage.getItem(KEY)).toBe(jsonOf({ list: [{}, {}] }))
  })
})

describe('loading', () => {
  test('fills in missing fields, keeps getters, and writes nothing', () => {
    const storage = memoryStorage(jsonOf({ todos: ['a'] }))
    const store = newTodos().with(persistJson({ key: KEY, storage }))
    expect(toData(store.getState())).toEqual({ todos: ['a'], filter: 'all' })
    expect(store.getState().getCount()).toBe(1)
    expect(storage.writes).toEqual([])
  })

  test('migrates step by step, and saves the result', async () => {
    const migrate = [({ a }) => ({ b: a }), async ({ b }) => ({ n: b })]
    const { storage } = open({ n: 0 }, jsonOf({ a: 7 }), { migrate })
    await settle()
    expect(storage.items).toEqual(new Map([[KEY, jsonOf({ n: 7 }, 2)]]))
  })

  test.each([
    ['cut short', jsonOf({ n: 5 }).slice(0, -3), {}, 'unreadable'],
    ['null', 'null', {}, 'unreadable'],
    ['plain JSON', '{"state":"CA","version":2,"city":"LA"}', {}, 'unreadable'],
    ["persist's", '{"keelstate":1,"version":0,"data":[{"n":1},5]}', {}, 'unreadable'],
    ['of another kind', jsonOf([5]), {}, 'invalid'],
    ['refused by `merge`', jsonOf({ n: 5 }), { merge: (s) => (s.n === 5 ? s.a.b : s) }, 'invalid'],
    ['with no migration', jsonOf({ n: 5 }), { version: 1 }, 'migration'],
  ])('text that is %s is reported, and kept before the first save', (_, text, options, kind) => {
    const { store, storage, kinds } = open({ n: 0 }, text, options)
    expect([store.getState(), storage.writes, kinds()]).toEqual([{ n: 0 }, [], [kind]])
    store.setState({ n: 1 })
    expect([storage.getItem('app.kept'), savedIn(storage)]).toEqual([text, { n: 1 }])
  })

  test.each([jsonOf({ n: 5 }, 1), '{"keelstate":2}'])('newer text stays: %s', async (text) => {
    const { store, storage, kinds } = open({ n: 0 }, text)
    store.setState({ n: 1 })
    await expect(store.persist.flush()).rejects.toMatchObject({ kind: 'newer' })
    expect([storage.writes, kinds()]).toEqual([[], ['newer']])
  })

  test.each(['__proto__', '\\u005f_proto__'])('drops a key spelt %s', (key) => {
    const { store } = open({}, `{"state":{"n":1,"${key}":{"admin":true}},"version":0}`)
    expect(Object.keys(store.getState())).toEqual(['n'])
  })

  test.each(['before', 'after'])('data that validate refuses is kept (validate %s)', (place) => {
    const text = jsonOf({ todos: [7] })
    const storage = memoryStorage(text)
    const steps = [persistJson({ key: KEY, storage, onError() {} }), validate(todosSchema)]
    const store = newTodos()
    for (const step of place === 'after' ? steps : steps.toReversed()) store.with(step)
    expect(store.persist.status.getState().error.kind).toBe('invalid')
    store.dispatch(add('a'))
    expect([storage.getItem('app.kept'), savedIn(storage).todos]).toEqual([text, ['a']])
  })

  test('a load that middleware looks at and drops counts as not loaded', () => {
    const storage = memoryStorage(jsonOf({ n: 5 }))
    const store = new Store({ n: 0 })
    store.pushMiddleware((update, next) => {
      const state = typeof update === 'function' ? update(store.getState()) : update
      if (state.n < 5) next(state)
    })
    store.with(persistJson({ key: KEY, storage })).setState({ n: 1 })
    expect(savedIn(storage, 'app.kept')).toEqual({ n: 5 })
  })

  test('an early edit wins its field, and a stored list that it replaces is kept', async () => {
    const text = jsonOf({ list: ['stored'], a: 5, b: 5 })
    const storage = slowStorage(text)
    const { store, kinds } = open({ list: [], a: 0, b: 0 }, undefined, { storage })
    setPartial(store, { list: ['early'], a: 1 })
    await storage.drain()
    expect(savedIn(storage.disk)).toEqual({ list: ['early'], a: 1, b: 5 })
    expect([storage.disk.getItem('app.kept'), kinds()]).toEqual([text, ['conflict']])
  })

  test.each(['before', 'after'])(
    'server data %s it replaces only what is not saved',
    async (when) => {
      const storage = slowStorage(jsonOf({ cart: ['mine'] }))
      const pick = ({ cart }) => ({ cart })
      const { store } = open({ cart: [], products: [] }, undefined, { storage, pick })
      if (when === 'after') await storage.drain()
      hydrate(store, { cart: ['server'], products: ['tea'] })
      await storage.drain()
      expect(store.getState()).toEqual({ cart: ['mine'], products: ['tea'] })
      expect(storage.disk.writes).toEqual([])
    },
  )
})

test('an early edit, server data and stored data each give their own fields', async () => {
  const storage = slowStorage(jsonOf({ a: 'stored', b: 'stored' }))
  const { store } = open({ a: '', b: '', c: '' }, undefined, { storage })
  setPartial(store, { a: 'edit' })
  hydrate(store, { a: 'server', b: 'server', c: 'server' })
  expect(store.getState()).toEqual({ a: 'edit', b: 'server', c: 'server' })
  await storage.drain()
  expect(savedIn(storage.disk)).toEqual({ a: 'edit', b: 'stored', c: 'server' })
})

test('server data fills a field that the stored text lacks', () => {
  const { store } = open({ a: '', b: '' }, jsonOf({ a: 'stored' }))
  hydrate(store, { a: 'server', b: 'server' })
  expect(store.getState()).toEqual({ a: 'stored', b: 'server' })
})

test('server data that a flush has saved wins over later server data', async () => {
  const { store, storage } = open({ a: '' }, undefined)
  hydrate(store, { a: 'first' })
  await store.persist.flush()
  hydrate(store, { a: 'second' })
  expect([store.getState(), savedIn(storage)]).toEqual([{ a: 'first' }, { a: 'first' }])
})

describe('two tabs', () => {
  test('a key named like a built-in can be deleted', async () => {
    const { store, storage } = open({}, jsonOf({ toString: 1 }))
    storage.items.set(KEY, jsonOf({}))
    await store.persist.reload()
    expect(Object.keys(store.getState())).toEqual([])
  })

  test('the later write of a field wins whole, and other fields are merged', () => {
    const initial = { list: [], a: 0, b: 0, same: {} }
    const { store: first, storage } = open(initial, jsonOf({ ...initial, gone: 1 }))
    const { store: second } = open(initial, undefined, { storage })
    first.setState({ list: ['first'], a: 1, b: 0, same: {} })
    const { same } = second.getState()
    setPartial(second, { list: ['second'], b: 1 })
    expect(savedIn(storage)).toEqual({ list: ['second'], a: 1, b: 1, same: {} })
    expect(second.getState().same).toBe(same)
  })

  test("a field that differs only by what JSON leaves out takes the other tab's value", () => {
    const { store, storage } = open({ rows: [], n: 0 }, jsonOf({ rows: [{ id: 1 }], n: 0 }))
    storage.items.set(KEY, jsonOf({ rows: [{ id: 2 }], n: 0 }))
    store.setState({ rows: [{ id: 1, note: undefined, [Symbol('track')]: 1 }], n: 1 })
    expect(savedIn(storage)).toEqual({ rows: [{ id: 2 }], n: 1 })
  })

  test('what `pick` leaves out of a field stays while the other tab leaves that field', async () => {
    const pick = ({ n, files }) => ({ n, files: files.filter((file) => file !== 'temp') })
    const { store, storage } = open({ n: 0, files: [] }, undefined, { pick })
    setPartial(store, { files: ['a', 'temp'] })
    storage.items.set(KEY, jsonOf({ n: 1, files: ['a'] }))
    await store.persist.reload()
    expect(store.getState()).toEqual({ n: 1, files: ['a', 'temp'] })
  })

  test('a merge that validate refuses gives way to the later write, and the other is kept', () => {
    const schema = todosSchema.refine(({ todos, filter }) => filter === 'all' || todos.length === 0)
    const { store, storage, kinds } = open({ todos: [], filter: 'all' }, undefined)
    store.with(validate(schema))
    const text = jsonOf({ todos: ['a'], filter: 'all' })
    storage.items.set(KEY, text)
    setPartial(store, { filter: 'none' })
    expect(savedIn(storage)).toEqual({ todos: [], filter: 'none' })
    expect([storage.getItem('app.kept'), kinds()]).toEqual([text, ['conflict']])
  })

  test("so does one under the old key, after the key's change", async () => {
    const schema = todosSchema.refine(({ todos, filter }) => filter === 'all' || todos.length === 0)
    const key = new Store(KEY)
    const storage = slowStorage()
    const { store } = open({ todos: [], filter: 'all' }, undefined, { key, storage, wait: 1e9 })
    store.with(validate(schema))
    await storage.drain()
    storage.disk.items.set(KEY, jsonOf({ todos: ['a'], filter: 'all' }))
    setPartial(store, { filter: 'none' })
    key.setState('other')
    await storage.drain()
    expect(savedIn(storage.disk)).toEqual({ todos: [], filter: 'none' })
  })

  test("a field that differs only by what validate fills in takes the other tab's value", () => {
    const user = z.object({ name: z.string(), age: z.number().default(0) })
    const { store, storage } = open({}, jsonOf({ user: { name: 'old' }, n: 0 }))
    store.with(validate(z.looseObject({ user })))
    storage.items.set(KEY, jsonOf({ user: { name: 'new' }, n: 0 }))
    setPartial(store, { n: 1 })
    expect(savedIn(storage)).toEqual({ user: { name: 'new', age: 0 }, n: 1 })
  })

  test('a field that is put back is an edit, after a save that failed and landed', async () => {
    const { store, storage } = open({ a: 0, b: 0 }, undefined)
    vi.spyOn(storage, 'setItem').mockImplementationOnce(() => {
      // Another tab has found the text, and changed `b`.
      storage.items.set(KEY, jsonOf({ a: 1, b: 1 }))
      throw new Error('timed out')
    })
    setPartial(store, { a: 1 })
    setPartial(store, { a: 0 })
    await store.persist.flush()
    expect(savedIn(storage)).toEqual({ a: 0, b: 1 })
  })

  test('a state that goes back to what it was before a load is an edit', async () => {
    const { store, storage } = open(0, undefined, { wait: 1e9 })
    store.setState(5)
    storage.items.set(KEY, jsonOf(3))
    await store.persist.reload()
    store.setState(0)
    await store.persist.flush()
    expect([store.getState(), savedIn(storage)]).toEqual([0, 0])
  })

  test('a state that is a dictionary is picked a fixed number of times', async () => {
    async function countPicks(length) {
      const rows = Object.fromEntries(Array.from({ length }, (_, id) => [id, { id }]))
      const pick = vi.fn((state) => state)
      const { store, storage } = open({}, jsonOf(rows), { pick })
      storage.items.set(KEY, jsonOf({ ...rows, added: {} }))
      await store.persist.reload()
      expect(store.getState().added).toEqual({})
      return pick.mock.calls.length
    }
    expect(await countPicks(100)).toBe(await countPicks(10))
  })
})

test('time travel is not saved', async () => {
  const monitor = installExtension()
  onTestFinished(vi.unstubAllGlobals)
  const { store, storage } = open(0, undefined, { wait: 1e9 })
  store.with(devtools())
  for (const n of [1, 2]) store.setState(n)
  monitor.jumpTo(1)
  await store.persist.flush()
  expect([store.getState(), savedIn(storage)]).toEqual([1, 2])
})

test.each([
  [{ maxAge: 60 }, /maxAge must be left out, or given to persist/],
  [{ key: '' }, /persistJson: key must be a name/],
])('the options %o are refused', (options, message) => {
  expect(() => open(0, undefined, options)).toThrow(message)
})

test('a `pick` of part of an object, which would load in place of all of it, is reported', () => {
  const pick = ({ ui }) => ({ ui: { theme: ui.theme } })
  expect(open({ ui: { theme: '', open: true } }, undefined, { pick }).kinds()).toHaveLength(1)
})
