import { Store } from 'keelstate'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { KEY, memoryStorage, plugins, savedIn, slowStorage } from '../support/storage.ts'

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

describe.each(plugins)('%s', (_, plugin) => {
  function open(options = {}) {
    const store = new Store({ n: 0 }).with(plugin({ key: KEY, ...options }))
    onTestFinished(store.dispose)
    return store
  }

  test.each([
    ['React Native', { window: globalThis, navigator: { product: 'ReactNative' } }],
    ['a worker', { WorkerGlobalScope: class {} }],
  ])('says once that it needs a storage in %s', (_name, globals) => {
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const store = open()
    for (const n of [1, 2]) store.setState({ n })
    expect(logged).toHaveBeenCalledOnce()
    expect(logged.mock.calls[0][0].message).toMatch(/Pass a storage/)
  })

  const WorkerGlobalScope = class {}
  test.each([
    ['Node', {}],
    ['workerd', { WorkerGlobalScope, navigator: { userAgent: 'Cloudflare-Workers' } }],
    ['workerd with no navigator', { WorkerGlobalScope, WebSocketPair: class {} }],
    ['a worker of Deno', { WorkerGlobalScope, Deno: {} }],
    ['a worker of Bun', { WorkerGlobalScope, Bun: {} }],
    ['Deno 1', { window: globalThis, Deno: {} }],
  ])('says nothing, and shares nothing between requests, on %s', (_name, globals) => {
    const localStorage = memoryStorage()
    const BroadcastChannel = vi.fn()
    for (const [name, value] of Object.entries({ ...globals, localStorage, BroadcastChannel })) {
      vi.stubGlobal(name, value)
    }
    const logged = vi.spyOn(console, 'error')
    open({ sync: true }).setState({ n: 1 })
    expect(logged).not.toHaveBeenCalled()
    expect(localStorage.writes).toEqual([])
    expect(BroadcastChannel).not.toHaveBeenCalled()
  })

  test('works where window and document cannot be listened to', () => {
    vi.stubGlobal('window', {})
    vi.stubGlobal('document', {})
    const storage = memoryStorage()
    open({ storage, sync: true }).setState({ n: 1 })
    expect(savedIn(storage)).toEqual({ n: 1 })
  })

  test('syncs in a worker', async () => {
    vi.stubGlobal('WorkerGlobalScope', class {})
    const options = { storage: memoryStorage(), sync: true }
    const [first, second] = [open(options), open(options)]
    first.setState({ n: 1 })
    await vi.waitFor(() => expect(second.getState()).toEqual({ n: 1 }))
  })

  test('saves where the browser refuses its lock', async () => {
    vi.stubGlobal('WorkerGlobalScope', class {})
    const request = vi.fn(() => Promise.reject(new DOMException('Denied', 'SecurityError')))
    vi.stubGlobal('navigator', { locks: { request } })
    const storage = slowStorage()
    open({ storage }).setState({ n: 1 })
    await storage.drain()
    expect(request).toHaveBeenCalled()
    expect(savedIn(storage.disk)).toEqual({ n: 1 })
  })

  test('works on a storage that has one place for every key', () => {
    let text = null
    const storage = { getItem: () => text, setItem: (_key, next) => (text = next), removeItem() {} }
    const store = open({ storage })
    for (let count = 0; count < 3; count++) store.setState(({ n }) => ({ n: n + 1 }))
    expect(open({ storage }).getState()).toEqual({ n: 3 })
  })
})
