import fc from 'fast-check'
import { Store } from 'keelstate'
import { persist, persistJson } from 'keelstate/middleware'
import { describe, expect, test } from 'vitest'
import { play } from '../support/races.ts'
import { KEY, memoryStorage, plugins, savedIn } from '../support/storage.ts'

/** As `play`, for either plugin, and with the value under test in one field. */
function race(plugin, start, earlier, later, options = {}) {
  const storage = memoryStorage()
  const kinds = []
  const onError = ({ kind }) => kinds.push(kind)
  const open = () => new Store({}).with(plugin({ key: KEY, storage, onError, ...options }))
  open().setState({ value: start })
  const [first, second] = [open(), open()]
  first.setState({ value: earlier })
  second.setState({ value: later })
  return { value: savedIn(storage).value, kinds, kept: savedIn(storage, 'app.kept')?.value }
}

describe('a deleted row stays deleted when the other tab adds an equal value to a list', () => {
  test.each([
    ['a number in an empty list', 2, []],
    ['a number in a list of other ids', 2, [1]],
    ['a string', 'b', ['a']],
    ['a member of a Set', 2, new Set([1])],
  ])('%s', (_, id, list) => {
    const other = id === 2 ? 1 : 'a'
    const start = { cart: [{ id: other }, { id }], list }
    const deleted = { ...start, cart: [{ id: other }] }
    const listed = { ...start, list: Array.isArray(list) ? [...list, id] : new Set([...list, id]) }
    const outcome = { state: { cart: deleted.cart, list: listed.list }, kinds: [] }
    expect(play(start, deleted, listed)).toEqual(outcome)
    expect(play(start, listed, deleted)).toEqual(outcome)
  })

  test('but not when that tab also takes the id out of another list, which is a move', () => {
    const start = { rows: [{ id: 2 }], todo: [2], done: [] }
    const moved = { ...start, todo: [], done: [2] }
    const deleted = { rows: [], todo: [], done: [] }
    expect(play(start, deleted, moved)).toEqual({
      state: moved,
      kinds: ['conflict'],
      kept: deleted,
    })
  })
})

describe.each(plugins)('with %s', (_, plugin) => {
  const row = (id, title = '', done = false) => ({ id, title, done })

  test.each([
    ['a capped list', ['a', 'b'], ['x', 'a'], ['y', 'a']],
    ['a capped list of objects', [{ q: 1 }, { q: 2 }], [{ q: 3 }, { q: 1 }], [{ q: 4 }, { q: 1 }]],
    ['a list of booleans', [false, false], [true, false], [false, true]],
    ['a list of booleans that grew', [false, true], [false, true, true], [true, true]],
    [
      'rows with no id',
      [{ _id: 1 }, { _id: 2 }],
      [{ _id: 1, a: 1 }, { _id: 2 }],
      [{ _id: 1 }, { _id: 2, a: 1 }],
    ],
    ['an edit of a row that is then deleted', [row(1)], [row(1, 'a')], []],
    ['a deletion of a row that is then edited', [row(1)], [], [row(1, 'a')]],
    ['an order', [row(1), row(2), row(3)], [row(2), row(1), row(3)], [row(1), row(3), row(2)]],
    ['an edit of an object that is then set to null', { a: 0 }, { a: 1 }, null],
    ['a null that is then edited away', { a: 0 }, null, { a: 1 }],
    ['another record', row(1), row(2), row(3)],
  ])('dropping a change is a conflict, with a copy: %s', (_name, start, earlier, later) => {
    expect(race(plugin, start, earlier, later)).toEqual({
      value: later,
      kinds: ['conflict'],
      kept: earlier,
    })
  })

  test.each([
    ['at the top', 0, 1, 2],
    ['in an object', { a: 0, b: 0 }, { a: 1, b: 0 }, { a: 2, b: 2 }],
    ['in a row', [row(1), row(2)], [row(1), row(2, 'a')], [row(2, 'b')]],
    ['to the same value', [], [row(1)], [row(1)]],
  ])('setting one primitive field twice is none: %s', (_name, start, earlier, later) => {
    expect(race(plugin, start, earlier, later)).toEqual({ value: later, kinds: [] })
  })

  test('whatever two tabs do to a list of rows, a change is in the result or is reported', () => {
    const rows = fc.uniqueArray(
      fc.record({ id: fc.constantFrom('a', 'b', 'c', 'd'), n: fc.nat(2) }),
      {
        selector: ({ id }) => id,
      },
    )
    const property = fc.property(rows, rows, rows, (start, earlier, later) => {
      const { value, kinds, kept } = race(plugin, start, earlier, later)
      if (kinds.length > 0) {
        expect(kept).toEqual(earlier)
        return
      }
      for (const id of 'abcd') {
        const [old, theirs, mine, merged] = [start, earlier, later, value].map(
          (list) => list.find((each) => each.id === id)?.n,
        )
        const isSetByBoth = ![old, theirs, mine].includes(undefined) && mine !== old
        expect(merged).toBe(theirs === old || isSetByBoth ? mine : theirs)
      }
    })
    fc.assert(property, { seed: 1, numRuns: 400 })
  })
})

test('persistJson reports that two tabs each added a row, and persist keeps both', () => {
  const edits = [[], [{ id: 'a' }], [{ id: 'b' }]]
  expect(race(persistJson, ...edits)).toEqual({
    value: edits[2],
    kinds: ['conflict'],
    kept: edits[1],
  })
  expect(race(persist, ...edits)).toEqual({ value: edits.flat(), kinds: [] })
})

describe('`idFields`', () => {
  test.each(['_id', 'productId', 'sku'])('merges rows that are known by %s', (field) => {
    const row = (id, qty = 1) => ({ [field]: id, qty })
    const edits = [
      [row(1), row(2)],
      [row(1, 5), row(2), row(3)],
      [row(1), row(4)],
    ]
    expect(race(persist, ...edits, { idFields: ['id', field] })).toEqual({
      value: [row(1, 5), row(3), row(4)],
      kinds: [],
    })
  })

  test('takes the first that a row has', () => {
    const row = (id, qty = 1) => ({ id, productId: 7, qty })
    const edits = [[row('a'), row('b')], [row('b')], [row('a'), row('b', 2)]]
    const { value, kinds } = race(persist, ...edits, { idFields: ['id', 'productId'] })
    expect([value, kinds]).toEqual([[row('b', 2)], []])
  })

  test('tells equal values in different fields apart', () => {
    const edits = [[{ id: 1 }, { _id: 1 }], [{ _id: 1, a: 1 }], [{ id: 1 }, { _id: 1, b: 1 }]]
    const { value, kinds } = race(persist, ...edits, { idFields: ['id', '_id'] })
    expect([value, kinds]).toEqual([[{ _id: 1, a: 1, b: 1 }], []])
  })

  test('is what the conflicts go by too', () => {
    const card = { _id: 'a' }
    const [start, earlier, later] = ['todo', 'doing', 'done'].map((name, n) => ({
      todo: [],
      doing: [],
      done: [],
      [name]: [{ ...card, n }],
    }))
    expect(play(start, earlier, later, { idFields: ['_id'] })).toEqual({
      state: later,
      kinds: ['conflict'],
      kept: earlier,
    })
  })

  test.each([
    [persist, '_id', /idFields must be an array of field names/],
    [persist, [7], /idFields must be an array of field names/],
    [persistJson, ['_id'], /idFields must be left out, or given to persist/],
  ])('is checked', (plugin, idFields, message) => {
    expect(() => new Store(0).with(plugin({ key: KEY, idFields }))).toThrow(message)
  })
})
