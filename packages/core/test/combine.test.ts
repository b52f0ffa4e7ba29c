import { byId, combine, focus, hydrate, readonlyView, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { legacy_createStore } from 'redux'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createStore as createZustandStore } from 'zustand/vanilla'
import { survivors } from './garbage.ts'

const sum = (...terms) => terms.reduce((total, term) => total + term, 0)
const box = (...items) => items

/** What a listener reads each time that it is called. */
function record(store) {
  const heard = []
  store.subscribe(() => heard.push(store.getState()))
  return heard
}

function counted(store) {
  const source = {
    listeners: 0,
    getState: vi.fn(store.getState),
    subscribe(listener) {
      const unsubscribe = store.subscribe(listener)
      source.listeners++
      return () => [source.listeners--, unsubscribe()]
    },
  }
  return source
}

afterEach(() => vi.restoreAllMocks())

describe('reading', () => {
  test('is lazy, cached and current, with no listener and inside a batch', () => {
    const [a, b] = [new Store(1), new Store(NaN)]
    const compute = vi.fn(box)
    const both = combine([a, b], compute)
    const { getState } = focus(both, 0)
    a.setState(2)
    expect(compute).not.toHaveBeenCalled()
    expect(both.getState()).toBe(both.getState())
    a.batch(() => {
      a.setState(3)
      expect(getState()).toBe(3)
    })
    expect(compute.mock.calls).toEqual([box(2, NaN), box(3, NaN)])
  })

  test('a result that stays the same recomputes nothing below it, and is not heard', () => {
    const count = new Store(1)
    const compute = vi.fn(box)
    const heard = record(combine([combine([count], (n) => n > 0)], compute))
    count.setState(2)
    expect([heard, compute.mock.calls.length]).toEqual([[], 1])
  })

  test('no sources make a constant, and later changes to the list are ignored', () => {
    expect(combine([combine([], () => 1)], sum).getState()).toBe(1)
    const sources = [new Store(1)]
    const total = combine(sources, sum)
    sources.push(new Store(2))
    expect(total.getState()).toBe(1)
  })
})

describe('listeners', () => {
  test('hear a diamond once, and nobody sees half of it', () => {
    const count = new Store(1)
    const compute = vi.fn((double, negative) => double + negative)
    const diamond = combine([combine([count], (n) => 2 * n), combine([count], (n) => -n)], compute)
    const early = []
    count.subscribe(() => early.push(diamond.getState()))
    const heard = record(diamond)
    count.setState(5)
    expect([early, heard]).toEqual([[5], [5]])
    expect(compute.mock.calls).toEqual([box(2, -1), box(10, -5)])
  })

  test('hear nested batches of several stores as one change', () => {
    const [checking, savings] = [new Store(10), new Store(0)]
    const heard = record(combine([checking, savings], box))
    checking.batch(() =>
      savings.batch(() => {
        checking.setState(4)
        savings.setState(6)
      }),
    )
    expect(heard).toEqual([[4, 6]])
  })

  test('hear if a batch takes back what they were shown through a focus', () => {
    const [store, other] = [new Store({ n: 0 }), new Store(0)]
    const heard = record(combine([focus(store, 'n'), other], sum))
    store.batch(() => {
      store.setState({ n: 10 })
      other.setState(1)
      store.setState({ n: 0 })
    })
    expect(heard).toEqual([11, 1])
  })

  test('of a focus, added in a batch, hear if the batch takes its value back', () => {
    const store = new Store({ user: { name: 'Ada' } })
    const user = combine([focus(store, 'user')], (current) => current)
    const early = record(focus(user, 'name'))
    const late = store.batch(() => {
      store.setState({ user: { name: 'draft' } })
      const heard = record(focus(user, 'name'))
      store.setState(store.getInitialState())
      return heard
    })
    expect([early, late]).toEqual([[], ['Ada']])
  })

  test('keep the sources subscribed to, and the last to leave frees everything', async () => {
    const store = new Store(0)
    const source = counted(store)
    const kept = combine([source], sum)
    const reference = (() => {
      const compute = (n) => n
      const outer = combine([kept, source], compute)
      outer.getState()
      expect(source.listeners).toBe(0)
      const stops = [outer.subscribe(() => {}), focus(outer).subscribe(() => {})]
      store.setState(1)
      stops[0]()
      stops[0]()
      expect(source.listeners).toBe(1)
      stops[1]()
      return new WeakRef(compute)
    })()
    expect([source.listeners, await survivors([reference]), kept.getState()]).toEqual([0, [], 1])
  })

  test('are not re-entered, and their errors reach the writer after all have heard', () => {
    const [a, b] = [new Store(0), new Store(0)]
    const total = combine([a, b], sum)
    const order = []
    total.subscribe(() => {
      order.push('in')
      b.setState(1)
      order.push('out')
    })
    total.subscribe(() => expect.unreachable('listener'))
    const heard = record(total)
    expect(() => a.setState(1)).toThrow('listener')
    expect([order, heard]).toEqual([['in', 'out', 'in', 'out'], [2]])
  })

  test('that keep writing to a second source end in an error', () => {
    const [a, b] = [new Store(0), new Store(0)]
    combine([a, b], sum).subscribe(() => b.setState((n) => n + 1))
    expect(() => a.setState(1)).toThrow(/write loop/)
  })

  test.each([() => new Store(0), () => createZustandStore(() => 0)])(
    'that keep writing end in an error',
    (newStore) => {
      const count = newStore()
      combine([count], sum).subscribe(() => count.setState((n) => n + 1))
      expect(() => count.setState(1)).toThrow(/write loop/)
    },
  )
})

