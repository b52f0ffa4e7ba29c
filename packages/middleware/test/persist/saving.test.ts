import { hydrate, Store } from 'keelstate'
import { persist } from 'keelstate/middleware'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { KEY, memoryStorage, savedIn, settle, slowStorage, textOf } from '../support/storage.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

function open(storage, options = {}) {
  const onError = vi.fn()
  const store = new Store<Record<string, unknown>>({ n: 0 })
  return { store: store.with(persist({ key: KEY, storage, onError, ...options })), onError }
}

describe('order', () => {
  test('a write is saved at once, and a batch once', () => {
    const storage = memoryStorage()
    const { store } = open(storage)
    store.setState({ n: 1 })
    expect(savedIn(storage)).toEqual({ n: 1 })
    store.batch(() => [2, 3].forEach((n) => store.setState({ n })))
    expect(storage.writes).toHaveLength(2)
    expect(savedIn(storage)).toEqual({ n: 3 })
  })

  test('saves go one at a time, so an old one cannot land after a newer one', async () => {
    const storage = slowStorage()
    const { store } = open(storage)
    await storage.drain()
    store.setState({ n: 1 })
    await storage.step()
    for (const n of [2, 3, 4]) store.setState({ n })
    await settle()
    expect(storage.pending.map(({ method }) => method)).toEqual(['setItem'])
    expect(store.persist.status.getState().unsaved).toBe(true)
    await storage.drain()
    expect(storage.disk.writes).toHaveLength(2)
    expect(savedIn(storage.disk)).toEqual({ n: 4 })
    expect(store.persist.status.getState().unsaved).toBe(false)
  })

  test('flush resolves only when the write has landed', async () => {
    const storage = slowStorage()
    const { store } = open(storage)
    store.setState({ n: 1 })
    const flushed = store.persist.flush().then(() => savedIn(storage.disk))
    await storage.drain()
    expect(await flushed).toEqual({ n: 1 })
  })

  test('flush saves a write made before persist was added', async () => {
    const storage = memoryStorage()
    const store = new Store(0)
    store.setState(1)
    await store.with(persist({ key: KEY, storage })).persist.flush()
    expect(savedIn(storage)).toBe(1)
  })

  test('`wait` gathers edits, and steady editing cannot put the save off', () => {
    vi.useFakeTimers()
    const storage = memoryStorage()
    const { store } = open(storage, { wait: 100 })
    for (const n of [1, 2, 3]) {
      expect(storage.writes).toEqual([])
      store.setState({ n })
      vi.advanceTimersByTime(40)
    }
    expect(storage.writes).toEqual([KEY])
    expect(savedIn(storage)).toEqual({ n: 3 })
  })

  test('dispose saves what is waiting, and later writes are saved at once, with no timer', () => {
    vi.useFakeTimers()
    const storage = memoryStorage()
    const { store } = open(storage, { wait: 100 })
    store.setState({ n: 1 })
    store.dispose()
    expect(savedIn(storage)).toEqual({ n: 1 })
    store.setState({ n: 2 })
    expect(vi.getTimerCount()).toBe(0)
    expect(savedIn(storage)).toEqual({ n: 2 })
  })

  test("a write in a later plugin's dispose is saved, and is unsaved until then", async () => {
    const storage = slowStorage()
    const { store } = open(storage, { wait: 100 })
    await storage.drain()
    store.with(() => ({ dispose: () => store.setState({ n: 1 }) })).dispose()
    expect(store.persist.status.getState().unsaved).toBe(true)
    await storage.drain()
    expect(savedIn(storage.disk)).toEqual({ n: 1 })
    expect(store.persist.status.getState().unsaved).toBe(false)
  })

  test('dispose during the first read still saves an early edit on top', async () => {
    const storage = slowStorage(textOf({ n: 0, stored: true }))
    const { store } = open(storage)
    store.setState({ n: 1 })
    store.dispose()
    await storage.drain()
    expect(savedIn(storage.disk)).toEqual({ n: 1, stored: true })
  })

  test('without `sync`, a save still takes in what another tab saved', () => {
    const storage = memoryStorage()
    const [first, second] = [open(storage).store, open(storage).store]
    first.setState({ n: 0, fromFirst: true })
    second.setState({ n: 2 })
    expect(savedIn(storage)).toEqual({ n: 2, fromFirst: true })
  })
})

