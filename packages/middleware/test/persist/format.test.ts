import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { deserialize, serialize, Store } from 'keelstate'
import { persist } from 'keelstate/middleware'
import { describe, expect, test } from 'vitest'
import { createJSONStorage, persist as zustandPersist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { KEY, memoryStorage, plugins, savedIn, textOf } from '../support/storage.ts'

const fixture = (name: string) =>
  readFileSync(new URL(`../fixtures/${name}.txt`, import.meta.url), 'utf8')

const shared = { id: 1 }
// Users have these texts in their browsers. Add fixtures; never change or remove one.
const frozen = [
  ['plain', 0, { theme: 'dark', count: 2, tags: ['a', 'b'], user: null, on: true }],
  ['primitive', 0, 42],
  ['undefined', 0, undefined],
  [
    'collections',
    3,
    { map: new Map([[1, new Set(['x'])]]), at: new Date(86_400_000), big: 2n ** 70n },
  ],
  ['numbers', 1, [NaN, Infinity, -Infinity, -0, undefined]],
  ['text', 0, { 'a "key"': '</script> é 😀 \u2028 \n' }],
  ['references', 0, { first: shared, second: shared }],
  ['others', 0, [/a+/gi, new URL('https://example.com/a?b'), new Uint8Array([1, 2, 255])]],
] as const

describe('format 1', () => {
  test.each(frozen)('the frozen text "%s" is read', (name, version, data) => {
    const storage = memoryStorage(fixture(`format-1/${name}`))
    const store = new Store<unknown>('default').with(persist({ key: KEY, storage, version }))
    expect(store.getState()).toEqual(data)
  })

  // If the codec starts writing something else, earlier releases may misread it: see to the format version.
  test.each(frozen)('the frozen text "%s" is still what is written', (name, version, data) => {
    expect(textOf(data, version)).toBe(fixture(`format-1/${name}`))
  })
})

describe("the data is in devalue's format, which `serialize` writes and released code reads", () => {
  const envelope = (data) => `{"keelstate":1,"version":0,"data":${data}}`

  function expectSameReading(value) {
    const [ours, theirs] = [textOf({ value }), serialize(new Store({ value }))]
    const expected = deserialize(theirs)
    expect(deserialize(JSON.stringify(JSON.parse(ours).data))).toStrictEqual(expected)
    expect(savedIn(memoryStorage(ours))).toStrictEqual(expected)
    expect(savedIn(memoryStorage(envelope(theirs)))).toStrictEqual(expected)
    expect(ours).toBe(envelope(theirs))
  }

  test('for any data', () => {
    const anything = fc.anything({
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
      key: fc.constantFrom('a', '', '0', 'toString', 'Map'),
    })
    fc.assert(fc.property(anything, expectSameReading), { seed: 1, numRuns: 300 })
  })

  const { buffer } = new Uint8Array([1, 2, 3, 4, 5, 6, 7, 255])
  test.each([
    ['views', [new DataView(buffer, 1, 2), new Int16Array(buffer, 2, 1), buffer]],
    ['other arrays', [new Uint8ClampedArray(1), new BigUint64Array([1n]), new Float16Array(1)]],
    ['a Buffer, without its neighbours in memory', Buffer.from('abc')],
    [
      'subclasses with a `toJSON`',
      [
        class extends Array {
          toJSON() {
            return {}
          }
        }.of(1),
        new (class extends Date {
          toJSON() {
            return '2001'
          }
        })(5),
      ],
    ],
    ['many bytes', Uint8Array.from({ length: 20_000 }, (_, index) => index)],
    ['subclasses', [new (class extends Map {})([[1, 2]]), class extends Array {}.of(1)]],
    ['texts', ['<\u2028\ud800', /a/, new URLSearchParams('a=b c'), new Date(NaN)]],
    ['a long list with few items', Object.assign([], { 5: 'a', 5000: 'b', length: 9000 })],
  ])('for %s', (_, value) => expectSameReading(value))

  test('as 0.2.0 wrote it, where every list with holes has the sparse form', () => {
    const loaded = savedIn(memoryStorage(envelope('[[-7,3,0,1,2,-1],"a"]')))
    expect(loaded).toStrictEqual(Object.assign([], { 0: 'a', 2: undefined }))
  })

  test('at a depth of 1,500', () => {
    let list = []
    for (let depth = 0; depth < 1500; depth++) list = [list]
    expect(textOf(savedIn(memoryStorage(textOf(list))))).toBe(textOf(list))
  })

  test('with shared and cyclic references', () => {
    const list = []
    list.push(
      list,
      new Map([[list, new Set([list])]]),
      Object.assign(Object.create(null), { list }),
    )
    const loaded = savedIn(memoryStorage(textOf(list)))
    const [[key, [member]]] = loaded[1]
    for (const reference of [loaded[0], key, member, loaded[2].list]) expect(reference).toBe(loaded)
  })

  test.each([
    '[]',
    '0',
    '-2',
    '[{"a":"length"}]',
    '[["Map",0]]',
    '[["Function","return 1"]]',
    '[["Uint8Array",1],99999]',
    '[["Object",0]]',
    '[["null","__proto__",1],{}]',
    '[[-7,1,"__proto__",1],{}]',
    '[[-7,1,5,1],{}]',
  ])('and the damaged data %s is unreadable to both', (data) => {
    expect(() => deserialize(data)).toThrow()
    const storage = memoryStorage(envelope(data))
    const store = new Store(0).with(persist({ key: KEY, storage, onError() {} }))
    expect(store.persist.status.getState().error.kind).toBe('unreadable')
  })
})

describe.each(plugins)('with %s the frozen mark', (_, plugin) => {
  test.each([
    ['reset-mark', { saved: 0, unsaved: 0 }],
    ['signout-mark', { saved: 0, unsaved: 1 }],
  ])('%s is followed', async (name, expected) => {
    const storage = memoryStorage()
    const pick = ({ saved }) => ({ saved })
    const store = new Store({ saved: 0, unsaved: 0 }).with(plugin({ key: KEY, storage, pick }))
    store.setState({ saved: 1, unsaved: 1 })
    storage.items.delete(KEY)
    storage.items.set('app.reset', fixture(name))
    await store.persist.reload()
    expect(store.getState()).toEqual(expected)
  })
})

test('the text in the manual is what is written, and `deserialize` reads its data', () => {
  const manual = new URL('../../../../docs/middleware/stored-format.md', import.meta.url)
  const data = { theme: 'dark', seen: new Set([7]) }
  const text = textOf(data, 2)
  expect(readFileSync(manual, 'utf8')).toContain(text)
  expect(deserialize(JSON.stringify(JSON.parse(text).data))).toEqual(data)
})

describe("zustand's data", () => {
  function writtenByZustand(state: object, version?: number) {
    const storage = memoryStorage()
    const options = {
      name: KEY,
      storage: createJSONStorage(() => storage),
      ...(version && { version }),
    }
    createStore(zustandPersist(() => ({ anAction() {} }), options)).setState(state)
    return storage
  }
  const cart = { items: [{ id: 1, title: 'Tea' }], coupon: null }

  test('the frozen text is what zustand writes', () => {
    expect(writtenByZustand(cart, 2).getItem(KEY)).toBe(fixture('zustand-5'))
  })

  test('is loaded, left alone until an edit, and then saved in our format', () => {
    const storage = memoryStorage(fixture('zustand-5'))
    const store = new Store({ items: [], open: false }).with(
      persist({ key: KEY, storage, version: 2 }),
    )
    expect(store.getState()).toEqual({ ...cart, open: false })
    expect(storage.writes).toEqual([])
    store.setState((state) => ({ ...state, open: true }))
    expect(storage.getItem(KEY)).toMatch(/^\{"keelstate":1,"version":2,/)
    expect(savedIn(storage)).toEqual({ ...cart, open: true })
  })

  test('gives a Date back as a Date, and no {} in place of a Map or Set', () => {
    const storage = writtenByZustand({
      a: { at: new Date(5), map: new Map([[1, 1]]), set: new Set([1]) },
    })
    const initial = { a: { at: new Date(0), map: new Map(), set: new Set() } }
    const store = new Store(initial).with(persist({ key: KEY, storage }))
    expect(store.getState()).toEqual({ a: { at: new Date(5), map: new Map(), set: new Set() } })
  })
})
