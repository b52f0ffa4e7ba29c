import { runInNewContext } from 'node:vm'
import { produce } from 'immer'
import { derive, newStoreDef, setPartial, toData } from 'keelstate'
import { describe, expect, test, vi } from 'vitest'
import { survivors } from './garbage.ts'

function defineList() {
  const evaluator = vi.fn((items, min) => items.filter((item) => !(item < min)))
  const newList = newStoreDef({
    derivations: {
      getCount: derive([(s) => s.getLarge()], (large) => large.length),
      getLarge: { selectors: [(s) => s.items, (s) => s.min], evaluator },
    },
  })
  return { evaluator, newList, store: newList({ items: [1, 5, 9], min: 2, note: '' }) }
}

describe('caching', () => {
  test('is lazy, and reruns only when an input differs', () => {
    const { store, evaluator } = defineList()
    setPartial(store, { min: 3 })
    expect(evaluator).not.toHaveBeenCalled()
    const large = store.getState().getLarge()
    setPartial(store, { note: 'unrelated' })
    expect(store.getState().getLarge()).toBe(large)
    expect(evaluator.mock.calls).toEqual([[[1, 5, 9], 3]])
    setPartial(store, { min: 6 })
    expect(store.getState().getCount()).toBe(1)
    expect(evaluator).toHaveBeenCalledTimes(2)
  })

  test('a repeat read of a snapshot runs no selector', () => {
    const selector = vi.fn((s) => s.count)
    const state = newStoreDef({ derivations: { get: derive([selector], String) } })({
      count: 1,
    }).getState()
    expect([state.get(), state.get()]).toEqual(['1', '1'])
    expect(selector).toHaveBeenCalledOnce()
  })

  test('a NaN input hits', () => {
    const { store, evaluator } = defineList()
    setPartial(store, { min: NaN })
    store.getState().getLarge()
    setPartial(store, { note: 'unrelated' })
    store.getState().getLarge()
    expect(evaluator).toHaveBeenCalledOnce()
  })

  test('an undefined result is cached too', () => {
    const evaluator = vi.fn(() => undefined)
    const store = newStoreDef({ derivations: { get: derive([], evaluator) } })({})
    store.getState().get()
    store.setState({})
    store.getState().get()
    expect(evaluator).toHaveBeenCalledOnce()
  })

  test('instances of one definition do not evict each other', () => {
    const { newList, evaluator } = defineList()
    const stores = [1, 2, 3].map((item) => newList({ items: [item], min: 0 }))
    for (const note of ['a', 'b']) {
      for (const store of stores) setPartial(store, { note })
      expect(stores.map((store) => store.getState().getLarge())).toEqual([[1], [2], [3]])
    }
    expect(evaluator).toHaveBeenCalledTimes(3)
  })

  test('old snapshots evict neither the current one nor each other', () => {
    const { store, evaluator } = defineList()
    const snapshots = [3, 6, 0].map((min) => {
      setPartial(store, { min })
      return store.getState()
    })
    const results = snapshots.toReversed().map((snapshot) => snapshot.getLarge())
    setPartial(store, { note: 'unrelated' })
    expect(store.getState().getLarge()).toBe(results[0])
    snapshots.toReversed().forEach((state, index) => expect(state.getLarge()).toBe(results[index]))
    expect(evaluator).toHaveBeenCalledTimes(3)
  })

  test('old snapshots and their results are freed', async () => {
    const { store } = defineList()
    const references = []
    for (let item = 0; item < 50; item++) {
      setPartial(store, { items: [item + 2] })
      references.push(new WeakRef(store.getState()), new WeakRef(store.getState().getLarge()))
    }
    setPartial(store, { items: [] })
    store.getState().getCount()
    // The spy remembers every argument and result.
    vi.clearAllMocks()
    expect(await survivors(references)).toEqual([])
    expect(store.getState().getCount()).toBe(0)
  })
})

describe('which state a getter answers for', () => {
  test('its own snapshot, when old, initial, destructured or picked', () => {
    const { store } = defineList()
    const { getLarge } = store.getState()
    const props = { getLarge, items: [100], min: 0, note: '' }
    setPartial(store, { items: [] })
    expect(store.getState().getLarge()).toEqual([])
    expect(getLarge()).toEqual([5, 9])
    expect(props.getLarge()).toBe(getLarge())
    expect(store.getInitialState().getLarge()).toBe(getLarge())
  })

  test('a spread copy, without spoiling the cache', () => {
    const { store, evaluator } = defineList()
    const state = store.getState()
    const large = state.getLarge()
    expect({ ...state, items: [7] }.getLarge()).toEqual([7])
    expect({ ...state, items: [] }.getCount()).toBe(0)
    evaluator.mockClear()
    expect({ ...state, note: 'unrelated' }.getLarge()).toBe(large)
    setPartial(store, { note: 'unrelated' })
    expect(store.getState().getLarge()).toBe(large)
    expect(evaluator).not.toHaveBeenCalled()
  })

  test('an Immer draft as it stands, without spoiling the cache', () => {
    const { store } = defineList()
    const counts = []
    store.setState(
      produce((draft) => {
        counts.push(draft.getCount())
        draft.items.push(20)
        counts.push(draft.getCount())
        draft.min = 10
        counts.push(draft.getCount())
      }),
    )
    expect(counts).toEqual([2, 3, 1])
    expect(store.getState().getLarge()).toEqual([20])
    expect(store.getInitialState().getLarge()).toEqual([5, 9])
  })

  test('its identity changes with the snapshot, so that it cannot be memoised for good', () => {
    const { store } = defineList()
    setPartial(store, { min: 6 })
    expect(store.getState().getLarge).not.toBe(store.getInitialState().getLarge)
  })

  test("a state moved to another store gets that store's getters", () => {
    const { store, newList } = defineList()
    const other = newList(store.getState())
    setPartial(other, { min: 6 })
    expect([store.getState().getCount(), other.getState().getCount()]).toEqual([2, 1])
  })
})