describe('flush compares the encoded data', () => {
  const pick = ({ list }) => ({ list })

  test.each([
    ['a shallow copy', (store) => store.setState((state) => ({ ...state }))],
    ['no write', () => {}],
    ['server data', (store) => hydrate(store, { n: 1 })],
  ])('and saves a mutation that is followed by %s', async (_, after) => {
    const storage = memoryStorage(textOf({ list: ['stored'] }))
    const { store } = open(storage, { pick })
    const expected = ['stored']
    for (const item of ['after a load', 'after a save']) {
      store.getState().list.push(item)
      expected.push(item)
      after(store)
      await store.persist.flush()
      expect(savedIn(storage)).toEqual({ list: expected })
    }
  })

  test('and rejects if the mutated data cannot be saved', async () => {
    const { store } = open(memoryStorage(textOf({ list: [] })), { pick })
    store.getState().list.push(() => {})
    await expect(store.persist.flush()).rejects.toMatchObject({ kind: 'unserializable' })
    expect(store.persist.status.getState().unsaved).toBe(true)
  })

  test.each([
    ['lacks a new default', textOf({ list: [1] })],
    ["is zustand's", '{"state":{"list":[1]},"version":0}'],
  ])('and leaves alone text that %s', async (_, text) => {
    const storage = memoryStorage(text)
    const { store } = open(storage, { pick: ({ n, list }) => ({ n, list }) })
    await store.persist.flush()
    hydrate(store, { n: 5 })
    store.setState((state) => ({ ...state, unpicked: true }))
    await store.persist.flush()
    expect(storage.writes).toEqual([])
  })
})

describe('clear', () => {
  test('removes the entry, keeps the state, and is not undone by a waiting save', async () => {
    const storage = memoryStorage(textOf({ n: 1 }))
    const { store } = open(storage, { wait: 1000 })
    store.setState({ n: 2 })
    await store.persist.clear()
    await store.persist.flush()
    store.dispose()
    expect(storage.items.size).toBe(0)
    expect(store.getState()).toEqual({ n: 2 })
  })

  test('comes after a save under way, and before a later edit', async () => {
    const storage = slowStorage()
    const { store } = open(storage)
    store.setState({ n: 1 })
    void store.persist.clear()
    store.setState({ n: 2 })
    await storage.drain()
    expect(savedIn(storage.disk)).toEqual({ n: 2 })
    store.setState({ n: 3 })
    await storage.step()
    void store.persist.clear()
    await storage.drain()
    expect(storage.disk.items.size).toBe(0)
  })

  test('during the first read keeps the stored data out of the state', async () => {
    const storage = slowStorage(textOf({ n: 1 }))
    const { store } = open(storage)
    void store.persist.clear()
    await storage.drain()
    expect(store.getState()).toEqual({ n: 0 })
    expect(storage.disk.items.size).toBe(0)
  })

  test('rejects when the storage fails', async () => {
    const { store } = open({
      ...memoryStorage(),
      removeItem: () => Promise.reject(new Error('no')),
    })
    await expect(store.persist.clear()).rejects.toMatchObject({ kind: 'write' })
  })
})

