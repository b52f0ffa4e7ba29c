import { QueryClient, QueryObserver } from '@tanstack/query-core'
import { combine, derive, focus, newStoreDef, readonlyView, resource, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { debounce, history } from 'keelstate/middleware'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createStore } from 'zustand/vanilla'
import { pretendServer, record, settle, track } from './async-support.ts'
import { survivors } from './garbage.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

function setUp(initial = 'a', options = {}) {
  const server = pretendServer()
  const key = new Store(initial)
  return { ...server, key, results: resource(key, server.call, options) }
}

async function answer(call, value) {
  call.resolve(value)
  await settle()
}

const state = (status, value, latest, error) => ({ status, value, latest, error })

describe('the state', () => {
  test('value belongs to the current key, and latest to any', async () => {
    const { key, results, calls } = setUp()
    const { seen } = record(results)
    expect(results.getState()).toEqual(state('loading'))
    await answer(calls[0], 'A')
    key.setState('b')
    await answer(calls[1], 'B')
    key.setState(null)
    key.setState('c')
    expect(seen).toEqual([
      state('ready', 'A', 'A'),
      state('loading', undefined, 'A'),
      state('ready', 'B', 'B'),
      state('idle'),
      state('loading'),
    ])
  })

  test.each([0, '', false])('%j is a key, and undefined is an answer', async (falsy) => {
    const results = resource(new Store(falsy), () => undefined)
    await results.ready()
    expect(results.getState()).toEqual(state('ready'))
  })

  test('an equal key changes nothing, even if it has getters', async () => {
    const key = newStoreDef({ derivations: { getSize: derive([(s) => s.tags], (t) => t.length) } })(
      { tags: ['a'] },
    )
    const loader = vi.fn((filter) => filter.getSize())
    const results = resource(key, loader)
    const { seen } = record(results)
    const ready = results.ready()
    key.setState({ tags: ['a'] })
    expect(await ready).toBe(1)
    key.setState({ tags: ['a'] })
    expect([seen.length, loader.mock.calls.length]).toEqual([1, 1])
    expect(results.ready()).toBe(ready)
  })

  test("an earlier listener of the key never sees the last key's value", async () => {
    const { key, results, calls } = setUp()
    const { seen } = record(key, () => results.getState().value)
    record(results)
    await answer(calls[0], 'A')
    key.setState('b')
    expect(seen).toEqual([undefined])
  })

  test('a reload keeps the value, also when it fails', async () => {
    const { results, calls } = setUp()
    const { seen } = record(results)
    await answer(calls[0], 'A')
    results.reload()
    calls[1].reject('down')
    await settle()
    results.reload()
    expect(seen.slice(1)).toEqual([
      state('loading', 'A', 'A'),
      state('failed', 'A', 'A', 'down'),
      state('loading', 'A', 'A'),
    ])
  })

  test('a loader may throw at once, and may throw undefined', async () => {
    const results = resource(() => {
      throw undefined
    })
    await expect(results.ready()).rejects.toBeUndefined()
    expect(results.getState()).toEqual(state('failed'))
  })

  test('a sign-out while nobody listens clears latest', async () => {
    const session = new Store({ user: 'ada' })
    const orders = resource(focus(session, 'user'), (user) => `orders of ${user}`)
    await orders.ready()
    session.setState({ user: 'bob' })
    expect(orders.getState().latest).toBe('orders of ada')
    session.setState({ user: null })
    session.setState({ user: 'cy' })
    expect(orders.getState()).toEqual(state('loading'))
  })

  test('after a long absence it stops following the key, and keeps latest from other keys', async () => {
    const session = new Store({ user: 'ada' })
    const toKey = vi.fn(({ user }) => user)
    const orders = resource(combine([session], toKey), (user) => `orders of ${user}`)
    const pass = (user) => {
      for (let count = 0; count < 200; count++) session.setState({ user })
    }
    await orders.ready()
    pass('ada')
    expect(toKey.mock.calls.length).toBeLessThan(110)
    expect(orders.getState()).toEqual(state('ready', 'orders of ada', 'orders of ada'))
    const { stop } = record(orders)
    pass('bob')
    expect(orders.getState().latest).toBe('orders of ada')
    stop()
    for (const user of ['bob', null, 'cy']) pass(user)
    expect(orders.getState()).toEqual(state('loading'))
    record(orders)
    expect(orders.getState()).toEqual(state('loading'))
  })

  test("with another library's store as the key, a change that nobody heard clears latest", async () => {
    const user = createStore(() => 'ada')
    const orders = resource(user, (name) => `orders of ${name}`)
    const ready = orders.ready()
    await ready
    expect(orders.ready()).toBe(ready)
    const { stop } = record(orders)
    user.setState('bob')
    expect(orders.getState().latest).toBe('orders of ada')
    stop()
    user.setState(null)
    user.setState('cy')
    expect(orders.getState()).toEqual(state('loading'))
  })

  test('undoing the key loads the earlier one, and no status is undone', async () => {
    const key = new Store('a').with(history())
    const results = resource(key, (text) => text.toUpperCase())
    record(results)
    key.setState('b')
    await settle()
    key.history.undo()
    await settle()
    expect(results.getState()).toEqual(state('ready', 'A', 'A'))
  })

  test('a server renders a resource that no request owns as loading', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const results = resource(() => 'secret')
    await results.ready()
    expect(getServerState(results)).toEqual(state('loading'))
    expect(results.getInitialState()).toEqual(state('loading'))
  })
})

