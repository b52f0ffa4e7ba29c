import { Store as IlokestoStore } from '@ilokesto/store'
import { produce } from 'immer'
import {
  byId,
  combine,
  derive,
  focus,
  newStoreDef,
  optimistic,
  readonlyView,
  Store,
} from 'keelstate'
import { debounce, history, persist, persistJson, throttle, validate } from 'keelstate/middleware'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createStore } from 'zustand/vanilla'
import { memoryStorage, pretendServer, record, settle, track } from './async-support.ts'
import { survivors } from './garbage.ts'

afterEach(() => vi.restoreAllMocks())

const add = (item) => (state) => ({ ...state, items: [...state.items, item] })
const text = ({ items }) => items.join('')
const noX = {
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (value) =>
      value.items.includes('x') ? { issues: [{ message: 'no x' }] } : { value },
  },
}

function setUp(store = new Store({ items: [] })) {
  const { call, calls } = pretendServer()
  const shown = optimistic(store)
  const { seen } = record(shown, text)
  const run = (item, confirm) => track(shown.run(add(item), call, confirm))
  const finish = (index, how, result) => {
    calls[index][how](result)
    return settle()
  }
  return { store, shown, seen, calls, call, run, finish }
}

test("an update shows at once, and gives way to the server's version with no gap", async () => {
  const { store, shown, seen, run, finish } = setUp()
  const both = record(combine([shown, shown.pending], (state, count) => text(state) + count))
  const outcome = run('a', (state, saved) => add(saved)(state))
  expect(store.getState().items).toEqual([])
  await finish(0, 'resolve', 'A')
  expect([seen, both.seen]).toEqual([
    ['a', 'A'],
    ['a1', 'A0'],
  ])
  expect(outcome).toEqual({ status: 'resolved', value: 'A' })
  expect(shown.getState()).toBe(store.getState())
})

test('writes follow the order of the calls, and a failure takes back only its own', async () => {
  const { store, seen, run, finish } = setUp()
  const outcomes = [run('a'), run('b'), run('c')]
  await finish(2, 'resolve')
  expect([text(store.getState()), outcomes[2].status]).toEqual(['', 'pending'])
  await finish(1, 'reject', 'down')
  expect([seen.at(-1), outcomes[1].error]).toEqual(['ac', 'down'])
  await finish(0, 'resolve')
  expect(text(store.getState())).toBe('ac')
})

test('getters answer for the shown state, also inside a later update', () => {
  const { shown, run, call } = setUp(
    newStoreDef({ derivations: { getCount: derive([(s) => s.items], (items) => items.length) } })({
      items: [],
    }),
  )
  void shown.run(() => ({ items: ['a'] }), call)
  void shown.run(
    produce((draft) => void draft.items.push(draft.getCount())),
    call,
  )
  run('b')
  const { getCount } = shown.getState()
  expect([text(shown.getState()), getCount()]).toEqual(['a1b', 3])
})

test('an update that throws later is left out, and one that throws at once is never sent', async () => {
  const { store, shown, run, call, calls } = setUp(new Store({ items: ['a'] }))
  const shout = ({ items: [first, ...rest] }) => ({ items: [first.toUpperCase(), ...rest] })
  void shown.run(shout, call)
  store.setState({ items: [] })
  await expect(shown.run(shout, call)).rejects.toThrow(TypeError)
  run('b')
  expect([text(shown.getState()), shown.pending.getState(), calls.length]).toEqual(['b', 2, 2])
})

test('a send or a confirm that throws takes its update back', async () => {
  const { shown, run, finish } = setUp()
  const fail = () => {
    throw 'no'
  }
  const outcomes = [track(shown.run(add('a'), fail)), run('b', fail), run('c')]
  await finish(1, 'resolve')
  await finish(0, 'resolve')
  expect(outcomes.map(({ error }) => error)).toEqual(['no', 'no', undefined])
  expect(text(shown.getState())).toBe('c')
})

test.each([
  ['ours', () => new Store({ items: [] })],
  ["zustand's", () => createStore(() => ({ items: [] }))],
  ["@ilokesto/store's", () => new IlokestoStore({ items: [] })],
])("a listener's error fails no run (%s)", async (_name, make) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { store, shown, run, finish } = setUp(make())
  shown.subscribe(() => {
    throw 'listener'
  })
  const outcome = run('a')
  await finish(0, 'resolve')
  expect([outcome.status, text(store.getState())]).toEqual(['resolved', 'a'])
  expect(error.mock.calls).toEqual([['listener'], ['listener']])
})

