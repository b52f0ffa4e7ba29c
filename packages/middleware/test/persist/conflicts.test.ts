import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { focus, setPartial, Store } from 'keelstate'
import { history, persist, validate } from 'keelstate/middleware'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { play } from '../support/races.ts'
import { KEY, memoryStorage, plugins, savedIn, slowStorage, textOf } from '../support/storage.ts'

const row = (id, title = '') => ({ id, title })

describe('two writers add a record under one id', () => {
  const add =
    (...titles) =>
    (state) => ({
      ...state,
      todos: [...state.todos, ...titles.map((title, index) => row(state.nextId + index, title))],
      nextId: state.nextId + titles.length,
    })
  const start = { todos: [row(0)], nextId: 1, theme: 'light' }

  test('the later record wins, and the earlier text is kept', () => {
    const { state, kinds, kept } = play(start, add('a'), add('b'))
    expect(state).toEqual(add('b')(start))
    expect(kinds).toEqual(['conflict'])
    expect(kept).toEqual(add('a')(start))
  })

  test('no row is left ahead of the counter, and other fields are merged', () => {
    const earlier = (state) => ({ ...add('a', 'b')(state), theme: 'dark' })
    expect(play(start, earlier, add('c')).state).toEqual({ ...add('c')(start), theme: 'dark' })
  })

  test('nor if the row that had the id has been deleted since', () => {
    const earlier = { ...start, todos: [row(0), row(2, 'b')], nextId: 3 }
    expect(play(start, earlier, add('c'))).toEqual({
      state: add('c')(start),
      kinds: ['conflict'],
      kept: earlier,
    })
  })

  test('also if the later one was pushed in place', () => {
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
    const push = (s) => (s.todos.push(row(1, 'b')), { ...s, todos: [...s.todos], nextId: 2 })
    const { state, kinds } = play(structuredClone(start), add('a'), push)
    expect([state, kinds]).toEqual([add('b')(start), ['conflict']])
  })

  test('nor with ids that have a prefix', () => {
    const state = (next, ...ids) => ({ next, rows: ids.map((id) => row(`todo-${id}`)) })
    expect(play(state(1), state(3, 2), state(2, 1)).state).toEqual(state(2, 1))
  })

  test('nor if the two records are in different lists', () => {
    const board = (lists) => ({ next: 2, todo: [], done: [], ...lists })
    const later = board({ done: [row(1, 'b')] })
    const { state, kinds } = play(board({ next: 1 }), board({ todo: [row(1, 'a')] }), later)
    expect([state, kinds]).toEqual([later, ['conflict']])
  })

  test('nor if the later record has been deleted again', () => {
    const storage = memoryStorage(textOf(start))
    const store = new Store(start).with(persist({ key: KEY, storage, wait: 1e9, onError() {} }))
    storage.items.set(KEY, textOf(add('a', 'b')(start)))
    store.setState(add('c'))
    setPartial(store, { todos: start.todos })
    store.dispose()
    expect(savedIn(storage)).toEqual({ ...start, nextId: 2 })
  })

  test.each([
    ['a total', [20, 3], [15, 7]],
    ['a time', [1000, 1000], [1005, 1005]],
  ])('%s is not taken for a counter', (_, ...writes) => {
    const [earlier, later] = writes.map(([sum, id]) => ({ sum, rows: [row(id)] }))
    const { state, kinds } = play({ sum: 0, rows: [] }, earlier, later)
    expect([state.rows, kinds]).toEqual([[...earlier.rows, ...later.rows], []])
  })

  test('the same record twice is no conflict', () => {
    expect(play(start, add('a'), add('a'))).toEqual({ state: add('a')(start), kinds: [] })
  })

  test.each([
    ['an object', (rows) => Object.fromEntries(rows.map((each) => [each.id, each]))],
    ['a Map', (rows) => new Map(rows.map((each) => [each.id, each]))],
    ['a Set', (rows) => new Set(rows)],
    ['a list with other items', (rows) => ['heading', ...rows]],
  ])('in %s too', (_, of) => {
    const state = (...rows) => ({ rows: of(rows), nextId: rows.length })
    const outcome = play(state(), state(row(0, 'a'), row(1, 'b')), state(row(0, 'c')))
    expect(outcome.state).toEqual(state(row(0, 'c')))
    expect(outcome.kinds).toEqual(['conflict'])
  })

  test('a fetch that lands before the first read replaces its rows, and doubles none', async () => {
    const text = textOf([row(1, 'old'), row(2), row(3)])
    const storage = slowStorage(text)
    const store = new Store([]).with(persist({ key: KEY, storage, onError() {} }))
    store.setState([row(1, 'new'), row(2)])
    await storage.drain()
    expect(store.getState()).toEqual([row(1, 'new'), row(2), row(3)])
    expect(storage.disk.getItem('app.kept')).toBe(text)
  })

  test('what was displaced is kept even if the other tab saves again first', async () => {
    const storage = memoryStorage(textOf(start))
    const open = (wait) => new Store(start).with(persist({ key: KEY, storage, wait, onError() {} }))
    const [first, second] = [open(0), open(1e9)]
    second.setState(add('b'))
    first.setState(add('a'))
    await second.persist.reload()
    setPartial(first, { theme: 'dark' })
    await second.persist.flush()
    expect(savedIn(storage, 'app.kept').todos).toContainEqual(row(1, 'a'))
  })

  test('whatever both do to a list, ids stay unique, and a row is there or kept', () => {
    const rows = fc.uniqueArray(fc.record({ id: fc.nat(7), title: fc.constantFrom('a', 'b') }), {
      selector: ({ id }) => id,
    })
    const property = fc.property(rows, rows, rows, (base, earlier, later) => {
      const { state, kept = [] } = play(base, earlier, later)
      expect(new Set(state.map(({ id }) => id)).size).toBe(state.length)
      const isNew = ({ id }) => !base.some((old) => old.id === id)
      for (const added of later.filter(isNew)) expect(state).toContainEqual(added)
      for (const added of earlier.filter(isNew)) expect([...state, ...kept]).toContainEqual(added)
    })
    fc.assert(property, { seed: 1, numRuns: 150 })
  })
})