describe('sources', () => {
  test('may be Redux and zustand stores, views and focuses', () => {
    const redux = legacy_createStore((n = 0, action) => action.n ?? n)
    const zustand = createZustandStore(() => ({ n: 0 }))
    const store = new Store({ rows: [{ id: 1, n: 0 }] })
    const n = focus(readonlyView(store), 'rows', byId(1), 'n')
    const heard = record(combine([redux, focus(zustand, 'n'), n], sum))
    redux.dispatch({ type: 'other' })
    redux.dispatch({ type: 'set', n: 1 })
    zustand.setState({ n: 10 })
    store.setState({ rows: [{ id: 1, n: 100 }] })
    expect(heard).toEqual([1, 11, 111])
  })

  test.each([
    ['plain', 10_000, (last) => combine([last], (n) => n + 1)],
    ['focused', 2000, (last) => focus(combine([last], box), 0)],
    ['widening', 1000, (last) => combine([last, new Store(1)], sum)],
    ['diamond', 1000, (last) => combine([combine([last], sum), combine([last], sum)], Math.max)],
    ['viewed diamond', 100, (last) => combine([readonlyView(last), readonlyView(last)], Math.max)],
  ])('may be a %s chain of %i', (_, length, link) => {
    const first = new Store(0)
    const last = Array.from({ length }).reduce(link, first)
    const before = last.getState()
    const heard = record(last)
    first.setState(1)
    expect([heard, last.getInitialState()]).toEqual([[before + 1], before])
  })

  test('a chain with a listener on every link takes linear work', () => {
    const store = new Store(0)
    const source = counted(store)
    const compute = vi.fn((n) => n + 1)
    let last = source
    for (let link = 0; link < 200; link++) record((last = combine([last], compute)))
    vi.clearAllMocks()
    store.setState(1)
    expect(compute).toHaveBeenCalledTimes(200)
    expect(source.getState.mock.calls.length).toBeLessThan(200 * 6)
  })
})

describe('a compute that throws', () => {
  function parsing() {
    const text = new Store('{"n":1}')
    const compute = vi.fn(JSON.parse)
    return { text, compute, parsed: combine([text], compute) }
  }

  test('throws to readers and not to the writer, and recovers', () => {
    const { text, compute, parsed } = parsing()
    const below = [parsed, focus(parsed, 'n'), combine([parsed], box), focus(parsed, 'missing')]
    const listeners = below.map((store) => {
      const listener = vi.fn()
      store.subscribe(listener)
      return listener
    })
    text.setState('{')
    for (const store of below) expect(store.getState).toThrow(SyntaxError)
    expect(compute).toHaveBeenCalledTimes(2)
    const late = record(focus(parsed, 'n'))
    text.setState('{"n":1}')
    expect(listeners.map((listener) => listener.mock.calls.length)).toEqual([2, 2, 2, 2])
    expect(late).toEqual([1])
  })

  test('is logged if a listener reads it and does not catch it', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { text, parsed } = parsing()
    for (const store of [parsed, focus(parsed, 'n'), focus(parsed, 'm')]) record(store)
    const heard = record(text)
    text.setState('{')
    expect(heard).toEqual(['{'])
    expect(log.mock.calls.flat()).toEqual([expect.any(SyntaxError), expect.any(SyntaxError)])
  })

  test('because it reads its own result says so', () => {
    const count = new Store(0)
    const first = combine([count], (n) => (n === 1 ? second.getState() : n))
    const second = combine([first], sum)
    count.setState(1)
    expect(first.getState).toThrow(/combine cycle/)
    expect(second.getState).toThrow(/combine cycle/)
    count.setState(2)
    expect(second.getState()).toBe(2)
  })
})

test("the server state is computed from the sources', and is one object for the same data", () => {
  const [a, b] = [new Store(1), new Store(2)]
  hydrate(a, 10)
  const both = combine([combine([a], sum), b], box)
  const served = getServerState(both)
  expect(both.getState()).toBe(served)
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  b.setState(20)
  expect([both.getInitialState(), served, both.getState()]).toEqual([
    box(1, 2),
    box(10, 2),
    box(10, 20),
  ])
  expect(getServerState(both)).toBe(served)
  expect(getServerState(focus(both, 1))).toBe(2)
})

test('wrong arguments and writes are refused with the fix', () => {
  const store = new Store(0)
  expect(() => combine(store, sum)).toThrow(/bad combine.*array/)
  expect(() => combine([store, () => store], sum)).toThrow(/not a store \(source 1/)
  expect(() => combine([store])).toThrow(/not a function \(compute\)/)
  expect(() => combine([store], sum).subscribe()).toThrow(/not a function/)
  expect(() => focus(combine([store], box), 0).setState(1)).toThrow(/read-only store/)
  expect(() => hydrate(combine([store], sum), 1)).toThrow(/read-only store/)
})
