import { readFileSync } from 'node:fs'
import { setPartial, Store } from 'keelstate'
import { history, persist } from 'keelstate/middleware'
import { describe, expect, test } from 'vitest'
import { play } from '../support/races.ts'
import { allText, KEY, memoryStorage, savedIn, slowStorage, textOf } from '../support/storage.ts'

const row = (id, title = '') => ({ id, title })
const byId = (...ids) => Object.fromEntries(ids.map((id) => [id, row(id)]))

/** The tabs' defaults have the records, and would otherwise bring a deleted one back. */
const asStored = { merge: (stored) => stored }

function openTabs(defaults, stored, options = {}) {
  const storage = memoryStorage(stored && textOf(stored))
  const kinds: string[] = []
  const onError = ({ kind }) => kinds.push(kind)
  const open = () => new Store(defaults).with(persist({ key: KEY, storage, onError, ...options }))
  return { first: open(), second: open(), open, storage, kinds }
}

describe("after a conflict has given a tab's id to another record", () => {
  const empty = { rows: [], nextId: 1, starred: [], theme: 'light' }
  const add = (title) => (s) => ({ rows: [...s.rows, row(s.nextId, title)], nextId: s.nextId + 1 })
  const finish = (id) => (s) => ({
    rows: s.rows.map((each) => (each.id === id ? { ...each, done: true } : each)),
  })

  function collide(options?) {
    const tabs = openTabs(empty, { ...empty, rows: [row(0)] }, options)
    setPartial(tabs.first, add('first'))
    setPartial(tabs.second, add('second'))
    expect(tabs.kinds.splice(0)).toEqual(['conflict'])
    return tabs
  }

  test.each([
    ['an edit', finish(1), { rows: [row(0), { ...row(1, 'first'), done: true }] }],
    ['a deletion', { rows: [row(0)] }, { rows: [row(0)] }],
    ['a mention', { starred: [1] }, { rows: [row(0), row(1, 'first')], starred: [1] }],
    ['a reference', { openId: 1 }, { rows: [row(0), row(1, 'first')], openId: 1 }],
  ])('%s does not fall on that record, which is kept', (_, edit, expected) => {
    const { first, storage, kinds } = collide()
    setPartial(first, edit)
    expect(savedIn(storage)).toEqual({ ...empty, nextId: 2, ...expected })
    expect(savedIn(storage, 'app.kept.2').rows).toEqual([row(0), row(1, 'second')])
    expect(kinds).toEqual(['conflict'])
  })

  test.each([undefined, 60])('nor after other saves, with a `maxAge` of %s', (maxAge) => {
    const { first, open, storage } = collide({ maxAge })
    setPartial(open(), { theme: 'dark' })
    setPartial(first, finish(1))
    expect(savedIn(storage).theme).toBe('dark')
    expect(savedIn(storage).rows[1]).toEqual({ ...row(1, 'first'), done: true })
  })

  test('nor while the winner is unsaved', async () => {
    const { first, second, storage } = openTabs(empty, undefined, { wait: 1e9 })
    setPartial(second, add('second'))
    for (const edit of [add('first'), finish(1)]) {
      setPartial(first, edit)
      await first.persist.flush()
      await second.persist.reload()
    }
    await second.persist.flush()
    expect(savedIn(storage).rows).toEqual([row(1, 'second')])
  })

  test.each([
    ['the next id', 1, (s) => s.nextId],
    ['the last id', 0, (s) => s.nextId + 1],
    ['a part of the id', 1, (s) => `row-${s.nextId}`],
  ])(
    'nor if the id was drawn again after a deletion, where the counter is %s',
    (_, nextId, draw) => {
      const {
        first,
        second: stale,
        open,
        storage,
        kinds,
      } = openTabs({ rows: [], nextId }, undefined)
      const drawRow = (title) => (s) => ({ rows: [row(draw(s), title)], nextId: s.nextId + 1 })
      setPartial(first, drawRow('first'))
      const [{ id }] = first.getState().rows
      setPartial(open(), { rows: [] })
      setPartial(stale, drawRow('second'))
      expect(kinds).toEqual([])
      setPartial(first, finish(id))
      expect(savedIn(storage).rows).toEqual([{ ...row(id, 'first'), done: true }])
      expect(savedIn(storage, 'app.kept').rows).toEqual([row(id, 'second')])
      expect(kinds).toEqual(['conflict'])
    },
  )

  test('two tabs that add the same record have no conflict', () => {
    const { first, second, storage, kinds } = openTabs(empty, undefined)
    for (const tab of [first, second]) setPartial(tab, add('same'))
    expect(savedIn(storage).rows).toEqual([row(1, 'same')])
    expect(kinds).toEqual([])
  })

  test('an edit of another record is merged', () => {
    const { first, storage, kinds } = collide()
    setPartial(first, finish(0))
    expect(savedIn(storage).rows).toEqual([{ ...row(0), done: true }, row(1, 'second')])
    expect(kinds).toEqual([])
  })

  test('tabs that have caught up merge the fields of that record again', async () => {
    const { first, second, storage, kinds } = collide()
    await first.persist.reload()
    setPartial(second, { rows: [row(0), row(1, 'renamed')] })
    setPartial(first, finish(1))
    expect(savedIn(storage).rows[1]).toEqual({ ...row(1, 'renamed'), done: true })
    expect(kinds).toEqual([])
  })

  test('the frozen text is what is written, and it loads', () => {
    const frozen = readFileSync(new URL('../fixtures/conflicts.txt', import.meta.url), 'utf8')
    const { first, second, storage } = openTabs([], undefined)
    first.setState([row(1, 'a')])
    second.setState([row(1, 'b')])
    expect(storage.getItem(KEY)).toBe(frozen)
    expect(savedIn(memoryStorage(frozen))).toEqual([row(1, 'b')])
  })

  test.each(['add', 'edit'])('an undo leaves no row ahead of the counter (%s)', (deed) => {
    const { first, open, storage, kinds } = openTabs(empty, undefined)
    const { history: steps } = first.with(history())
    setPartial(first, add('a'))
    const other = open()
    if (deed === 'add') setPartial(other, add('b'))
    steps.undo()
    if (deed === 'edit') setPartial(other, finish(1))
    const { rows, nextId } = savedIn(storage)
    expect(rows.filter(({ id }) => id >= nextId)).toEqual([])
    expect(kinds).toEqual(['conflict'])
  })
})