describe('writes', () => {
  test("restore the getters, cannot override them, and leave the caller's object alone", () => {
    const { store } = defineList()
    const data = Object.freeze({ items: [3], min: 0, getCount: () => -1 })
    store.setState(data)
    expect(store.getState().getCount()).toBe(1)
    expect(Reflect.ownKeys(data)).toEqual(['items', 'min', 'getCount'])
  })

  test('of the current state notify nobody, and a reset gives back the initial snapshot', () => {
    const { store } = defineList()
    const listener = vi.fn()
    store.subscribe(listener)
    store.setState((state) => state)
    store.setState(produce(() => {}))
    expect(listener).not.toHaveBeenCalled()
    setPartial(store, { items: [] })
    store.setState(store.getInitialState())
    expect(store.getState()).toBe(store.getInitialState())
    expect(store.getState().getCount()).toBe(2)
  })

  test('keep the getters whatever middleware does', () => {
    const { store } = defineList()
    store.pushMiddleware((_, next) => next({ items: [4], min: 0 }))
    store.setState({})
    expect(store.getState().getLarge()).toEqual([4])
  })

  test.each([null, undefined, 3, [1], new Map()])('of %o are refused', (state) => {
    const { store } = defineList()
    expect(() => store.setState(state)).toThrow(/plain object/)
    expect(store.getState()).toBe(store.getInitialState())
  })

  test('toData drops the getters and nothing else', () => {
    const { store } = defineList()
    const data = { items: [1, 5, 9], min: 2, note: '' }
    expect(structuredClone(toData(store.getState()))).toStrictEqual(data)
    expect(Reflect.ownKeys(toData({ ...store.getState() }))).toEqual(Object.keys(data))
    for (const other of [data, null, 3]) expect(toData(other)).toBe(other)
  })
})

describe('errors', () => {
  test('a cycle names its getters, every time', () => {
    const state = newStoreDef({
      derivations: {
        getA: derive([(s) => s.getB()], String),
        getB: derive([(s) => s.getA()], String),
      },
    })({}).getState()
    expect(() => state.getA()).toThrow('(getA -> getB -> getA)')
    expect(() => state.getB()).toThrow('(getB -> getA -> getB)')
    expect(() => ({ ...state, other: 1 }).getA()).toThrow('(getA -> getB -> getA)')
  })

  test('reading the same getter of another snapshot is no cycle', () => {
    const store = newStoreDef({
      derivations: { getDepth: derive([(s) => s.saved?.getDepth() ?? 0], (depth) => depth + 1) },
    })({})
    for (let step = 0; step < 2; step++) store.setState((saved) => ({ saved }))
    expect(store.getState().getDepth()).toBe(3)
  })

  test('an evaluator that throws is not cached, and no stale value takes its place', () => {
    const store = newStoreDef({
      derivations: { getParsed: derive([(s) => s.text], JSON.parse) },
    })({ text: '1' })
    store.getState().getParsed()
    store.setState({ text: '{' })
    expect(() => store.getState().getParsed()).toThrow(SyntaxError)
    expect(() => store.getState().getParsed()).toThrow(SyntaxError)
    store.setState({ text: '2' })
    expect(store.getState().getParsed()).toBe(2)
  })

  test('an async evaluator is refused by name', () => {
    for (const evaluator of [async () => 1, runInNewContext('async () => 1')]) {
      const store = newStoreDef({ derivations: { getUser: derive([], evaluator) } })({})
      expect(() => store.getState().getUser()).toThrow(/\(getUser\).*synchronous/)
    }
  })

  test.each([undefined, () => 1, { selectors: (s) => s, evaluator: String }, { selectors: [] }])(
    'the malformed derivation %o is refused by name',
    (getBad) => {
      expect(() => newStoreDef({ derivations: { getBad } })({})).toThrow(/\(getBad\).*selectors/)
    },
  )
})

test('an async updater is refused, and development names the fix', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { store } = defineList()
  expect(() => store.setState(async (state) => state)).toThrow('not a plain object')
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Await first'))
  expect(store.getState()).toBe(store.getInitialState())
  warn.mockRestore()
})
