import { focus, setPartial, Store } from 'keelstate'
import { persist } from 'keelstate/middleware'
import { describe, expect, test } from 'vitest'
import { KEY, memoryStorage, savedIn, textOf } from '../support/storage.ts'

function openTabs(defaults, stored, options = {}) {
  const storage = memoryStorage(stored && textOf(stored))
  const open = () =>
    new Store(defaults).with(persist({ key: KEY, storage, onError() {}, ...options }))
  return { first: open(), second: open(), storage }
}

describe('two tabs change the same value', () => {
  const user = (id, name, role = 'user') => ({ id, name, role })
  const row = (id, qty = 1) => ({ id, qty })
  const tea = (qty) => ({ sku: 'tea', qty })
  const milk = { sku: 'milk', qty: 1 }
  const set = (...items) => new Set(items)

  function play(start, earlier, later) {
    const { first, second, storage } = openTabs({ value: null }, { value: start })
    first.setState({ value: earlier })
    second.setState({ value: later })
    expect(savedIn(storage)).toEqual(second.getState())
    return second.getState().value
  }

  test.each([
    ['two other records', user(1, 'a'), user(2, 'b', 'admin'), user(3, 'c')],
    ['an edit to a replaced record', user(1, 'a'), user(2, 'b'), user(1, 'renamed')],
    ['a record that replaces an edited one', user(1, 'a'), user(1, 'a', 'admin'), user(2, 'b')],
    ['two objects in an empty place', null, { iban: 'x' }, { card: 1 }],
    ['two lists in an empty place', null, [7, 8], [4, 5]],
    ['one row with no id', [tea(1)], [tea(2)], [tea(3)]],
    ['the removal of an edited row with no id', [tea(1)], [tea(2)], []],
    ['an edit to a removed row with no id', [tea(1), milk], [milk], [tea(2), milk]],
    ['one member of a Set of rows', set(tea(1)), set(tea(2)), set(tea(3))],
    ['two new lists', [1, 2, 3], [7, 8], [4, 5]],
    ['two orders', [1, 2, 3], [3, 2, 1], [2, 1, 3]],
    ['a pair of coordinates', [0, 0], [1, 0], [0, 2]],
  ])('the later write wins whole: %s', (_, start, earlier, later) => {
    expect(play(start, earlier, later)).toEqual(later)
  })

  test.each([
    ['one record', user(1, 'a'), user(1, 'a', 'admin'), user(1, 'b'), user(1, 'b', 'admin')],
    ['two additions', ['d'], ['d', 'a'], ['d', 'b'], ['d', 'a', 'b']],
    ['an addition after an edit', [tea(1)], [tea(2)], [tea(1), milk], [tea(2), milk]],
    ['an edit after an addition', [tea(1)], [tea(1), milk], [tea(2)], [tea(2), milk]],
    ['a new order after an addition', [1, 2], [1, 2, 3], [2, 1], [2, 1, 3]],
    ['a removed string', ['a', 'b', 'c'], ['b', 'c', 'x'], ['c'], ['c', 'x']],
    ['a Set of strings', set('d'), set('a'), set('b'), set('a', 'b')],
    ['rows with ids', [row(1), row(2)], [row(1, 5), row(2)], [row(1), row(3)], [row(1, 5), row(3)]],
    ['moved rows', [row(1), row(2)], [row(1, 5), row(2)], [row(2), row(1)], [row(2), row(1, 5)]],
  ])('both changes count: %s', (_, start, earlier, later, expected) => {
    expect(play(start, earlier, later)).toEqual(expected)
  })

  test('an unsaved removal is still a removal at the second load', async () => {
    const { first, second, storage } = openTabs(['a', 'b'], undefined, { wait: 1e9, onError() {} })
    second.setState(['a', 'b', 'mine'])
    second.setState(['b', 'mine'])
    first.setState(['a', 'b', 'x'])
    await first.persist.flush()
    const { setItem } = storage
    storage.setItem = () => Promise.reject(new Error('full'))
    await expect(second.persist.flush()).rejects.toMatchObject({ kind: 'write' })
    storage.setItem = setItem
    first.setState(['y'])
    await first.persist.flush()
    await second.persist.flush()
    expect(savedIn(storage)).toEqual(['y', 'mine'])
  })
})

describe('what `pick` leaves out stays in memory', () => {
  const temp = { id: 2, temp: true }
  const pick = (s) => ({ n: s.n, files: s.files.filter((file) => !file.temp) })

  test.each([
    ['ids', [{ id: 1 }, temp]],
    ['no ids', [{ name: 'a' }, { temp: true }]],
  ])('when another tab saves another field (rows with %s)', async (_, files) => {
    const { first, second, storage } = openTabs({ n: 0, files: [] }, undefined, { pick })
    setPartial(first, { files })
    focus(second, 'n').setState(1)
    await first.persist.flush()
    expect(first.getState().n).toBe(1)
    expect(first.getState().files).toBe(files)
    expect(storage.writes).toHaveLength(2)
  })

  test('when the other tab is the first to save', async () => {
    const { first, second } = openTabs({ n: 0, files: [] }, undefined, { pick })
    setPartial(first, { files: [temp] })
    focus(second, 'n').setState(1)
    await first.persist.reload()
    expect(first.getState()).toEqual({ n: 1, files: [temp] })
  })

  test('when another tab changes other rows of the list', async () => {
    const { first, second } = openTabs({ n: 0, files: [] }, undefined, { pick })
    setPartial(first, { files: [{ id: 1 }, temp, { id: 3 }] })
    await second.persist.flush()
    setPartial(second, { files: [{ id: 3, name: 'c' }, { id: 4 }] })
    await first.persist.flush()
    expect(first.getState().files).toEqual([temp, { id: 3, name: 'c' }, { id: 4 }])
  })

  test('when `pick` and `merge` have a shape of their own', async () => {
    const { first, second } = openTabs({ n: 0, files: new Map() }, undefined, {
      pick: (s) => [s.n, [...s.files].filter(([, file]) => !file.temp)],
      merge: ([n, files]) => ({ n, files: new Map(files) }),
    })
    focus(first, 'files', 'a').setState(temp)
    focus(first, 'n').setState(1)
    focus(second, 'files', 'b').setState({ id: 1 })
    await first.persist.flush()
    expect(Object.fromEntries(first.getState().files)).toEqual({ a: temp, b: { id: 1 } })
  })
})
