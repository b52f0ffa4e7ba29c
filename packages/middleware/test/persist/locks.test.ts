import { setPartial, Store } from 'keelstate'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createLocks } from '../support/locks.ts'
import { KEY, plugins, savedIn, settle, slowStorage } from '../support/storage.ts'

const jsonOf = (state) => JSON.stringify({ state, version: 0 })

beforeEach(() => {
  vi.stubGlobal('WorkerGlobalScope', class {})
  vi.stubGlobal('BroadcastChannel', undefined)
  vi.stubGlobal('navigator', { locks: createLocks() })
})
afterEach(() => vi.unstubAllGlobals())

describe.each(plugins)('under Web Locks, a save of %s', (_, plugin) => {
  async function open() {
    const storage = slowStorage(jsonOf({ a: 0, b: 0 }))
    const store = new Store({ a: -1, b: -1 }).with(plugin({ key: KEY, storage }))
    await storage.drain()
    return { store, storage, calls: () => storage.pending.map(({ method }) => method) }
  }

  test('reads at once and only once before it writes, since its page may be closing', async () => {
    const { store, storage, calls } = await open()
    setPartial(store, { a: 1 })
    expect(calls()).toEqual(['getItem'])
    await storage.step()
    expect(calls()).toEqual(['setItem'])
  })

  test('reads again if another tab held the lock', async () => {
    const { store, storage, calls } = await open()
    const { promise, resolve: release } = Promise.withResolvers()
    void navigator.locks.request(`keelstate:${KEY}`, () => promise)
    await settle()
    setPartial(store, { a: 1 })
    await storage.step()
    expect(calls()).toEqual([])
    storage.disk.setItem(KEY, jsonOf({ a: 0, b: 1 }))
    release()
    await storage.drain()
    expect(savedIn(storage.disk)).toEqual({ a: 1, b: 1 })
  })

  test('is taken back if a user has saved the same text since a reset', async () => {
    const { store, storage } = await open()
    storage.disk.setItem('app.reset', 'reset 0.5')
    setPartial(store, { a: 1 })
    await storage.drain()
    expect([store.getState(), savedIn(storage.disk)]).toEqual(Array(2).fill({ a: 0, b: 0 }))
  })
})
