// @vitest-environment jsdom
import { focus, setPartial, Store } from 'keelstate'
import { browserStorage, cookieStorage, debounce, persist } from 'keelstate/middleware'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { KEY, memoryStorage, savedIn, textOf } from '../support/storage.ts'

afterEach(() => {
  vi.restoreAllMocks()
  history.replaceState(null, '', '/')
  window.localStorage.clear()
  window.sessionStorage.clear()
  for (const key of [KEY, 'app.kept', 'app.reset']) cookieStorage().removeItem(key)
})

function open(options = {}, initial: object = { list: [] }) {
  const onError = vi.fn()
  const store = new Store(initial).with(persist({ key: KEY, onError, ...options }))
  onTestFinished(store.dispose)
  return { store, onError }
}

function saveInAnotherTab(data: unknown) {
  window.localStorage.setItem(KEY, textOf(data))
  window.dispatchEvent(new StorageEvent('storage', { key: KEY }))
}

describe('storages', () => {
  test.each([
    ['the default', undefined, () => window.localStorage],
    ['session', browserStorage('session'), () => window.sessionStorage],
    ['cookie', cookieStorage(), cookieStorage],
  ])('%s storage keeps any text', (_, storage, find) => {
    const list = ['a; b=c, "d" %zz é 😀 \ud800']
    open({ storage }).store.setState({ list })
    expect(savedIn(find())).toEqual({ list })
    expect(open({ storage }).store.getState()).toEqual({ list })
  })

  test.each([
    [
      'throws when read',
      () => {
        throw new DOMException('Access is denied', 'SecurityError')
      },
      /denied/,
    ],
    ['has no methods', () => ({}), /no working localStorage/],
    ['is null', () => null, /no working localStorage/],
  ])('a localStorage that %s is reported, and the store works', async (_, get, message) => {
    vi.spyOn(window, 'localStorage', 'get').mockImplementation(get)
    const { store, onError } = open()
    await store.persist.ready
    store.setState({ list: [1] })
    expect(store.getState()).toEqual({ list: [1] })
    expect(onError.mock.calls[0][0].message).toMatch(message)
    await expect(store.persist.flush()).rejects.toMatchObject({ kind: 'read' })
  })

  test('a cookie past the size limit is a failed save, and the last good one stays', () => {
    const { store, onError } = open({ storage: cookieStorage() })
    store.setState({ list: ['small'] })
    store.setState({ list: ['é'.repeat(700)] })
    expect(onError.mock.calls[0][0].message).toMatch(/the limit is 4096/)
    expect(savedIn(cookieStorage())).toEqual({ list: ['small'] })
  })

  test('a cookie that the browser drops is a failed save', () => {
    const { store, onError } = open({ storage: cookieStorage({ path: '/elsewhere' }) })
    store.setState({ list: [1] })
    expect(onError.mock.calls[0][0].message).toMatch(/refused the cookie/)
  })

  test('a cookie cut short inside an escape is kept', () => {
    document.cookie = `${KEY}=%7B%2`
    open({ storage: cookieStorage() }).store.setState({ list: [1] })
    expect(cookieStorage().getItem('app.kept')).toBe('%7B%2')
  })

  test("a page outside a cookie's path leaves that cookie alone", () => {
    const storage = cookieStorage({ path: '/shop' })
    history.replaceState(null, '', '/shop')
    open({ storage }).store.setState({ list: ['inside'] })
    history.replaceState(null, '', '/')
    open({ storage }).store.setState({ list: ['outside'] })
    history.replaceState(null, '', '/shop')
    expect(savedIn(storage)).toEqual({ list: ['inside'] })
    storage.removeItem(KEY)
    expect(document.cookie).toBe('')
  })

  test('kept copies of a cookie are not sent to the server, and go with a reset', async () => {
    const storage = cookieStorage()
    for (const text of ['one', 'two', 'three']) {
      document.cookie = `${KEY}=${text}`
      open({ storage }).store.setState({ list: [1] })
    }
    expect(document.cookie).not.toContain('kept')
    expect(storage.getItem('app.kept.3')).toBe('three')
    await open({ storage }).store.persist.reset()
    expect(window.localStorage.length).toBe(0)
  })

  test('with no localStorage one cookie is kept, and a second bad text stays in place', async () => {
    vi.spyOn(window, 'localStorage', 'get').mockReturnValue(null)
    const [, store] = ['one', 'two'].map((text) => {
      document.cookie = `${KEY}=${text}`
      const opened = open({ storage: cookieStorage() }).store
      opened.setState({ list: [1] })
      return opened
    })
    expect(document.cookie.split('; ').sort()).toEqual(['app.kept=one', 'app=two'])
    await store.persist.clear()
  })

  test('a cookie whose name is not encoded is loaded, and replaced', async () => {
    const key = 'shop:cart/1'
    document.cookie = `${key}=${encodeURIComponent('{"state":{"list":[1]},"version":0}')}; path=/`
    const { store } = open({ key, storage: cookieStorage() })
    store.setState(({ list }) => ({ list: [...list, 2] }))
    expect(savedIn(cookieStorage(), key)).toEqual({ list: [1, 2] })
    await store.persist.clear()
    expect(document.cookie).toBe('')
  })

  test('bad storage options are refused', () => {
    expect(() => browserStorage('sessionStorage')).toThrow(/'local' or 'session'/)
    expect(() => cookieStorage({ maxAge: 0 })).toThrow(/maxAge must be/)
    expect(() => cookieStorage({ path: '/; Secure' })).toThrow(/semicolons/)
  })
})

