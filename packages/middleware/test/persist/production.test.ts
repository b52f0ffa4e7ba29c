import { Store } from 'keelstate'
import { persist } from 'keelstate/middleware'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { allText, KEY, memoryStorage, plugins } from '../support/storage.ts'

const STORED = '{"state":{"n":5},"version":0}'

beforeEach(() => {
  vi.stubEnv('NODE_ENV', 'production')
})

afterEach(() => {
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
})

describe.each(plugins)('%s, in production', (_, plugin) => {
  function setUp(options) {
    const storage = memoryStorage(STORED)
    const onError = vi.fn()
    const open = () => new Store({ n: 0 }).with(plugin({ key: KEY, storage, onError, ...options }))
    return { storage, open, kinds: () => onError.mock.calls.map(([error]) => error.kind) }
  }

  test.each([
    [{ migrate: (old, version) => [old, version] }],
    [{ migrate: { 0: (old) => old }, version: 1 }],
    ...[1.5, -1, NaN, '1', null].map((version) => [{ version }]),
    ...['', undefined, 7, {}].map((key) => [{ key }]),
  ])('refuses %o, under which saved data would not be found', (options) => {
    const { storage, open } = setUp(options)
    expect(open).toThrow(/^keelstate: bad (migrate or version|key)/)
    expect([...storage.items]).toEqual([[KEY, STORED]])
  })

  test('refuses a second plugin, which would put the first out of the reach of `reset`', () => {
    const store = setUp({}).open()
    expect(() => store.with(plugin({ key: 'other', storage: memoryStorage() }))).toThrow(/twice/)
  })

  test.each([[{ pick: ['n'] }], [{ merge: true }]])('reports %o, and loses no text', (options) => {
    const { storage, open, kinds } = setUp(options)
    open().setState({ n: 1 })
    expect(kinds()).not.toEqual([])
    expect(allText(storage)).toContain(STORED)
  })

  test('writes nothing to a storage that gives objects, as those of zustand do', () => {
    const setItem = vi.fn()
    const { open, kinds } = setUp({ storage: { getItem: () => JSON.parse(STORED), setItem } })
    open().setState({ n: 1 })
    expect([kinds(), setItem.mock.calls]).toEqual([['read'], []])
  })

  test.each([{}, { maxAge: 60 }])('does not take a `null` storage for none (%o)', (options) => {
    const localStorage = memoryStorage()
    vi.stubGlobal('window', { localStorage })
    vi.stubGlobal('document', {})
    const { open, kinds } = setUp({ ...options, storage: null })
    const store = open()
    store.setState({ n: 1 })
    store.dispose()
    expect([kinds(), localStorage.writes]).toEqual([['read'], []])
  })
})

test.each([-1, 0, NaN])('persist refuses a `maxAge` of %s in production', (maxAge) => {
  const plugin = persist({ key: KEY, storage: memoryStorage(), maxAge })
  expect(() => new Store(0).with(plugin)).toThrow(/maxAge/)
})
