import { readFileSync } from 'node:fs'
import { Store } from 'keelstate'
import { persist } from 'keelstate/middleware'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { KEY, memoryStorage, savedIn, settle, slowStorage, textOf } from '../support/storage.ts'

const DAY = 86_400_000
const frozen = readFileSync(new URL('../fixtures/saved-at.txt', import.meta.url), 'utf8')
const open = (storage, options = {}) =>
  new Store({ n: 0 }).with(persist({ key: KEY, storage, maxAge: 60, ...options }))

beforeEach(() => void vi.useFakeTimers({ now: DAY }))
afterEach(() => void vi.useRealTimers())

test('the frozen text is what is written, and is loaded with no `maxAge` too', () => {
  const storage = memoryStorage()
  open(storage).setState({ n: 5 })
  expect(storage.getItem(KEY)).toBe(frozen)
  vi.advanceTimersByTime(DAY)
  expect(savedIn(storage)).toEqual({ n: 5 })
})

test('the age runs from the last save, and a load or a flush with no edit is none', async () => {
  const storage = memoryStorage(frozen)
  vi.advanceTimersByTime(59_000)
  open(storage).setState(({ n }) => ({ n: n + 1 }))
  vi.advanceTimersByTime(59_000)
  const store = open(storage)
  await store.persist.flush()
  expect(store.getState()).toEqual({ n: 6 })
  vi.advanceTimersByTime(2000)
  expect(open(storage).getState()).toEqual({ n: 0 })
  expect(storage.items.size).toBe(0)
})

test('old data is removed from a slow storage, unmigrated and with no error', async () => {
  const storage = slowStorage(frozen)
  const migrate = [vi.fn()]
  vi.advanceTimersByTime(DAY)
  const store = open(storage, { migrate })
  await storage.drain()
  expect(store.persist.status.getState()).toEqual({ loaded: true, unsaved: false })
  expect([storage.disk.items.size, migrate[0].mock.calls]).toEqual([0, []])
})

test.each([textOf({ n: 5 }), '{"state":{"n":5},"version":0}'])(
  'data with no time is loaded, and its age starts now: %s',
  async (text) => {
    const storage = memoryStorage(text)
    expect(open(storage).getState()).toEqual({ n: 5 })
    await settle()
    expect(storage.getItem(KEY)).toBe(frozen)
  },
)

test('old data that cannot be removed is not loaded, and stops no save', () => {
  const storage = memoryStorage(frozen)
  storage.removeItem = () => {
    throw new Error('no')
  }
  vi.advanceTimersByTime(DAY)
  open(storage).setState(({ n }) => ({ n: n + 1 }))
  expect(savedIn(storage)).toEqual({ n: 1 })
})

test('data of a newer version is left to that version', () => {
  const storage = memoryStorage(frozen.replace('"version":0', '"version":1'))
  vi.advanceTimersByTime(DAY)
  expect(open(storage, { onError() {} }).persist.status.getState().error.kind).toBe('newer')
  expect(storage.items.size).toBe(1)
})

test.each([0, -1, NaN, '60'])('a `maxAge` of %o is refused', (maxAge) => {
  expect(() => open(memoryStorage(), { maxAge })).toThrow(/maxAge must be seconds above 0/)
})