describe('the page', () => {
  const hide = {
    pagehide: () => window.dispatchEvent(new Event('pagehide')),
    visibilitychange() {
      vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
      document.dispatchEvent(new Event('visibilitychange'))
    },
  }

  test.each(Object.keys(hide))('%s saves waiting and debounced edits', (event) => {
    const store = open({ wait: 1000 }).store.with(debounce(1000))
    store.setState({ list: [1] })
    hide[event]()
    expect(savedIn(window.localStorage)).toEqual({ list: [1] })
  })

  test('restored by the back button loads what was saved meanwhile', () => {
    const { store } = open()
    window.localStorage.setItem(KEY, textOf({ list: ['later page'] }))
    window.dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
    expect(store.getState()).toEqual({ list: ['later page'] })
  })

  test.each([
    ['focused', () => window.dispatchEvent(new Event('focus'))],
    ['shown', () => document.dispatchEvent(new Event('visibilitychange'))],
  ])('catches up when it is %s, with no `sync`', (_, wake) => {
    const { store } = open()
    window.localStorage.setItem(KEY, textOf({ list: ['other tab'] }))
    wake()
    expect(store.getState()).toEqual({ list: ['other tab'] })
  })

  test("follows another tab's reset at once, with no `sync`", async () => {
    const storage = memoryStorage(textOf({ list: ['secret'] }))
    const [first, second] = [open({ storage }), open({ storage })]
    await first.store.persist.reset()
    await vi.waitFor(() => expect(second.store.getState()).toEqual({ list: [] }))
  })

  test('follows a reset whose mark `localStorage.clear()` has removed', () => {
    const { store } = open()
    store.setState({ list: ['secret'] })
    window.localStorage.clear()
    window.dispatchEvent(new StorageEvent('storage', { key: 'app.reset', newValue: 'reset 0.5' }))
    expect(store.getState()).toEqual({ list: [] })
  })

  test('is not listened to after dispose', () => {
    const { store } = open({ sync: true })
    store.dispose()
    saveInAnotherTab({ list: [1] })
    window.dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
    expect(store.getState()).toEqual({ list: [] })
  })
})

describe('a storage that each tab has for itself', () => {
  const newTab = () => ({ ...memoryStorage(textOf({ list: ['secret'] })), isPerTab: true })

  test('is erased at once in a tab that is open', async () => {
    const storages = [newTab(), newTab()]
    storages[1].items.set('app.kept', 'secret')
    const [first, second] = storages.map((storage) => open({ storage }).store)
    await first.persist.reset()
    await vi.waitFor(() => expect(second.getState()).toEqual({ list: [] }))
    expect([...storages[1].items.keys()]).toEqual(['app.reset'])
  })

  test.each([
    ['browserStorage', () => browserStorage('session')],
    ['the global', () => window.sessionStorage],
  ])('is erased before it is loaded in a tab that was away, and only once (%s)', async (_, get) => {
    window.sessionStorage.setItem(KEY, textOf({ list: ['secret'] }))
    await open({ storage: newTab() }).store.persist.reset()
    const { store } = open({ storage: get() })
    expect(store.getState()).toEqual({ list: [] })
    store.setState({ list: ['next'] })
    expect(open({ storage: get() }).store.getState()).toEqual({ list: ['next'] })
  })

  test('is erased although `localStorage.clear()` has removed the mark', () => {
    const storage = newTab()
    const { store } = open({ storage })
    window.dispatchEvent(
      new StorageEvent('storage', { key: 'app.reset.tabs', newValue: 'reset 0.5' }),
    )
    expect([store.getState(), storage.getItem(KEY)]).toEqual([{ list: [] }, null])
  })

  test("is left alone by another tab's `clear`, and by a reset of the key elsewhere", async () => {
    const [first, second] = [newTab(), newTab()].map((storage) => open({ storage }).store)
    first.setState({ list: [] })
    await first.persist.clear()
    await open().store.persist.reset()
    await second.persist.reload()
    expect(second.getState()).toEqual({ list: ['secret'] })
  })
})