describe('two new records under one id, in different lists', () => {
  const start = { todo: [], done: [], nextId: 1, openId: null }

  test('a reference to the one that lost does not fall on the other', () => {
    const earlier = { ...start, todo: [row('card-1', 'a')], nextId: 2, openId: 'card-1' }
    const later = { ...start, todo: [row('card-2')], done: [row('card-1', 'b')], nextId: 3 }
    expect(play(start, earlier, later)).toEqual({
      state: later,
      kinds: ['conflict'],
      kept: earlier,
    })
  })

  test('are a conflict although deletions have left gaps in the ids', () => {
    const earlier = { ...start, todo: [row('card-3', 'a')], nextId: 4 }
    const later = { ...start, done: [row('card-3', 'b')], nextId: 4 }
    expect(play(start, earlier, later)).toEqual({
      state: later,
      kinds: ['conflict'],
      kept: earlier,
    })
  })
})

describe.each([
  ['numbers', [1, 2, 3, 4]],
  ['strings', ['a', 'b', 'c', 'd']],
])('with ids that are %s', (_, [a, b, c, d]) => {
  const board = (ids, todo, doing = [], done = []) => ({ byId: byId(...ids), todo, doing, done })
  const start = board([a, b, c], [a, b, c])
  const withoutA = board([b, c], [b, c])
  const rows = (todo, doing = [], done = []) => ({ todo, doing, done })
  const child = (id, parentId) => ({ id, parentId })
  const tree = (...nodes) => ({
    nodes: Object.fromEntries(nodes.map(([id, ...children]) => [id, { id, children }])),
  })
  const ids = (state) => ({ ...state, byId: {} })

  const conflicts = [
    ['a deletion and a move', start, withoutA, board([a, b, c], [b, c], [a])],
    ['a move and a deletion', start, board([a, b, c], [b, c], [a]), withoutA],
    [
      'a deletion and an edit',
      start,
      withoutA,
      { ...start, byId: { ...start.byId, [a]: row(a, 'x') } },
    ],
    ['a deletion and a reference', start, withoutA, { ...start, parentId: a }],
    [
      'a deletion with an addition, and a new order',
      start,
      board([b, c, d], [b, c, d]),
      board([a, b, c], [c, b, a]),
    ],
    [
      'a deletion and a reference that was empty',
      { ...start, openId: null },
      { ...withoutA, openId: null },
      { ...start, openId: a },
    ],
    [
      'a deletion and a new child, where roots have no parent',
      { rows: [child(a, null), child(b, null)] },
      { rows: [child(a, null)] },
      { rows: [child(a, null), child(b, null), child(c, b)] },
    ],
    [
      "a deletion and a new child, in a tree whose root is in nobody's list",
      tree([a, b], [b]),
      tree([a]),
      tree([a, b], [b, c], [c]),
    ],
    ['two moves', start, board([a, b, c], [b, c], [a]), board([a, b, c], [b, c], [], [a])],
    [
      'two moves of a bare id',
      ids(start),
      ids(board([], [b, c], [a])),
      ids(board([], [b, c], [], [a])),
    ],
    ['two moves of a row', rows([row(a)]), rows([], [row(a)]), rows([], [], [row(a)])],
    ['two moves of a row with no id', rows([{ a }]), rows([], [{ a }]), rows([], [], [{ a }])],
    ['a move of a row and an edit', rows([row(a)]), rows([], [row(a)]), rows([row(a, 'x')])],
    ['a move of a row and a deletion', rows([row(a)]), rows([], [row(a)]), rows([])],
    ['an edit of a row and a move', rows([row(a)]), rows([row(a, 'x')]), rows([], [row(a)])],
  ]

  test.each(conflicts)('the later write wins, and it is told: %s', (_, base, earlier, later) => {
    expect(play(base, earlier, later, asStored)).toEqual({
      state: later,
      kinds: ['conflict'],
      kept: earlier,
    })
  })

  test.each(conflicts)('also in a race: %s', async (_, base, earlier, later) => {
    const storage = slowStorage(textOf(base))
    const store = new Store(base).with(persist({ key: KEY, storage, onError() {}, ...asStored }))
    await storage.drain()
    store.setState(later)
    storage.disk.setItem(KEY, textOf(earlier))
    await storage.drain()
    expect([savedIn(storage.disk), savedIn(storage.disk, 'app.kept')]).toEqual([later, earlier])
  })

  test('and a field that only the other changed is merged', () => {
    const later = { ...board([a, b, c], [b, c], [a]), theme: 'light' }
    const { state } = play(
      { ...start, theme: 'light' },
      { ...withoutA, theme: 'dark' },
      later,
      asStored,
    )
    expect(state).toEqual({ ...later, theme: 'dark' })
  })

  test('a list that is won whole takes no record with it that need not be in it', () => {
    const earlier = { ...board([a, b, c, d], [a, b, c, d]), marked: [d] }
    const outcome = play({ ...start, marked: [a] }, earlier, { ...start, marked: [b] }, asStored)
    expect(outcome).toEqual({
      state: { ...earlier, marked: [b] },
      kinds: ['conflict'],
      kept: earlier,
    })
  })

  const tagged = (...tags) => ({ rows: tags.map((each, id) => ({ id: `row ${id}`, tags: each })) })
  test.each([
    ['a deletion and a new order', start, withoutA, { todo: [c, b, a] }, { todo: [c, b] }],
    [
      'moves of two cards',
      start,
      board([a, b, c], [b, c], [a]),
      { todo: [a, c], done: [b] },
      { todo: [c], done: [b] },
    ],
    ['one move twice', start, board([a, b, c], [b, c], [a]), { todo: [b, c], doing: [a] }, {}],
    [
      'a move and a mention',
      { ...start, stars: [] },
      { ...board([a, b, c], [b, c], [a]), stars: [] },
      { stars: [a] },
      { stars: [a] },
    ],
    [
      'a deletion and a list of other values',
      { ...start, log: [99] },
      { ...withoutA, log: [99] },
      { log: [99, a] },
      { log: [99, a] },
    ],
    ['a deletion and an equal item', start, withoutA, { done: [a] }, { done: [a] }],
    ['a deletion and an equal value', start, withoutA, { size: a }, { size: a }],
    [
      'a new selected record and another selection',
      { ...start, openId: a },
      { ...board([a, b, c, d], [a, b, c, d]), openId: d },
      { openId: b },
      { openId: b },
    ],
    [
      'a new row and another page',
      { rows: [row(1)], page: 2 },
      { rows: [row(1), row(2)], page: 3 },
      { page: 1 },
      { page: 1 },
    ],
    ['one tag on two rows', tagged([], []), tagged([a], []), tagged([], [a]), tagged([a], [a])],
    [
      'one product in two lists',
      { cart: [], wishes: [] },
      { cart: [{ id: b, count: 1 }], wishes: [] },
      { wishes: [{ id: b }] },
      { wishes: [{ id: b }] },
    ],
    [
      'two tables',
      { users: [], teams: [] },
      { users: [row(a, 'x')], teams: [] },
      { teams: [row(a, 'y')] },
      { teams: [row(a, 'y')] },
    ],
    [
      "a deletion and a reference to another table's record",
      { users: [row(a)], posts: [row(a)] },
      { users: [row(a)], posts: [] },
      { userId: a },
      { userId: a },
    ],
  ])('both count, with no report: %s', (_, base, earlier, edit, change) => {
    const expected = { state: { ...earlier, ...change }, kinds: [] }
    expect(play(base, earlier, { ...base, ...edit }, asStored)).toEqual(expected)
  })
})