describe.each([
  ['schema', (schema) => [{ schema }]],
  ['validate', (schema) => [{}, (store) => store.with(validate(schema))]],
])('a merge that %s refuses', (_, using) => {
  test('gives way to the later write in the fields that both changed', () => {
    const schema = z.object({
      cart: z.object({ tags: z.string().array().max(3), note: z.string() }),
    })
    const cart = (tags, note = '') => ({ cart: { tags: [...tags], note } })
    expect(play(cart('ab'), cart('abc', 'hi'), cart('abd'), ...using(schema))).toEqual({
      state: cart('abd', 'hi'),
      kinds: ['conflict'],
      kept: cart('abc', 'hi'),
    })
  })

  test('and failing that, whole', () => {
    const schema = z.object({ min: z.number(), max: z.number() }).refine((s) => s.min <= s.max)
    const outcome = play(
      { min: 0, max: 9 },
      { min: 8, max: 9 },
      { min: 0, max: 1 },
      ...using(schema),
    )
    expect(outcome).toEqual({
      state: { min: 0, max: 1 },
      kinds: ['conflict'],
      kept: { min: 8, max: 9 },
    })
  })
})

describe('where the later write wins a value whole', () => {
  const item = (sku, qty = 1) => ({ sku, qty })
  test.each([
    ['a row with no id', [item('tea')], [item('tea', 2), item('milk')], [item('tea', 3)]],
    ['an object in an empty place', null, { items: ['tea'] }, { items: ['milk'] }],
    ['a pair of coordinates', [0, 0], [1, 0], [0, 2]],
    ['a list under a new key', {}, { mon: ['tea'] }, { mon: ['milk'] }],
  ])('what the other wrote is kept: %s', (_, start, earlier, later) => {
    expect(play({ value: start }, { value: earlier }, { value: later })).toEqual({
      state: { value: later },
      kinds: ['conflict'],
      kept: { value: earlier },
    })
  })

  test.each([
    ['a primitive', null, 'a', 'b'],
    ['a Date', new Date(0), new Date(1), new Date(2)],
    ['a row with no id', [item('tea')], [item('tea', 2)], [item('tea', 3)]],
  ])('one field that both set is not: %s', (_, start, earlier, later) => {
    expect(play({ value: start }, { value: earlier }, { value: later }).kinds).toEqual([])
  })
})

describe('fields that depend on each other', () => {
  test('`resolve` takes the place of the merge, and only where there are edits', () => {
    const resolve = vi.fn(({ base, mine, theirs }) => ({ n: mine.n + theirs.n - base.n }))
    expect(play({ n: 1 }, { n: 3 }, { n: 11 }, { resolve })).toEqual({
      state: { n: 13 },
      kinds: [],
    })
    expect(resolve.mock.calls).toEqual([[{ base: { n: 1 }, mine: { n: 11 }, theirs: { n: 3 } }]])
  })

  test('`resolve` is asked about edits made before the first read too', async () => {
    const storage = slowStorage(textOf(5))
    const resolve = ({ base, mine, theirs }) => mine + theirs - base
    const store = new Store(0).with(persist({ key: KEY, storage, resolve }))
    store.setState((count) => count + 1)
    await storage.drain()
    expect(savedIn(storage.disk)).toBe(6)
  })

  test.each([
    ['throws', ({ missing }) => missing.field],
    ['returns nothing', () => {}],
    ['is async', async ({ mine }) => mine],
    ['gives what the schema refuses', () => ({ n: 'x' })],
  ])('a `resolve` that %s is reported, and nothing is lost', (_, resolve) => {
    const options = { resolve, schema: z.object({ n: z.number() }) }
    expect(play({ n: 1 }, { n: 2 }, { n: 3 }, options)).toEqual({
      state: { n: 3 },
      kinds: ['conflict'],
      kept: { n: 2 },
    })
  })
})

