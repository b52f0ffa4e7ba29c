import { readFileSync } from 'node:fs'
import { setPartial, Store } from 'keelstate'
import { persist } from 'keelstate/middleware'
import { createPinia, defineStore } from 'pinia'
import { createPersistedState } from 'pinia-plugin-persistedstate'
import { combineReducers, legacy_createStore } from 'redux'
import { persistReducer, persistStore } from 'redux-persist'
import { describe, expect, test, vi } from 'vitest'
import { createApp } from 'vue'
import { KEY, memoryStorage, savedIn, settle } from '../support/storage.ts'

function open(initial, text, options = {}) {
  const storage = memoryStorage(text)
  const onError = vi.fn()
  const store = new Store(initial).with(persist({ key: KEY, storage, onError, ...options }))
  return { store, storage, kinds: () => onError.mock.calls.map(([error]) => error.kind) }
}

/** The `parse` of the guide's sample for a library, so that what is tested is what users copy. */
function recipeFor(library) {
  const guide = new URL('../../../../docs/guides/importing-saved-data.md', import.meta.url)
  const section = readFileSync(guide, 'utf8').split(`\n## ${library}`)[1]
  const source = /^ {4}parse(.*?),\n {2}\}\),$/ms.exec(section)[1]
  // oxlint-disable-next-line typescript/no-implied-eval -- the sample is code
  return new Function(`return { parse${source} }`)().parse
}

describe.each([
  ['a field named state', { state: 'CA', city: 'LA' }],
  ['a field named state that holds an object', { state: { open: true }, city: 'LA' }],
  ['a field named version', { version: 2, city: 'LA' }],
  ['both, and more', { state: { open: true }, version: 2, city: 'LA' }],
  ['nothing but a state', { state: 'CA' }],
  ['nothing but a state and a version', { state: 'CA', version: 2 }],
  ['a field named keelstate', { keelstate: 'yes', city: 'LA' }],
])('plain JSON with %s', (_, data) => {
  const text = JSON.stringify(data)

  test('is not loaded, blocks no save, and is kept', () => {
    const { store, storage, kinds } = open({ n: 0 }, text)
    expect([store.getState(), kinds().length]).toEqual([{ n: 0 }, 1])
    store.setState({ n: 1 })
    expect([savedIn(storage), storage.getItem('app.kept')]).toEqual([{ n: 1 }, text])
  })

  test('is loaded whole by `parse`, and then needs no copy', () => {
    const { store, storage } = open({ n: 0 }, text, { parse: recipeFor('Pinia') })
    setPartial(store, { n: 1 })
    expect(savedIn(storage)).toEqual({ ...data, n: 1 })
    expect(storage.writes).toEqual([KEY])
  })
})

test('a lone `state` is no envelope where the state has a field of that name', () => {
  const { store, kinds } = open({ state: { code: '' } }, '{"state":{"code":"CA"}}')
  expect([store.getState(), kinds()]).toEqual([{ state: { code: '' } }, ['unreadable']])
})

describe('`parse`', () => {
  test('is not asked about a known format', () => {
    const parse = vi.fn()
    open({}, '{"state":{"n":1},"version":0}', { parse }).store.setState({ n: 2 })
    open({}, '{"keelstate":1,"version":0,"data":[{"n":9}]}', { parse })
    expect(parse).not.toHaveBeenCalled()
  })

  test.each([
    ['Pinia', '{"n":1}'],
    ['redux-persist', '{"n":"1","_persist":"{\\"version\\":-1}"}'],
  ])('is given no byte-order mark (%s)', (library, text) => {
    const { store, kinds } = open({}, `\uFEFF${text}`, { parse: recipeFor(library) })
    expect([store.getState(), kinds()]).toEqual([{ n: 1 }, []])
  })

  test('reads text that is no JSON, and its version is migrated', () => {
    const parse = (text) => ({ data: { old: text }, version: 1 })
    const migrate = [undefined, ({ old }) => ({ theme: old })]
    expect(open({}, 'dark', { parse, migrate }).store.getState()).toEqual({ theme: 'dark' })
  })

  test.each([
    ['returns nothing', () => {}],
    ['throws', (text) => JSON.parse(`${text}}`)],
    ['returns the bare data', JSON.parse],
    ['gives a version that is none', (text) => ({ data: JSON.parse(text), version: '1' })],
  ])('that %s leaves the text unreadable', (_, parse) => {
    const { store, kinds } = open({ n: 0 }, '{"n":5}', { parse })
    expect([store.getState(), kinds()]).toEqual([{ n: 0 }, ['unreadable']])
  })
})