describe('sync', () => {
  test('a write after dispose reaches other tabs, and leaves no channel open', async () => {
    const storage = memoryStorage()
    const [first, second] = [open({ storage, sync: true }), open({ storage, sync: true })]
    first.store.dispose()
    const post = vi.spyOn(BroadcastChannel.prototype, 'postMessage')
    const close = vi.spyOn(BroadcastChannel.prototype, 'close')
    first.store.setState({ list: [1] })
    expect(post).toHaveBeenCalledOnce()
    expect(close.mock.contexts[0]).toBe(post.mock.contexts[0])
    await vi.waitFor(() => expect(second.store.getState()).toEqual({ list: [1] }))
  })

  test("loads another tab's save with origin sync, and does not echo it", async () => {
    const { store } = open({ sync: true })
    const origins = []
    store.pushMiddleware((update, next, meta) => next((origins.push(meta.origin), update)))
    const setItem = vi.spyOn(Storage.prototype, 'setItem')
    saveInAnotherTab({ list: [1] })
    await store.persist.flush()
    expect(store.getState()).toEqual({ list: [1] })
    expect(origins).toEqual(['sync'])
    expect(setItem).toHaveBeenCalledOnce()
  })

  test('is off by default', () => {
    const { store } = open()
    saveInAnotherTab({ list: [1] })
    expect(store.getState()).toEqual({ list: [] })
  })

  test('carries deletions, keeps unpicked fields, and wakes only what changed', () => {
    const pick = ({ rows }) => ({ rows })
    const { store } = open({ sync: true, pick }, { rows: {}, draft: '' })
    store.setState({ rows: { a: { n: 1 }, b: { n: 2 } }, draft: 'typing' })
    const listener = vi.fn()
    focus(store, 'rows', 'a').subscribe(listener)
    saveInAnotherTab({ rows: { a: { n: 1 } } })
    expect(store.getState()).toEqual({ rows: { a: { n: 1 } }, draft: 'typing' })
    expect(listener).not.toHaveBeenCalled()
  })

  test('keeps waiting and debounced edits on top', async () => {
    const store = open({ sync: true, wait: 1000 }).store.with(debounce(1000))
    setPartial(store, { list: ['mine'] })
    saveInAnotherTab({ list: ['theirs'] })
    await store.persist.flush()
    expect(savedIn(window.localStorage)).toEqual({ list: ['theirs', 'mine'] })
  })

  test('survives another tab clearing the storage', async () => {
    const { store, onError } = open({ sync: true })
    store.setState({ list: [1] })
    window.localStorage.clear()
    window.dispatchEvent(new StorageEvent('storage', { key: null }))
    window.dispatchEvent(new Event('pagehide'))
    expect(store.getState()).toEqual({ list: [1] })
    expect(window.localStorage.length).toBe(0)
    await store.persist.flush()
    expect(savedIn(window.localStorage)).toEqual({ list: [1] })
    saveInAnotherTab({ list: [2] })
    expect(store.getState()).toEqual({ list: [2] })
    expect(onError).not.toHaveBeenCalled()
  })

  test('reaches a storage that has no event of its own', async () => {
    const storage = memoryStorage()
    const [first, second] = [open({ storage, sync: true }), open({ storage, sync: true })]
    first.store.setState({ list: [1] })
    await vi.waitFor(() => expect(second.store.getState()).toEqual({ list: [1] }))
    expect(storage.writes).toHaveLength(1)
  })
})
