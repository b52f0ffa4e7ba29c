import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { enableMapSet, produce } from 'immer'
import { byId, focus, newStoreDef, setPartial, Store } from 'keelstate'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

let warnings: string[]
beforeEach(() => {
  warnings = []
  vi.spyOn(console, 'warn').mockImplementation((text) => void warnings.push(text))
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
})

const paths = () => warnings.map((text) => /changed in place, at (.*?)\. /.exec(text)?.[1])
const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, done: false, tags: [] }))
const open = (length = 3) =>
  new Store({
    name: '',
    n: 0,
    ids: new Set(),
    byKey: new Map([['a', { n: 0 }]]),
    at: new Date(0),
    user: { address: { city: '' } },
    rows: rowsOf(length),
  })

describe('data changed in place', () => {
  const mistakes = {
    ids: (s, n) => ({ ...s, ids: new Set(s.ids.add(n)) }),
    rows: (s, n) => (s.rows.push({ id: -n }), { ...s, rows: [...s.rows] }),
    'rows[2].done': (s, n) => ((s.rows[2].done = n), { ...s, rows: [...s.rows] }),
    byKey: (s, n) => ({ ...s, byKey: new Map(s.byKey.set(n, {})) }),
    'byKey.a.n': (s, n) => ((s.byKey.get('a').n = n), { ...s, byKey: new Map(s.byKey) }),
    at: (s, n) => ({ ...s, at: new Date(s.at.setTime(n)) }),
    n: (s) => (s.n++, s),
    'user.extra': (s, n) => ((s.user.extra = n), s),
  }

  test.each(Object.entries(mistakes))('at %s is reported once, at that write', (path, mistake) => {
    for (const length of [3, 2000]) {
      warnings = []
      const store = open(length)
      for (const n of [1, 2, 3]) {
        store.setState((state) => mistake(state, n))
        expect(paths()).toEqual([path])
      }
    }
  })

  test('between writes, as by v-model, is reported at the next write', () => {
    const store = open()
    store.getState().name = 'typed'
    setPartial(store, { n: 1 })
    store.getState().user.address.city = 'typed'
    setPartial(store, { n: 2 })
    expect(paths()).toEqual(['name', 'user.address.city'])
  })

  test('is found in the last of many rows, and the same mistake in other rows is not repeated', () => {
    const store = open(2000)
    for (const index of [1999, 5]) {
      store.getState().rows[index].done = true
      setPartial(store, ({ rows }) => ({ rows: [...rows] }))
    }
    expect(paths()).toEqual(['rows[1999].done'])
  })

  test('is found in one of many rows by a write that adds another', () => {
    setPartial(open(5000), ({ rows }) => {
      rows[3000].done = true
      return { rows: [...rows, { id: 5000 }] }
    })
    expect(paths()).toEqual(['rows[3000].done'])
  })

  test('is found in time among many rows, also if each write changes another row', () => {
    const store = open(2000)
    store.getState().rows[1234].done = true
    for (let n = 0; n < 20; n++) focus(store, 'rows', 0, 'done').setState(n)
    expect(paths()).toEqual(['rows[1234].done'])
  })

  test.each([1999, byId(1999)])("is found in what a focus's updater hands back", (step) => {
    focus(open(2000), 'rows', step, 'tags').setState((tags) => (tags.push('a'), tags))
    expect(paths()).toEqual(['rows[1999].tags'])
  })

  test('is found in a store with getters, and in the data of another realm', () => {
    const store = newStoreDef({
      derivations: { getSize: { selectors: [(s) => s.ids], evaluator: (ids) => ids.size } },
    })({ ids: runInNewContext('new Set()') })
    setPartial(store, (state) => ({ ids: new Set(state.ids.add(state.getSize())) }))
    expect(paths()).toEqual(['ids'])
  })

  test('is not frozen, and the write goes through', () => {
    const store = open()
    store.setState((state) => mistakes.ids(state, 1))
    expect([...store.getState().ids]).toEqual([1])
    expect(Object.isFrozen(store.getState())).toBe(false)
  })
})