describe('failures', () => {
  const quota = new DOMException('The quota has been exceeded.', 'QuotaExceededError')
  const full = () => {
    throw quota
  }

  test('a full storage is reported once, fails flush, and is tried again', async () => {
    const storage = memoryStorage()
    const setItem = vi.spyOn(storage, 'setItem').mockImplementation(full)
    const { store, onError } = open(storage)
    store.setState({ n: 1 })
    store.setState({ n: 2 })
    await expect(store.persist.flush()).rejects.toMatchObject({ kind: 'write', cause: quota })
    expect(onError).toHaveBeenCalledOnce()
    expect(store.persist.status.getState()).toMatchObject({
      unsaved: true,
      error: { kind: 'write' },
    })

    setItem.mockRestore()
    await store.persist.flush()
    expect(savedIn(storage)).toEqual({ n: 2 })
    expect(store.persist.status.getState()).toEqual({ loaded: true, unsaved: false })
  })

  test('an `onError` that writes does not loop', async () => {
    const onError = vi.fn(() => store.setState((s) => ({ ...s, failed: true })))
    const { store } = open(
      { ...memoryStorage(), setItem: () => Promise.reject(quota) },
      { onError },
    )
    store.setState({ n: 1 })
    await settle()
    expect(onError).toHaveBeenCalledOnce()
  })

  test('with no `onError`, failures go to the console', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    open({ ...memoryStorage(), setItem: full }, { onError: undefined }).store.setState({ n: 1 })
    expect(logged.mock.calls[0][0].message).toMatch(/persist "app" cannot write.*quota/)
  })

  test('after a failed read, nothing is saved until a read succeeds', async () => {
    const storage = slowStorage(textOf({ n: 0, stored: true }))
    const { store } = open(storage)
    await storage.step(new Error('busy'))
    await store.persist.ready
    expect(store.persist.status.getState()).toMatchObject({
      loaded: false,
      error: { kind: 'read' },
    })
    store.setState({ n: 1 })
    await storage.step(new Error('busy'))
    expect(storage.pending).toEqual([])
    void store.persist.flush()
    await storage.drain()
    expect(savedIn(storage.disk)).toEqual({ n: 1, stored: true })
  })

  test.each([
    [{ user: { save() {} } }, 'state.user.save'],
    [{ rows: [new (class Row {})()] }, 'state.rows[0]'],
    [{ byId: new Map([['a', Symbol()]]) }, 'state.byId.get("a")'],
  ])('a value that cannot be saved is reported with its path', async (state, path) => {
    const storage = memoryStorage(textOf({ n: 1 }))
    const { store, onError } = open(storage)
    store.setState(state)
    expect(onError.mock.calls[0][0].message).toContain(path)
    await expect(store.persist.flush()).rejects.toMatchObject({ kind: 'unserializable' })
    expect(savedIn(storage)).toEqual({ n: 1 })
  })

  test('a `pick` that throws does not throw from the write', () => {
    const { store, onError } = open(memoryStorage(), { pick: (s) => s.n.toFixed() })
    store.setState({})
    expect(onError.mock.calls[0][0].kind).toBe('unserializable')
  })

  test.each([
    ['has no methods', {}, /no getItem method/],
    ['is null', null, /no getItem method/],
    ['gives objects', { getItem: () => ({}), setItem: full }, /must give a string/],
  ])('a storage that %s is reported', (_, storage, message) => {
    const { store, onError } = open(storage)
    store.setState({ n: 1 })
    expect(onError.mock.calls).toEqual([[expect.objectContaining({ kind: 'read' })]])
    expect(onError.mock.calls[0][0].message).toMatch(message)
  })

  test("a server's global localStorage is never used, and nothing is logged", () => {
    const shared = memoryStorage(textOf({ n: 9 }))
    vi.stubGlobal('localStorage', shared)
    vi.stubGlobal('window', globalThis)
    const logged = vi.spyOn(console, 'error')
    const { store } = open(undefined, { onError: undefined, sync: true })
    expect(store.getState()).toEqual({ n: 0 })
    store.setState({ n: 1 })
    expect(shared.writes).toEqual([])
    expect(logged).not.toHaveBeenCalled()
    expect(store.persist.status.getState().error.message).toMatch(/Only a browser has localStorage/)
  })
})