describe('when it loads', () => {
  test('reading and reloading load nothing while nobody listens', async () => {
    const { key, results, calls } = setUp()
    results.getState()
    results.reload()
    key.setState('b')
    await settle()
    expect(calls).toEqual([])
  })

  test.each([
    ['focus', (results) => focus(results, 'value')],
    ['combine', (results) => combine([results], ({ value }) => value)],
    ['both', (results) => combine([focus(results, 'value')], (value) => value)],
    ['readonlyView', (results) => focus(readonlyView(results), 'value')],
  ])('a listener through %s counts', async (_name, wrap) => {
    const { key, results, calls } = setUp()
    const { seen, stop } = record(wrap(results))
    await answer(calls[0], 'A')
    key.setState('b')
    stop()
    await settle()
    expect(seen).toEqual(['A', undefined])
    expect(calls[1].signal.aborted).toBe(true)
  })

  test('a listener that returns at once keeps the load', async () => {
    const { results, calls } = setUp()
    const { stop } = record(results)
    stop()
    stop()
    record(results)
    await settle()
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false])
  })

  test('wait delays a changed key, and neither the first load nor a reload', async () => {
    vi.useFakeTimers()
    const { key, results, calls, keys } = setUp('a', { wait: 200 })
    const { stop } = record(results)
    key.setState('b')
    expect(calls[0].signal.aborted).toBe(true)
    vi.advanceTimersByTime(199)
    key.setState('c')
    vi.advanceTimersByTime(199)
    expect(keys()).toEqual(['a'])
    vi.advanceTimersByTime(1)
    key.setState('d')
    results.reload()
    expect(keys()).toEqual(['a', 'c', 'd'])
    key.setState('e')
    stop()
    await settle()
    expect(vi.getTimerCount()).toBe(0)
  })

  test("the key may be debounced, or another library's store", async () => {
    vi.useFakeTimers()
    const { call, keys } = pretendServer()
    const slow = new Store('a').with(debounce(10))
    const foreign = createStore(() => 'x')
    record(resource(slow, call))
    record(resource(foreign, call))
    slow.setState('b')
    slow.setState('c')
    foreign.setState('y')
    vi.advanceTimersByTime(10)
    expect(keys()).toEqual(['a', 'x', 'y', 'c'])
  })

  test('one resource may be the key of another, and both rest together', async () => {
    const { key, results: user, calls } = setUp()
    const orders = resource(focus(user, 'value'), (name) => `orders of ${name}`)
    const { stop } = record(orders)
    expect(orders.getState().status).toBe('idle')
    await answer(calls[0], 'Ada')
    expect(orders.getState().value).toBe('orders of Ada')
    stop()
    key.setState('b')
    await settle()
    expect(calls).toHaveLength(1)
  })

  test('a listener may change the key or reload', async () => {
    const { key, results, calls, keys } = setUp()
    results.subscribe(() => {
      const { status, value } = results.getState()
      if (status === 'failed') results.reload()
      if (value === 'A') key.setState('b')
    })
    calls[0].reject('down')
    await settle()
    await answer(calls[1], 'A')
    await answer(calls[2], 'B')
    expect(keys()).toEqual(['a', 'a', 'b'])
    expect(results.getState().value).toBe('B')
  })

  test("a listener's error is logged, and is no failure of the load", async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { results, calls } = setUp()
    results.subscribe(() => {
      throw 'listener'
    })
    const ready = results.ready()
    await answer(calls[0], 'A')
    expect(await ready).toBe('A')
    expect(error.mock.calls).toEqual([['listener']])
  })

  test('a key that throws reaches readers, and the resource recovers', async () => {
    const source = new Store({ id: 1 })
    const { call, calls } = pretendServer()
    const results = resource(
      combine([source], ({ id }) => id),
      call,
    )
    const ready = results.ready()
    source.setState(null)
    await expect(ready).rejects.toThrow(TypeError)
    expect(results.getState).toThrow(TypeError)
    await expect(results.ready()).rejects.toThrow(TypeError)
    source.setState({ id: 2 })
    const again = results.ready()
    await answer(calls[1], 'two')
    expect(await again).toBe('two')
  })
})

