// @vitest-environment jsdom
import { hydrate, setPartial, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { debounce, history as undoable, syncUrl, validate } from 'keelstate/middleware'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { DEFAULTS, go, newFilters, openAt, track, useAddress, wait } from '../support/address.ts'
import { KEY, memoryStorage, plugins, savedIn, slowStorage } from '../support/storage.ts'
import { permutations } from '../support/todos.ts'

useAddress()

function build(address: string, defaults: object, chain) {
  history.replaceState(null, '', address)
  return track(chain.reduce((store, plugin) => store.with(plugin), new Store(defaults)))
}

describe('hydration', () => {
  test('shows the defaults that a server rendered with no address', () => {
    expect(getServerState(openAt('?q=rope'))).toBe(DEFAULTS)
  })

  test("shows the server's data, and the store keeps the address's fields", async () => {
    const filters = openAt('?q=rope', { fields: ['q'] })
    hydrate(filters, { ...DEFAULTS, page: 3 })
    expect(getServerState(filters)).toEqual({ ...DEFAULTS, page: 3 })
    expect(filters.getState()).toEqual({ ...DEFAULTS, q: 'rope', page: 3 })
    await wait()
    expect(location.search).toBe('?q=rope')
  })

  test("the next page's data comes with the next page's address", () => {
    const filters = openAt('?q=rope')
    history.pushState(null, '', '?q=sail')
    hydrate(filters, { ...DEFAULTS, q: 'sail' })
    expect(filters.getState().q).toBe('sail')
  })
})

describe.each(['before', 'after'])('validate, added %s', (order) => {
  const defaults = { min: 0, max: 100, page: 1, size: 10, name: '' }
  const schema = z
    .object({
      min: z.number(),
      max: z.number(),
      page: z.number().min(1),
      size: z
        .number()
        .min(1)
        .overwrite((size) => Math.min(size, 50)),
      name: z.string().min(1),
    })
    .refine(({ min, max }) => min <= max)

  function open(address: string, start = { ...defaults, name: 'Ada' }) {
    const onInvalid = vi.fn()
    const chain = [
      validate(schema, { onInvalid }),
      syncUrl({ fields: ['min', 'max', 'page', 'size'] }),
    ]
    return { store: build(address, start, order === 'before' ? chain : chain.reverse()), onInvalid }
  }

  test.each([
    ['?page=-1&size=20', '?size=20'],
    ['?size=999', '?size=50'],
    ['?min=200&max=300&page=0', '?min=200&max=300'],
    ['?min=200&max=300&page=0&size=0', '?min=200&max=300'],
    ['?min=200&page=2', '?page=2'],
  ])('%s gives %s, at the start and on Back', async (address, search) => {
    const { store, onInvalid } = open(address)
    expect(store.url.search()).toBe(search)
    history.pushState(null, '', '?page=7')
    setPartial(store, { size: 5 })
    await wait()
    await go(-1)
    expect(store.url.search()).toBe(search)
    expect(onInvalid).not.toHaveBeenCalled()
  })

  test('a field that starts invalid, as in an empty form, stops no address', () => {
    expect(open('?page=2', defaults).store.getState().page).toBe(2)
  })

  test('a refused write does not reach the address', async () => {
    setPartial(open('?page=2').store, { page: 0 })
    await wait()
    expect(location.search).toBe('?page=2')
  })
})

describe('history', () => {
  test('the address follows an undo, and Back ends the steps', async () => {
    const filters = openAt('?q=rope', { push: ['page'] }).with(undoable())
    for (const write of [{ page: 2 }, { q: 'sail' }]) setPartial(filters, write)
    await wait()
    filters.history.undo()
    await wait()
    expect(location.search).toBe('?q=rope&page=2')
    await go(-1)
    expect(filters.history.status.getState()).toEqual({ canUndo: false, canRedo: false })
  })

  test('Back keeps the steps of fields that are not in the address', async () => {
    const filters = newFilters({ fields: ['page'], push: ['page'] }).with(
      undoable({ fields: ['q'] }),
    )
    setPartial(filters, { page: 2, q: 'rope' })
    await wait()
    await go(-1)
    filters.history.undo()
    expect(filters.getState()).toEqual(DEFAULTS)
  })
})

test('a write that debounce holds does not land after Back', async () => {
  history.pushState(null, '', '?page=2')
  const filters = newFilters().with(debounce(500))
  setPartial(filters, { q: 'late' })
  await go(-1)
  await wait()
  expect([location.search, filters.getState()]).toEqual(['', DEFAULTS])
})

describe.each(plugins)('%s', (_, persist) => {
  const defaults = { q: '', page: 1, tags: [], notes: [] }
  const saved = { q: 'saved', page: 5, tags: ['saved'], notes: ['saved'] }
  const fields = ['q', 'page', 'tags']
  const strings = z.array(z.string())
  const schema = z.object({ q: z.string(), page: z.number().min(1), tags: strings, notes: strings })

  function savedText() {
    const storage = memoryStorage()
    new Store(defaults).with(persist({ key: KEY, storage })).setState(saved)
    return storage.getItem(KEY)
  }

  describe.each(permutations(['persist', 'syncUrl', 'validate']))('%s, %s, %s', (...order) => {
    test.each(['synchronous', 'slow'])('the address wins over %s storage', async (speed) => {
      const slow = slowStorage(savedText())
      const onError = vi.fn()
      const chain = {
        persist: persist({ key: KEY, storage: speed === 'slow' ? slow : slow.disk, onError }),
        syncUrl: syncUrl({ fields }),
        validate: validate(schema),
      }
      const store = build(
        '?tags=linked&page=-1',
        defaults,
        order.map((name) => chain[name]),
      )
      await slow.drain()
      await wait()
      expect(store.getState()).toEqual({ ...defaults, tags: ['linked'], notes: ['saved'] })
      expect(location.search).toBe('?tags=linked&page=-1')

      setPartial(store, { notes: ['new'] })
      await slow.drain()
      expect(savedIn(slow.disk).notes).toEqual(['new'])
      expect(onError).not.toHaveBeenCalled()
      expect([...slow.disk.items.keys()]).toEqual([KEY])
    })
  })

  test("another tab's save leaves this tab's fields alone, and is not answered", async () => {
    const storage = memoryStorage()
    const store = build('?q=mine', defaults, [persist({ key: KEY, storage }), syncUrl({ fields })])
    setPartial(store, { page: 2 })
    storage.items.set(KEY, savedText())
    storage.writes.length = 0
    await store.persist.reload()
    await wait()
    expect(store.getState()).toEqual({ q: 'mine', page: 2, tags: [], notes: ['saved'] })
    expect([location.search, storage.writes]).toEqual(['?q=mine&page=2', []])
  })

  test("a link outlives signing in and out, and the user's data does not", async () => {
    const key = new Store(null)
    const storage = memoryStorage(savedText())
    const store = build('?q=rope', defaults, [syncUrl({ fields }), persist({ key, storage })])
    key.setState(KEY)
    expect(store.getState()).toEqual({ ...defaults, q: 'rope', notes: ['saved'] })
    await store.persist.reset()
    await wait()
    expect([store.getState(), location.search]).toEqual([{ ...defaults, q: 'rope' }, '?q=rope'])
  })
})