describe('rows', () => {
  const forms = [
    ['ids', (name) => row(name)],
    ['no ids', (name) => ({ name })],
    ['typed arrays', (name) => ({ bytes: new TextEncoder().encode(name) })],
  ]

  describe.each(forms)('with %s', (_, rowOf) => {
    const list = (names) => [...names].map(rowOf)

    test.each([
      ['abc', 'abcy', 'axbc', 'axbcy'],
      ['abc', 'aybc', 'abxc', 'aybxc'],
      ['abc', 'yabc', 'xabc', 'xyabc'],
      ['abc', 'ac', 'axbc', 'axc'],
      ['abc', 'bc', 'axbc', 'xbc'],
      ['abc', 'aybc', 'ab', 'ayb'],
    ])('keep their places: %s to %s and %s is %s', (start, earlier, later, expected) => {
      expect(play(list(start), list(earlier), list(later)).state).toEqual(list(expected))
    })

    test('keep their identity when another tab removes the first', async () => {
      const storage = memoryStorage(textOf(list('abc')))
      const store = new Store([]).with(persist({ key: KEY, storage }))
      const [, second, third] = store.getState()
      storage.items.set(KEY, textOf(list('bc')))
      await store.persist.reload()
      expect(store.getState()[0]).toBe(second)
      expect(store.getState()[1]).toBe(third)
    })

    test('are each looked into a fixed number of times, however many there are', () => {
      function countReads(length) {
        let reads = 0
        const rows = Array.from({ length }, (_item, index) => rowOf(`${index}`))
        const watched = (each) => new Proxy(each, { get: (to, key) => (reads++, to[key]) })
        const done = rows.map((each) => watched({ ...each, done: true }))
        const storage = memoryStorage(textOf(rows))
        const store = new Store([]).with(persist({ key: KEY, storage }))
        storage.items.set(KEY, textOf([...rows, rowOf('new')]))
        store.setState(done)
        expect(store.getState()).toHaveLength(length + 1)
        return reads
      }
      expect(countReads(400)).toBeLessThan(countReads(40) * 11)
    })
  })

  test('that another library marks with a symbol are saved, and are not taken as edited', () => {
    const mark = (each) => ({ ...each, [Symbol('track')]: 1 })
    const storage = memoryStorage(textOf({ rows: [row(1), row(2)], n: 0 }))
    const store = new Store({}).with(persist({ key: KEY, storage }))
    storage.items.set(KEY, textOf({ rows: [row(2, 'edited')], n: 0 }))
    store.setState(({ rows }) => ({ rows: rows.map(mark), n: 1 }))
    expect(savedIn(storage)).toEqual({ rows: [row(2, 'edited')], n: 1 })
  })

  test('of another realm are merged', () => {
    const make = (name) =>
      runInNewContext(`({
        set: new Set(['${name}']), map: new Map([['${name}', 1]]), list: [{ id: '${name}' }],
        at: new Date(5),
      })`)
    const start = { set: new Set(), map: new Map(), list: [], at: new Date(5) }
    const storage = memoryStorage(textOf(start))
    const store = new Store(start).with(persist({ key: KEY, storage }))
    storage.items.set(KEY, textOf({ ...make('a'), at: new Date(9) }))
    store.setState(make('b'))
    expect(savedIn(storage)).toEqual({
      set: new Set(['a', 'b']),
      map: new Map(Object.entries({ a: 1, b: 1 })),
      list: [{ id: 'a' }, { id: 'b' }],
      at: new Date(9),
    })
  })

  test('in a cycle stay in it through a merge', () => {
    function tree(name) {
      const root = { name, children: [] }
      root.children.push({ parent: root })
      return root
    }
    const start = { tree: tree('a'), n: 0 }
    const { state } = play(start, { tree: tree('b'), n: 0 }, (s) => ({ ...s, n: 1 }))
    expect([state.n, state.tree.name]).toEqual([1, 'b'])
    expect(state.tree.children[0].parent).toBe(state.tree)
  })
})

test.each(plugins)("with %s a stale tab undoes its own edit, and not the other's", (_, plugin) => {
  const storage = memoryStorage()
  const open = () => new Store({ a: 0, b: 0 }).with(plugin({ key: KEY, storage })).with(history())
  const [first, second] = [open(), open()]
  focus(first, 'a').setState(1)
  focus(second, 'b').setState(1)
  second.history.undo()
  expect(savedIn(storage)).toEqual({ a: 1, b: 0 })
  second.history.redo()
  expect(savedIn(storage)).toEqual({ a: 1, b: 1 })
})