describe('ready', () => {
  test('follows the key, and is one promise until there is something new', async () => {
    const { key, results, calls } = setUp()
    const first = results.ready()
    key.setState('b')
    expect(results.ready()).toBe(first)
    await answer(calls[0], 'A')
    await answer(calls[1], 'B')
    expect(await first).toBe('B')
    expect(results.ready()).toBe(first)
    results.reload()
    expect(track(results.ready())).toEqual({ status: 'pending' })
    expect(results.ready()).not.toBe(first)
  })

  test('gives undefined when there is no key, and does not wait for ever', async () => {
    const { key, results, calls } = setUp()
    const ready = results.ready()
    key.setState(null)
    expect(await ready).toBeUndefined()
    expect(results.ready()).toBe(ready)
    expect(calls[0].signal.aborted).toBe(true)
  })
})

test.each([
  [() => resource(), /not a function \(loader\)/],
  [() => resource(Promise.resolve()), /not a function \(loader\)/],
  [() => resource(new Store(1)), /not a function \(loader\)/],
  [() => resource(new Store(1), { wait: 1 }), /not a function \(loader\)/],
  [() => resource(() => 1, new Store(1)), /not a store \(key of resource\)/],
  [() => resource('key', () => 1), /not a store \(key of resource\)/],
  [
    () =>
      resource(
        () => 'key',
        () => 1,
      ),
    /not a store \(key of resource\)/,
  ],
  [() => resource(new Store(1), () => 1, 200), /bad wait/],
  ...[-1, NaN, Infinity, '5'].map((wait) => [
    () => resource(new Store(1), () => 1, { wait }),
    /bad wait/,
  ]),
  [() => resource(() => 1).subscribe(), /not a function \(listener\)/],
])('a bad argument gets an error: %s', (make, message) => {
  expect(make).toThrow(message)
})

test('a resource that nobody uses is collected with its value, while its key lives on', async () => {
  const key = new Store('a')
  async function use(work) {
    const value = {}
    const loader = () => value
    const results = resource(
      combine([key], (text) => text),
      loader,
    )
    await work(results)
    return [results, loader, value].map((each) => new WeakRef(each))
  }
  const references = [
    ...(await use((results) => results.getState())),
    ...(await use((results) => results.ready())),
    ...(await use((results) => record(results).stop())),
  ]
  expect(await survivors(references)).toEqual([])
  key.setState(null)
})

test("TanStack Query's observer is a store, with the guide's wrapper", async () => {
  const client = new QueryClient()
  const observer = new QueryObserver(client, { queryKey: ['port'], queryFn: async () => 'Bergen' })
  const port = { getState: () => observer.getCurrentResult(), subscribe: observer.subscribe }
  const { seen, stop } = record(focus(port, 'data'))
  await expect.poll(() => seen).toEqual(['Bergen'])
  client.setQueryData(['port'], 'Oslo')
  await expect.poll(() => seen).toEqual(['Bergen', 'Oslo'])
  stop()
  expect(observer.hasListeners()).toBe(false)
  client.clear()
})
