import { setPartial, Store } from 'keelstate'
import { persist, validate } from 'keelstate/middleware'
import * as v from 'valibot'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { KEY, memoryStorage, plugins, savedIn, slowStorage, textOf } from '../support/storage.ts'

// Changing data in place draws a warning, which is not the subject here.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => vi.restoreAllMocks())

describe.each(plugins)('with %s', (_, plugin) => {
  const pick = ({ list, form }) => ({ list, name: form.name })
  const merge = ({ list, name }, defaults) => ({ ...defaults, list, form: { name } })
  const open = (storage, options = {}) =>
    new Store({ list: [], form: { name: '' }, busy: false }).with(
      plugin({ key: KEY, storage, pick, merge, ...options }),
    )

  describe.each([
    ['a copy of the list', (s) => (s.list.push(1), { ...s, list: [...s.list] }), { list: [1] }],
    ['a copy of the state', (s) => (s.list.push(1), { ...s }), { list: [1] }],
    [
      'a copy of the form',
      (s) => ((s.form.name = 'a'), { ...s, form: { ...s.form } }),
      { name: 'a' },
    ],
  ])('a change in place that is followed by %s', (_name, update, expected) => {
    test.each(['nothing', 'data'])('is unsaved, and then saved, with %s stored', (stored) => {
      const storage = memoryStorage(
        stored === 'data' ? '{"state":{"list":[],"name":""}}' : undefined,
      )
      const store = open(storage, { wait: 1e9 })
      store.setState(update)
      expect(store.persist.status.getState().unsaved).toBe(true)
      store.dispose()
      expect(savedIn(storage)).toMatchObject(expected)
    })

    test.each(['nothing', 'data'])("survives another tab's save, with %s stored", (stored) => {
      const storage = memoryStorage(
        stored === 'data' ? '{"state":{"list":[],"name":""}}' : undefined,
      )
      const store = open(storage)
      const other = 'list' in expected ? { name: 'other' } : { list: ['other'] }
      storage.items.set(KEY, JSON.stringify({ state: { list: [], name: '', ...other } }))
      store.setState(update)
      expect(savedIn(storage)).toEqual({ ...other, ...expected })
    })
  })

  test('an equal copy, or an edit to a field that is not picked, is not saved', () => {
    const storage = memoryStorage()
    const store = open(storage)
    store.setState((state) => structuredClone(state))
    setPartial(store, { busy: true })
    expect(storage.writes).toEqual([])
    expect(store.persist.status.getState().unsaved).toBe(false)
  })

  test.each([
    ['a field itself', (s) => s.settings],
    ['an empty field itself', (s) => s.byId],
    ['a copy of a field', (s) => ({ ...s.settings })],
    ['a field under another name', (s) => ({ theme: s.settings.theme })],
    ['a primitive', (s) => s.settings.theme],
  ])('a `pick` of %s is reported at once, unless there is a `merge`', (_name, part) => {
    const onError = vi.fn()
    const options = { key: KEY, storage: memoryStorage(), pick: part, onError }
    const initial = { settings: { theme: 'light' }, byId: {} }
    new Store(initial).with(plugin({ ...options, merge: (_stored, defaults) => defaults }))
    expect(onError).not.toHaveBeenCalled()
    new Store(initial).with(plugin(options))
    expect(onError.mock.calls[0][0].message).toMatch(/`pick` must keep each field.*`merge`/)
  })

  test('a `pick` of an optional field is not', () => {
    const onError = vi.fn()
    const options = {
      key: KEY,
      storage: memoryStorage(),
      pick: ({ token }) => ({ token }),
      onError,
    }
    new Store({}).with(plugin(options))
    expect(onError).not.toHaveBeenCalled()
  })

  test('an edit that takes back a write that landed, though it failed, is saved', () => {
    const storage = memoryStorage()
    const store = open(storage, { onError() {} })
    const { setItem } = storage
    vi.spyOn(storage, 'setItem').mockImplementationOnce((key, text) => {
      setItem(key, text)
      throw new Error('timed out')
    })
    for (const list of [[1], []]) setPartial(store, { list })
    expect(savedIn(storage).list).toEqual([])
  })

  test('a state of another kind than a load accepts is not saved', async () => {
    const storage = memoryStorage()
    const store = new Store([]).with(plugin({ key: KEY, storage, onError() {} }))
    store.setState('loading')
    await expect(store.persist.flush()).rejects.toMatchObject({ kind: 'unserializable' })
    expect(storage.writes).toEqual([])
  })

  test.each(['before', 'after'])(
    'an unsaved field that starts invalid does not stop a load (validate %s)',
    (place) => {
      const onError = vi.fn()
      const storage = memoryStorage('{"state":{"theme":"dark"},"version":0}')
      const steps = [
        plugin({ key: KEY, storage, onError, pick: ({ theme }) => ({ theme }) }),
        validate(z.object({ theme: z.string(), email: z.email() })),
      ]
      const store = new Store({ theme: 'light', email: '' })
      for (const step of place === 'after' ? steps : steps.toReversed()) store.with(step)
      expect(store.getState()).toEqual({ theme: 'dark', email: '' })
      expect(onError).not.toHaveBeenCalled()
    },
  )
})