describe('with plugins', () => {
  test.each([debounce, throttle])('a confirmed write is not held by %o', async (delay) => {
    const { store, seen, run, finish } = setUp(new Store({ items: [] }).with(delay(1e6)))
    run('a')
    run('b')
    await finish(1, 'resolve')
    await finish(0, 'resolve')
    expect([...new Set(seen), text(store.getState())]).toEqual(['a', 'ab', 'ab'])
    store.dispose()
  })

  test.each([
    ['throws', (store) => store.with(validate(noX))],
    ['has onInvalid', (store) => store.with(validate(noX, { onInvalid() {} }))],
    ['is behind debounce', (store) => store.with(validate(noX)).with(debounce(1))],
  ])('a refusal rejects, when validate %s', async (_name, extend) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const store = extend(new Store({ items: [] }))
    const { shown, run, finish } = setUp(store)
    const outcomes = [
      run('x'),
      run('b'),
      track(
        optimistic(focus(store, 'items')).run(
          () => ['x'],
          () => {},
        ),
      ),
    ]
    await finish(0, 'resolve')
    expect(text(shown.getState())).toBe('b')
    expect(outcomes.map(({ error }) => error?.issues[0].message)).toEqual([
      'no x',
      undefined,
      'no x',
    ])
  })

  test('a write that middleware drops rejects', async () => {
    const { store, run, finish } = setUp()
    store.pushMiddleware(() => {})
    const outcome = run('a')
    await finish(0, 'resolve')
    expect(outcome.error.message).toMatch(/write dropped/)
  })

  test('saving and undo see only confirmed writes', async () => {
    const storage = memoryStorage()
    const { store, shown, run, finish } = setUp(
      new Store({ items: [] }).with(history()).with(persistJson({ key: 'cart', storage })),
    )
    run('first')
    run('second')
    await finish(0, 'resolve')
    await store.persist.flush()
    expect(storage.texts.get('cart')).toMatch(/\["first"\]/)
    store.history.undo()
    expect([text(store.getState()), text(shown.getState())]).toEqual(['', 'second'])
  })

  describe.each([persist, persistJson])('%o', (plugin) => {
    test.each([
      ['a sign-out', 'ada', (store) => store.persist.reset()],
      ['a change of key', 'ada', (_store, key) => key.setState('bob')],
      ['the first key', null, (_store, key) => key.setState('bob')],
    ])('%s drops and aborts all that are pending', async (_name, first, leave) => {
      const storage = memoryStorage()
      const key = new Store(first)
      const { store, shown, calls, call, run, finish } = setUp(
        new Store({ items: [] }).with(plugin({ key, storage })),
      )
      const outcomes = [run('secret'), run('secret')]
      // Nobody awaits this one, and nothing may reject unhandled.
      void optimistic(focus(store, 'items')).run(() => ['secret'], call)
      await finish(1, 'resolve')
      await leave(store, key)
      expect([text(shown.getState()), shown.pending.getState()]).toEqual(['', 0])
      expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, true, true])
      await finish(0, 'resolve')
      await finish(2, 'resolve')
      expect(outcomes.map(({ error }) => error.name)).toEqual(['AbortError', 'AbortError'])
      expect(JSON.stringify([store.getState(), ...storage.texts])).not.toMatch(/secret/)
    })

    test("a run in the batch that changed the key is the new user's", async () => {
      const key = new Store('ada')
      const { store, run, finish } = setUp(
        new Store({ items: [] }).with(plugin({ key, storage: memoryStorage() })),
      )
      run('a')
      key.batch(() => {
        key.setState('bob')
        run('b')
      })
      await finish(0, 'resolve')
      await finish(1, 'resolve')
      expect(text(store.getState())).toBe('b')
    })
  })

  test("any plugin's reset drops them too", () => {
    const { store, shown, run } = setUp()
    run('a')
    store.setState({ items: [] }, { origin: 'sync', isReset: true })
    expect(shown.pending.getState()).toBe(0)
  })
})

test('a focus of it wakes only for its own row', async () => {
  const { call, calls } = pretendServer()
  const shown = optimistic(new Store([{ id: 1 }, { id: 2 }]))
  const rows = [1, 2].map((id) => record(focus(shown, byId(id), 'done')))
  track(shown.run(([first, second]) => [{ ...first, done: true }, second], call))
  calls[0].reject()
  await settle()
  expect(rows.map(({ seen }) => seen)).toEqual([[true, undefined], []])
})

test('a write under 100 pending updates calls each once, however many listen', () => {
  const { store, shown, call } = setUp()
  const update = vi.fn(add('a'))
  for (let count = 0; count < 100; count++) void shown.run(update, call)
  record(shown)
  record(focus(shown, 'items'))
  update.mockClear()
  store.setState({ items: ['b'] })
  expect(update).toHaveBeenCalledTimes(100)
})

test('bad arguments get an error, and nothing is sent', async () => {
  const { shown, call, calls } = setUp()
  expect(() => optimistic()).toThrow(/not a store/)
  expect(() => optimistic(readonlyView(new Store(0)))).toThrow(/read-only store/)
  expect(() => shown.run({ items: [] }, call)).toThrow(/not a function \(update\)/)
  expect(() => shown.run(add('a'), Promise.resolve())).toThrow(/not a function \(send\)/)
  expect(() => shown.run(add('a'), call, null)).toThrow(/not a function \(confirm\)/)
  await expect(shown.run(async (state) => state, call)).rejects.toThrow(/async result \(update\)/)
  expect([calls.length, shown.pending.getState()]).toEqual([0, 0])
})

test('with nothing pending it is collected, while the real store lives on', async () => {
  const store = new Store({ items: [] }).with(persist({ key: 'cart', storage: memoryStorage() }))
  async function use() {
    const shown = optimistic(store)
    await shown.run(add('a'), () => {})
    return new WeakRef(shown.run)
  }
  expect(await survivors([await use()])).toEqual([])
  expect(text(store.getState())).toBe('a')
})