test.each([
  ['`parse`', '{"a":1,"b":2}', { parse: (text) => ({ data: { a: JSON.parse(text).a } }) }],
  ['`pick`', '{"state":{"a":1,"b":2},"version":0}', { pick: ({ a }) => ({ a }) }],
  [
    '`pick`, after a migration,',
    '{"state":{"a":1,"b":2},"version":0}',
    { pick: ({ a }) => ({ a }), migrate: [(old) => old] },
  ],
  ['`merge`', '{"state":{"a":1,"b":2},"version":0}', { merge: ({ a }) => ({ a }) }],
])("another library's text is kept if %s leaves some of it out", (_, text, options) => {
  const { store, storage, kinds } = open({ a: 0 }, text, options)
  setPartial(store, ({ a }) => ({ a: a + 1 }))
  expect([savedIn(storage), storage.getItem('app.kept'), kinds()]).toEqual([{ a: 2 }, text, []])
})

describe("zustand's text", () => {
  test('of version 1.2 takes the step from 1', () => {
    const migrate = [undefined, ({ n }) => ({ n: n + 1 })]
    const { store } = open({ n: 0 }, '{"state":{"n":1},"version":1.2}', { migrate })
    expect(store.getState()).toEqual({ n: 2 })
  })

  const entries = '{"state":{"map":[["a",1]],"set":[1]},"version":0}'

  test('with entries where the default is a Map or Set gives one', () => {
    const { store } = open({ map: new Map(), set: new Set() }, entries)
    expect(store.getState()).toEqual({ map: new Map([['a', 1]]), set: new Set([1]) })
  })

  test("gives the app's own `merge` the entries as they are", () => {
    const merge = vi.fn((_stored, defaults) => defaults)
    open({ map: new Map(), set: new Set() }, entries, { merge })
    expect(merge.mock.calls[0][0]).toEqual({ map: [['a', 1]], set: [1] })
  })
})

test('the recipe for Pinia loads what its plugin saved', async () => {
  const storage = memoryStorage()
  const pinia = createPinia().use(createPersistedState({ storage }))
  createApp({}).use(pinia)
  const state = () => ({ items: [], state: '', at: new Date(0) })
  const saved = { items: [{ id: 1 }], state: 'CA', at: new Date(5) }
  defineStore(KEY, { state, persist: true })(pinia).$patch(saved)
  await settle()

  const store = new Store(state()).with(persist({ key: KEY, storage, parse: recipeFor('Pinia') }))
  expect(store.getState()).toEqual(saved)
})

test.each([undefined, 3])('the recipe for redux-persist loads version %s', async (version) => {
  const disk = memoryStorage()
  const storage = {
    getItem: async (key) => disk.getItem(key),
    setItem: async (key, text) => disk.setItem(key, text),
  }
  const saved = { cart: { items: ['tea'] }, theme: 'dark' }
  const reducer = combineReducers({ cart: () => saved.cart, theme: () => saved.theme })
  const redux = legacy_createStore(persistReducer({ key: 'root', storage, version }, reducer))
  await new Promise((resolve) => persistStore(redux, null, resolve))
  await vi.waitFor(() => expect(disk.getItem('persist:root')).toContain('dark'))

  const options = { key: 'persist:root', storage: disk, version, parse: recipeFor('redux-persist') }
  expect(new Store({}).with(persist(options)).getState()).toEqual(saved)
})
