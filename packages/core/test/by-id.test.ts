import { runInNewContext } from 'node:vm'
import { byId, focus, hydrate, setPartial, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { afterEach, expect, test, vi } from 'vitest'
import { survivors } from './garbage.ts'

const rowsOf = (...ids) => ids.map((id) => ({ id, title: `row ${id}` }))

function listenTo(store) {
  const listener = vi.fn()
  store.subscribe(listener)
  return listener
}

const spyOnWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {})

afterEach(() => vi.restoreAllMocks())

test('a row keeps its store through sorts and inserts, and is not told of them', () => {
  const store = new Store({ rows: rowsOf(1, 2, 3) })
  const title = focus(store, 'rows', byId(3), 'title')
  const listener = listenTo(title)
  store.setState(({ rows }) => ({ rows: [...rowsOf(4), ...rows.toReversed()] }))
  expect(focus(focus(store, 'rows', byId(3, 'id')), 'title')).toBe(title)
  expect(listener).not.toHaveBeenCalled()
  title.setState((text) => `${text}!`)
  expect(store.getState().rows[1]).toEqual({ id: 3, title: 'row 3!' })
  expect(listener).toHaveBeenCalledOnce()
})

const entries = [
  ['a', { slug: 'a', n: 0 }],
  ['b', { slug: 'b', n: 0 }],
]

test.each([
  ['an array', (pairs) => pairs.map(([, row]) => row)],
  ['an object', Object.fromEntries],
  ['a Map', (pairs) => new Map(pairs)],
])('a row that is deleted from %s stays deleted, in silence, until it is back', (_, collect) => {
  const warn = spyOnWarnings()
  const store = new Store(collect(entries))
  const row = focus(store, byId('a', 'slug'))
  const listener = listenTo(row)
  row.setState(undefined)
  const without = store.getState()
  expect(without).toStrictEqual(collect(entries.slice(1)))
  const update = vi.fn()
  row.setState(entries[0][1])
  focus(row, 'n').setState(update)
  setPartial(row, { n: 1 })
  expect([store.getState() === without, row.getState()]).toEqual([true, undefined])
  store.setState(store.getInitialState())
  setPartial(row, { n: 1 })
  expect(row.getState()).toEqual({ slug: 'a', n: 1 })
  expect([listener, update, warn].map((spy) => spy.mock.calls.length)).toEqual([3, 0, 0])
})

test.each([undefined, null, {}, { rows: null }, { rows: 'text' }, { rows: { 1: undefined } }])(
  'nothing is created in %j',
  (state) => {
    const store = new Store(state)
    focus(store, 'rows', byId(1), 'title').setState('ghost')
    expect(store.getState()).toBe(state)
  },
)

test('ids may be falsy, objects, or the names of built-in members', () => {
  const key = {}
  const ids = [0, '', false, NaN, key, 'length', '__proto__']
  const store = new Store({
    rows: [null, ...ids.map((id, n) => ({ id, n }))],
    map: runInNewContext('new Map()').set(key, 'entry'),
    record: {},
  })
  expect(ids.map((id) => focus(store, 'rows', byId(id), 'n').getState())).toEqual([...ids.keys()])
  expect(focus(store, 'map', byId(key)).getState()).toBe('entry')
  focus(store, 'record', byId('constructor'), 'n').setState(1)
  expect(store.getState()).toBe(store.getInitialState())
})

test('of rows that share an id the first counts, with one warning', () => {
  const warn = spyOnWarnings()
  const store = new Store(rowsOf(1, 2))
  const title = focus(store, byId(2), 'title')
  expect(title.getState()).toBe('row 2')
  store.setState((rows) => [{ id: 2, title: 'twin' }, rows[1]])
  title.setState((text) => `first ${text}`)
  store.setState((rows) => [...rows, ...rowsOf(3)])
  expect([title.getState(), store.getState()[1].title]).toEqual(['first twin', 'row 2'])
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('duplicate id (id=2)'))
})

test('an array whose rows lack the field is warned of', () => {
  const warn = spyOnWarnings()
  expect(focus(new Store([{ _id: 1 }]), byId(1)).getState()).toBeUndefined()
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('byId(id, field)'))
})

test.each([
  [1, '1'],
  ['1', 1],
  [1, { id: 1 }],
])('looking for the id %o as %o is warned of', (id, given) => {
  const warn = spyOnWarnings()
  expect(focus(new Store(rowsOf(id)), byId(given)).getState()).toBeUndefined()
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Pass the id itself'))
})

test('a missing row is no mistake beside an id of the other type, or among placeholders', () => {
  const warn = spyOnWarnings()
  const store = new Store(rowsOf(1, '1'))
  const row = focus(store, byId(1))
  row.setState(undefined)
  expect(row.getState()).toBeUndefined()
  expect(store.getState()).toEqual(rowsOf('1'))
  expect(focus(new Store(rowsOf(2, '1')), byId(1)).getState()).toBeUndefined()
  expect(focus(new Store([undefined, null]), byId(1)).getState()).toBeUndefined()
  expect(warn).not.toHaveBeenCalled()
})

test('an array that was sorted or added to in place never gives the wrong row', () => {
  const store = new Store(rowsOf(1, 2))
  const read = (id) => focus(store, byId(id), 'title').getState()
  expect(read(1)).toBe('row 1')
  store.getState().reverse()
  expect(read(1)).toBe('row 1')
  store.getState().push(...rowsOf(3))
  expect(read(3)).toBe('row 3')
})

test('a write reads no other row, and a reorder reads each a few times', () => {
  let reads = 0
  const spied = (id) =>
    Object.defineProperty({}, 'id', { enumerable: true, get: () => (reads++, id) })
  const store = new Store(Array.from({ length: 500 }, (_, id) => spied(id)))
  for (let id = 0; id < 500; id++) listenTo(focus(store, byId(id)))
  reads = 0
  for (const id of [7, 400, 9]) focus(store, byId(id), 'title').setState('edited')
  expect(reads).toBeLessThan(50)
  store.setState((rows) => rows.toReversed())
  expect(reads).toBeLessThan(500 * 6)
})

test('the initial and the server state have rows of their own', () => {
  spyOnWarnings()
  const store = new Store(rowsOf(1, 2))
  const title = focus(store, byId(2), 'title')
  hydrate(store, [{ id: 2, title: 'served' }])
  store.setState([...rowsOf(5, 6), { id: 2, title: 'live' }])
  const titles = [title.getInitialState(), getServerState(title), title.getState()]
  expect(titles).toEqual(['row 2', 'served', 'live'])
})

test('a held focus keeps no deleted row alive', async () => {
  const store = new Store([])
  store.setState(rowsOf(1, 2))
  const row = focus(store, byId(1))
  const references = [new WeakRef(store.getState()), new WeakRef(row.getState())]
  store.setState([])
  expect(await survivors(references)).toEqual([])
  expect(row.getState()).toBeUndefined()
})

test("a write's path shows the id", () => {
  const store = new Store({ rows: rowsOf(7) })
  const paths = []
  store.pushMiddleware((_, __, meta) => paths.push(meta.path.join(' ')))
  focus(store, 'rows', byId(7), 'title').setState('')
  expect(paths).toEqual(['rows id=7 title'])
})

test.each([[undefined], [null], [(row) => row.id], [1, (row) => row.id], [1, null]])(
  'byId(%o, %o) is refused with the fix',
  (...parameters) => expect(() => byId(...parameters)).toThrow(/bad id.*byId\(id, field\)/),
)