test('a Set that is changed in place and copied is saved each time, also before the first read', async () => {
  const storage = slowStorage(textOf({ ids: new Set(['stored']) }))
  const pick = ({ ids }) => ({ ids })
  const store = new Store({ ids: new Set() }).with(persist({ key: KEY, storage, pick }))
  const expected = new Set(['stored'])
  for (const id of [1, 2, 3]) {
    setPartial(store, ({ ids }) => ({ ids: new Set(ids.add(id)) }))
    await storage.drain()
    expect(savedIn(storage.disk)).toEqual({ ids: expected.add(id) })
  }
})

describe('what flush accepts, loads', () => {
  test('a state that `schema` refuses is not saved, and the last good one stays', async () => {
    const storage = memoryStorage(textOf({ n: 1 }))
    const schema = z.object({ n: z.number().max(3) })
    const store = new Store({ n: 0 }).with(persist({ key: KEY, storage, schema, onError() {} }))
    store.setState({ n: 4 })
    await expect(store.persist.flush()).rejects.toThrow(/cannot save.*n: Too big/)
    expect(savedIn(storage)).toEqual({ n: 1 })
  })

  test('an unsaved field that `schema` refuses stops neither a save nor a load', async () => {
    const storage = memoryStorage()
    const schema = z.object({ n: z.number(), email: z.email() })
    const options = { key: KEY, storage, schema, pick: ({ n }) => ({ n }) }
    const store = new Store({ n: 0, email: '' }).with(persist(options))
    store.setState({ n: 1, email: 'half' })
    expect(savedIn(storage)).toEqual({ n: 1 })
    storage.items.set(KEY, textOf({ n: 2 }))
    await store.persist.reload()
    expect(store.getState()).toEqual({ n: 2, email: 'half' })
  })

  const variants = {
    zod: z.object({
      fontSize: z.number(),
      pay: z.discriminatedUnion('type', [
        z.strictObject({ type: z.literal('card'), number: z.string() }),
        z.strictObject({ type: z.literal('bank'), iban: z.string() }),
      ]),
    }),
    valibot: v.object({
      fontSize: v.number(),
      pay: v.union([
        v.strictObject({ type: v.literal('card'), number: v.string() }),
        v.strictObject({ type: v.literal('bank'), iban: v.string() }),
      ]),
    }),
  }

  test.each(Object.entries(variants))(
    'another variant of a union gets no defaults where %s objects, and the rest does',
    (_, schema) => {
      const initial = { fontSize: 16, pay: { type: 'card', number: '' } }
      const pay = { type: 'bank', iban: 'X' }
      const options = { key: KEY, storage: memoryStorage(textOf({ pay })) }
      const stores = [
        new Store(initial).with(persist({ ...options, schema })),
        new Store(initial).with(validate(schema)).with(persist(options)),
        new Store(initial).with(persist(options)).with(validate(schema)),
      ]
      for (const store of stores) expect(store.getState()).toEqual({ fontSize: 16, pay })
    },
  )

  test('so does a variant at the root', () => {
    const storage = memoryStorage(textOf({ type: 'bank', iban: 'X' }))
    const schema = variants.zod.shape.pay
    const store = new Store({ type: 'card', number: '' }).with(
      persist({ key: KEY, storage, schema }),
    )
    expect(store.getState()).toEqual({ type: 'bank', iban: 'X' })
  })

  test('a Temporal value is saved only where Temporal is global', async () => {
    const { Temporal } = await import('@js-temporal/polyfill')
    const storage = memoryStorage()
    const store = new Store({ days: [] }).with(persist({ key: KEY, storage, onError() {} }))
    vi.stubGlobal('Temporal', undefined)
    store.setState({ days: [Temporal.PlainDate.from('2020-02-29')] })
    await expect(store.persist.flush()).rejects.toThrow(/Temporal is global, at state\.days\[0\]/)

    vi.stubGlobal('Temporal', Temporal)
    await store.persist.flush()
    expect(savedIn(storage).days[0].add({ days: 1 }).toString()).toBe('2020-03-01')
    vi.unstubAllGlobals()
  })
})