test('an early row does not leave the stored rows ahead of their counter', async () => {
  const stored = { rows: [row(1), row(2), row(3)], nextId: 4 }
  const storage = slowStorage(textOf(stored))
  const store = new Store({ rows: [], nextId: 1 }).with(
    persist({ key: KEY, storage, onError() {} }),
  )
  const early = { rows: [row(1, 'early')], nextId: 2 }
  store.setState(early)
  await storage.drain()
  expect([savedIn(storage.disk), savedIn(storage.disk, 'app.kept')]).toEqual([early, stored])
})

test('the highest id plus one is not given to rows in two columns', () => {
  const later = { todo: [row(1)], done: [row(2, 'b')] }
  const earlier = { todo: [row(1), row(2, 'a')], done: [] }
  const outcome = play({ todo: [row(1)], done: [] }, earlier, later)
  expect(outcome).toEqual({ state: later, kinds: ['conflict'], kept: earlier })
})

test.each(['', ',"conflicts":1'])('an early fetch with a total drops no other row', async (end) => {
  const text = textOf({ rows: [row(1, 'old'), row(7)], total: 20 })
  const storage = slowStorage(`${text.slice(0, -1)}${end}}`)
  const store = new Store({ rows: [], total: 0 }).with(persist({ key: KEY, storage, onError() {} }))
  store.setState({ rows: [row(1, 'new')], total: 30 })
  await storage.drain()
  expect(store.getState()).toEqual({ rows: [row(1, 'new'), row(7)], total: 30 })
})

