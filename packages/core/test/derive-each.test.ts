import { produce } from 'immer'
import { derive, deriveEach, newStoreDef, setPartial, toData } from 'keelstate'
import { describe, expect, test } from 'vitest'
import { survivors } from './garbage.ts'

const range = (length, start = 0) => Array.from({ length }, (_, index) => start + index)

/** A spy would keep every result alive, so the evaluations are counted. */
function newCart(length = 3) {
  const counts = { selector: 0, evaluator: 0 }
  const getLine = deriveEach(
    [(s, id) => (counts.selector++, s.prices[id]), (s) => s.rate],
    (price, rate) => (counts.evaluator++, { total: price * rate }),
  )
  const store = newStoreDef({ derivations: { getLine } })({ prices: range(length), rate: 2 })
  const evaluationsOf = (ids, state = store.getState()) => {
    const before = counts.evaluator
    ids.forEach(state.getLine)
    return counts.evaluator - before
  }
  const setPrice = (id, price) => setPartial(store, (s) => ({ prices: s.prices.with(id, price) }))
  return { store, counts, evaluationsOf, setPrice }
}

describe('caching', () => {
  test.each([3, 25_000])('of %i rows, editing one evaluates one', (length) => {
    const { store, evaluationsOf, setPrice } = newCart(length)
    expect(evaluationsOf(range(length))).toBe(length)
    const first = store.getState().getLine(0)
    setPrice(1, 50)
    expect(evaluationsOf(range(length))).toBe(1)
    expect(store.getState().getLine(1)).toEqual({ total: 100 })
    expect(store.getState().getLine(0)).toBe(first)
  })

  test('a repeat read runs no selector', () => {
    const { counts, evaluationsOf } = newCart()
    evaluationsOf([0, 1, 0, 1])
    expect(counts.selector).toBe(2)
  })

  test('survives writes that nobody reads, and two that one row is read after', () => {
    const { evaluationsOf, setPrice } = newCart()
    evaluationsOf([0, 1, 2])
    for (const price of range(20)) {
      setPrice(0, price)
      if (price % 10 === 0) evaluationsOf([0])
    }
    expect(evaluationsOf([1, 2])).toBe(0)
  })

  test('old states, copies and drafts answer for themselves, and evict nothing', () => {
    const { store, evaluationsOf, setPrice } = newCart()
    const states = range(6).map((price) => (setPrice(1, price), store.getState()))
    evaluationsOf([0, 1, 2])
    const lines = states.map((state) => state.getLine(1))
    expect(lines.map((line) => line.total)).toEqual([0, 2, 4, 6, 8, 10])
    states.forEach((state, index) => expect(state.getLine(1)).toBe(lines[index]))
    expect({ ...store.getState(), rate: 3 }.getLine(2).total).toBe(6)
    produce(store.getState(), (draft) => {
      draft.prices[2] = 10
      expect(draft.getLine(2).total).toBe(20)
    })
    setPartial(store, { note: 'unrelated' })
    expect(evaluationsOf([0, 1, 2])).toBe(0)
  })

  test('each store has its own, and toData drops the getter', () => {
    const newEcho = newStoreDef({
      derivations: { get: deriveEach([(s) => s.n, (_, id) => id], Array.of.bind(Array)) },
    })
    const stores = [newEcho({ n: 1 }), newEcho({ n: 2 })]
    const results = stores.map((store) => store.getState().get('a'))
    stores[0].setState({ n: 1 })
    expect(stores[0].getState().get('a')).toBe(results[0])
    expect([results[1], toData(stores[1].getState())]).toEqual([[2, 'a'], { n: 2 }])
  })
})

describe('memory', () => {
  test('a replaced result is freed, and so is an argument that is no longer asked for', async () => {
    const { store, setPrice } = newCart()
    const read = (id) => new WeakRef(store.getState().getLine(id))
    setPrice(0, 1)
    const argument = new WeakRef({})
    const [replaced, forgotten] = [read(0), read(argument.deref())]
    setPrice(0, 2)
    const kept = read(1)
    read(0)
    expect(await survivors([replaced, kept])).toEqual([kept])
    for (const price of range(3)) {
      setPrice(0, price)
      read(1)
    }
    expect(await survivors([argument, forgotten, kept])).toEqual([kept])
  })

  test('does not grow in a store that is never written to', async () => {
    const { store, evaluationsOf } = newCart()
    const first = new WeakRef(store.getState().getLine(0))
    evaluationsOf(range(12_000, 1))
    expect(await survivors([first])).toEqual([])
    expect(evaluationsOf(range(10_000, 2001))).toBe(0)
  })
})

describe('errors', () => {
  test('a getter may ask about other arguments, and a cycle names its getters', () => {
    const store = newStoreDef({
      derivations: {
        getDepth: deriveEach(
          [(s, id) => (id === 'all' ? s.getAll() : id ? s.getDepth(s.parents[id]) : 0)],
          (depth) => depth + 1,
        ),
        getAll: derive([(s) => s.getDepth('all')], Number),
      },
    })({ parents: { c: 'b', b: 'a', x: 'y', y: 'x' } })
    const state = store.getState()
    expect(() => state.getDepth('x')).toThrow('(getDepth -> getDepth -> getDepth)')
    expect(() => state.getAll()).toThrow('(getAll -> getDepth -> getAll)')
    expect(state.getDepth('c')).toBe(4)
  })

  test('an evaluator that throws is not cached, and an async one is refused by name', () => {
    const { getParsed, getUser } = newStoreDef({
      derivations: {
        getParsed: deriveEach([(_, text) => text], JSON.parse),
        getUser: deriveEach([], async () => 1),
      },
    })({}).getState()
    expect(() => getParsed('{')).toThrow(SyntaxError)
    expect(() => getParsed('{')).toThrow(SyntaxError)
    expect(getParsed('1')).toBe(1)
    expect(() => getUser(1)).toThrow(/\(getUser\).*synchronous/)
  })

  test.each([[String, String], [[String]], [['price'], String]])(
    'deriveEach(%o, %o) is refused with the fix',
    (...parameters) => expect(() => deriveEach(...parameters)).toThrow(/selectors in an array/),
  )
})
