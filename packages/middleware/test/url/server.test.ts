import { hydrate, perRequest, setPartial, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { persist, syncUrl } from 'keelstate/middleware'
import { withRequest } from 'keelstate/server'
import { afterEach, expect, test, vi } from 'vitest'
import { DEFAULTS } from '../support/address.ts'
import { KEY, slowStorage, textOf } from '../support/storage.ts'

afterEach(() => vi.useRealTimers())

test('a server has no timer, and calls no router', () => {
  vi.useFakeTimers()
  const call = vi.fn()
  const router = { read: call, write: call, subscribe: call }
  const store = new Store(DEFAULTS).with(syncUrl({ router }))
  store.url.load('/list?q=rope')
  setPartial(store, { page: 2 })
  expect(store.url.search()).toBe('?q=rope&page=2')
  expect(vi.getTimerCount()).toBe(0)
  store.dispose()
  expect(call).not.toHaveBeenCalled()
})

test('each request renders its own address', async () => {
  const getFilters = perRequest('filters', () => new Store(DEFAULTS).with(syncUrl()))
  const render = (href: string) =>
    withRequest(async () => {
      getFilters().url.load(href)
      await Promise.resolve()
      return getServerState(getFilters()).q
    })
  expect(await Promise.all(['/?q=rope', '/', '/?q=sail'].map(render))).toEqual(['rope', '', 'sail'])
})

test('data sets the fields until an address is loaded, and not after', async () => {
  const storage = slowStorage(textOf({ q: 'saved', theme: 'dark' }))
  const store = new Store({ q: '', theme: 'light' })
    .with(syncUrl({ fields: ['q'] }))
    .with(persist({ key: KEY, storage }))
  hydrate(store, { q: 'server', theme: 'light' })
  expect(store.getState().q).toBe('server')
  store.url.load('?q=rope')
  await storage.drain()
  expect(store.getState()).toEqual({ q: 'rope', theme: 'dark' })
})