test('any immutable writes are silent, and a change in place after them is reported', () => {
  const edits = [
    (rows, at) => rows.filter((_, index) => index !== at),
    (rows, at) => [...rows.slice(0, at), { tags: [] }, ...rows.slice(at)],
    (rows, at) => rows.map((row, index) => (index === at ? { tags: [...row.tags, {}] } : row)),
    (rows, at) => rows.map((row, index) => (index === at ? { tags: rows[0].tags } : row)),
    (rows) => [...rows].reverse(),
    (rows) => structuredClone(rows),
    (rows, at, earlier) => earlier[at % earlier.length],
  ]
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(5)))
  const property = fc.property(steps, fc.nat(), (writes, victim) => {
    warnings = []
    const store = new Store({ rows: rowsOf(3) })
    const earlier = []
    for (const [edit, at] of writes) {
      earlier.push(store.getState().rows)
      setPartial(store, ({ rows }) => ({ rows: edit(rows, at, earlier) }))
    }
    expect(warnings).toEqual([])
    const { rows } = store.getState()
    ;(rows[victim % rows.length]?.tags ?? rows).push('in place')
    setPartial(store, { other: 1 })
    expect(warnings).toHaveLength(1)
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})

describe('there is no warning', () => {
  afterEach(() => expect(warnings).toEqual([]))

  test('for symbol keys, class instances, accessors and the elements of a framework', () => {
    const get = vi.fn(() => [])
    const state = {
      row: {},
      timer: new (class Timer {
        ticks = 0
      })(),
      cache: new (class Cache extends Map {})(),
      computed: Object.defineProperty({}, 'list', { get, enumerable: true }),
      element: { $$typeof: Symbol.for('react.element'), _store: { validated: 0 } },
    }
    const store = new Store(state)
    state.row[Symbol('form')] = 1
    state.timer.ticks++
    state.cache.set(1, 1)
    state.element._store.validated++
    store.setState({ ...state })
    expect(get).not.toHaveBeenCalled()
  })

  test('for Immer, focuses, sorting a copy and going back to an earlier state', () => {
    enableMapSet()
    const store = open()
    store.setState(produce((draft) => void draft.ids.add(draft.rows.push({ id: 9 }))))
    focus(store, 'rows', 1, 'done').setState(true)
    setPartial(store, ({ rows }) => ({ rows: [...rows].reverse() }))
    store.setState(store.getInitialState())
    store.setState((state) => state)
  })

  test('for a change that was taken back, even if that reordered the fields', () => {
    const store = new Store({ a: 1, b: NaN })
    const state = store.getState()
    delete state.a
    Object.assign(state, { a: 1, c: undefined })
    store.setState({ a: 2, b: 2 })
  })

  test('for an object that was changed while it was out of the state', () => {
    const row = { n: 0 }
    const store = new Store([row])
    store.setState([])
    row.n++
    store.setState([row])
    store.setState([row, {}])
  })

  test('for undefined, cycles, long chains and data that cannot be read', () => {
    const ring = { self: {} }
    ring.self = ring
    let chain = {}
    for (let length = 0; length < 20_000; length++) chain = { chain }
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const store = new Store(undefined)
    for (const state of [ring, chain, null, { proxy }, Array(2 ** 32 - 1), undefined]) {
      store.setState(state)
      expect(store.getState() === state).toBe(true)
    }
  })

  test.each([
    ['in production', () => vi.stubEnv('NODE_ENV', 'production')],
    ['with no `process`', () => vi.stubGlobal('process', undefined)],
  ])('%s', (_, arrange) => {
    arrange()
    const store = open()
    store.setState((state) => (state.n++, state))
    store.setState(async (state) => state)
    vi.unstubAllGlobals()
  })
})

describe('an async updater', () => {
  const expectOneWarning = () =>
    expect(warnings).toEqual([expect.stringMatching(/returned a promise.*Await first/)])

  test('is warned of, and its promise becomes the state', () => {
    const store = new Store(0)
    store.setState(async (count) => count + 1)
    expect(store.getState()).toBeInstanceOf(Promise)
    expectOneWarning()
  })

  test('is warned of by setPartial, which commits nothing', () => {
    const store = new Store({ n: 0 })
    expect(() => setPartial(store, async () => ({ n: 1 }))).toThrow(/not a plain object/)
    expect(store.getState()).toEqual({ n: 0 })
    expectOneWarning()
  })

  test('is not what a promise passed as it is, chained or put back is taken for', () => {
    const store = new Store(null)
    store.setState(Promise.resolve(1))
    store.setState((promise) => promise.then((n) => n + 1))
    const chained = store.getState()
    store.setState(null)
    store.setState(() => chained, { origin: 'history', isTrusted: true })
    expect(warnings).toEqual([])
  })
})