test.each([1, 'a'])('an early fetch that lists %j leaves the stored cart alone', async (id) => {
  const storage = slowStorage(textOf({ products: [row(id, 'old')], featured: [], cart: [id] }))
  const empty = { products: [], featured: [], cart: [] }
  const store = new Store(empty).with(persist({ key: KEY, storage, onError() {} }))
  setPartial(store, { products: [row(id, 'new')], featured: [id] })
  await storage.drain()
  expect(store.getState()).toEqual({ products: [row(id, 'new')], featured: [id], cart: [id] })
})

test.each([
  ['look at a product', { products: [row(3)], seen: [] }, { seen: [3] }],
  ['fetch a product', { products: [] }, { products: [row(3)] }],
])('two tabs that both %s may put it into different lists', (_, start, common) => {
  const { first, second, kinds } = openTabs({ ...start, cart: [], liked: [] })
  setPartial(first, { ...common, cart: [3] })
  setPartial(second, { ...common, liked: [3] })
  expect([second.getState(), kinds]).toEqual([{ ...start, ...common, cart: [3], liked: [3] }, []])
})

test('what is not saved may refer to a record that another tab has deleted', () => {
  const start = { rows: [row(1)], theme: 'light', openId: 0 }
  const pick = ({ rows, theme }) => ({ rows, theme })
  const { first, second, kinds } = openTabs(start, undefined, { pick })
  setPartial(first, { rows: [] })
  setPartial(second, { openId: 1, theme: 'dark' })
  expect([second.getState(), kinds]).toEqual([{ rows: [], theme: 'dark', openId: 1 }, []])
})

test('long strings of one length are told apart, saved once, and never hashed whole', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((end) => `${'x'.repeat(32_000)}${end}`)
  const { first, second, storage } = openTabs([a, b, a], undefined)
  // V8 hashes such a key by its length, so that a Map of many is quadratic.
  const { set } = Map.prototype
  let longest = 0
  Map.prototype.set = function (key, value) {
    if (typeof key === 'string') longest = Math.max(longest, key.length)
    return set.call(this, key, value)
  }
  try {
    first.setState([a, b, a, c])
    second.setState([a, a])
  } finally {
    Map.prototype.set = set
  }
  expect(savedIn(storage)).toEqual([a, a, c])
  expect(allText(storage).length).toBeLessThan(65_000)
  expect(longest).toBeLessThan(16_384)
})
