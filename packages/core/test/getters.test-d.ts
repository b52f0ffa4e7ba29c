import { produce } from 'immer'
import {
  derive,
  deriveEach,
  focus,
  hydrate,
  newStoreDef,
  setPartial,
  toData,
  type Store,
} from 'keelstate'
import { expectTypeOf, test } from 'vitest'

interface State {
  prices: number[]
  currency: 'EUR' | 'USD'
  onChange?: () => void
  getLabel: () => string
}
type Action = { type: 'add'; price: number } | { type: 'clear' }

const newCart = newStoreDef<State, Action>({
  derivations: {
    getLabel: {
      selectors: [(s) => s.prices, (s) => s.currency],
      evaluator: (prices, currency) => `${prices.length} ${currency}`,
    },
  },
  reducer: ({ state, action, set, prevState }) => {
    expectTypeOf([state, prevState]).toEqualTypeOf<State[]>()
    if (action.type === 'add') set((s) => ({ prices: [...s.prices, action.price] }))
    // @ts-expect-error -- wrong type
    set({ currency: 'GBP' })
    return state
  },
})

test('initial state and writes need no getters, and reads have them', () => {
  const cart = newCart({ prices: [], currency: 'EUR' })
  expectTypeOf(cart).toExtend<Store<State>>()
  expectTypeOf(cart.getState().getLabel()).toBeString()
  cart.setState({ prices: [], currency: 'USD' })
  cart.setState((s) => ({ prices: [s.getLabel().length], currency: 'USD' }))
  cart.setState((s) => ({ ...s, currency: 'USD' }))
  cart.setState(produce((draft) => void draft.prices.push(1)))
  setPartial(cart, { currency: 'USD' })
  hydrate(cart, { prices: [], currency: 'USD' })
  expectTypeOf(focus(cart, 'prices', 0).getState()).toBeNumber()
  expectTypeOf(toData(cart.getState())).not.toHaveProperty('getLabel')
  // @ts-expect-error -- a field is missing
  cart.setState({ prices: [] })
  // @ts-expect-error -- a field is missing
  newCart({ prices: [] })
})

test('a generic plugin infers the state with its getters', () => {
  const peek = <Value>(store: Store<Value>) => ({ peek: store.getState })
  const cart = newCart({ prices: [], currency: 'EUR' }).with(peek)
  expectTypeOf(cart.peek()).toEqualTypeOf<State>()
  cart.dispatch({ type: 'clear' })
})

test('dispatch is there exactly when there is a reducer', () => {
  expectTypeOf(newCart({ prices: [], currency: 'EUR' }).dispatch)
    .parameter(0)
    .toEqualTypeOf<Action>()
  expectTypeOf(newStoreDef<{ count: number }>({})({ count: 0 })).not.toHaveProperty('dispatch')
  newStoreDef<number, number>({ reducer: ({ state, action }) => state + action })(0).dispatch(1)
  newStoreDef<string[]>({ reducer: ({ state }) => state })([]).dispatch('anything')
})

test("derive infers the evaluator's arguments", () => {
  newStoreDef<State>({
    derivations: {
      getLabel: derive([(s) => s.prices, (s) => s.currency], (prices, currency) => {
        expectTypeOf(prices).toEqualTypeOf<number[]>()
        expectTypeOf(currency).toEqualTypeOf<'EUR' | 'USD'>()
        return currency
      }),
    },
  })
})

test('a getter may return a literal union, a boolean or undefined', () => {
  interface Status {
    count: number
    getSize: () => 'small' | 'large'
    getIsEmpty: () => boolean
    getFirst: () => number | undefined
  }
  newStoreDef<Status>({
    derivations: {
      getSize: derive([(s) => s.count], (count) => (count > 9 ? 'large' : 'small')),
      getIsEmpty: derive([(s) => s.count], (count) => count === 0),
      getFirst: derive([(s) => s.getIsEmpty()], (isEmpty) => (isEmpty ? undefined : 1)),
    },
  })({ count: 0 })
})

test('a getter may return unknown, and generic code may hydrate', () => {
  newStoreDef<{ text: string; getParsed: () => unknown }>({
    derivations: { getParsed: derive([(s) => s.text], (text) => JSON.parse(text)) },
  })({ text: '1' })
  const load = <Value>(store: Store<Value>, data: Value) => hydrate(store, data)
  expectTypeOf(load).returns.toBeVoid()
})

test('misuse is a type error', () => {
  // @ts-expect-error -- the result is not a string
  newStoreDef<State>({ derivations: { getLabel: { selectors: [], evaluator: () => 1 } } })
  // @ts-expect-error -- the result is not a string
  newStoreDef<State>({ derivations: { getLabel: derive([(s) => s.prices], (prices) => prices) } })
  // @ts-expect-error -- getLabel has no derivation
  newStoreDef<State>({ derivations: {} })
  // @ts-expect-error -- getLabel has no derivation
  newStoreDef<State>({})
  // @ts-expect-error -- getLabel has no derivation
  newStoreDef<State>()
  newStoreDef<{ count: number }>({
    // @ts-expect-error -- the state has no such getter
    derivations: { getOther: { selectors: [], evaluator: () => 1 } },
  })
  // @ts-expect-error -- an async reducer
  newStoreDef<{ count: number }>({ reducer: async ({ state }) => state })
})

test('an async evaluator is a type error, even if the state asks for one', () => {
  type Async = { getUser: () => Promise<string> }
  // @ts-expect-error -- async
  newStoreDef<Async>({ derivations: { getUser: { selectors: [], evaluator: async () => '' } } })
  // @ts-expect-error -- async
  derive([], async () => '')
})

test('generic code may define a state whose fields and getters have its type parameter', () => {
  interface List<T> {
    items: T[]
    fallback: T
    selected: T | null
    getCount: () => number
    getFirst: () => T | undefined
    getShown: () => T
    getAt: (index: number) => T | undefined
  }
  function newList<T>(fallback: T) {
    const list = newStoreDef<List<T>, T>({
      derivations: {
        getCount: derive([(s) => s.items], (items) => items.length),
        getFirst: derive([(s) => s.items], (items) => items[0]),
        getShown: {
          selectors: [(s) => s.selected],
          evaluator: (item: T | null) => item ?? fallback,
        },
        getAt: deriveEach([(s, index) => s.items[index]], (item) => item),
      },
      reducer: ({ action, set }) => set({ selected: action }),
    })({ items: [], fallback, selected: null })
    list.setState({ items: [fallback], fallback, selected: fallback })
    const _data: T = toData(list.getState()).fallback
    return list
  }
  expectTypeOf(newList('a').getState().getFirst()).toEqualTypeOf<string | undefined>()
  newList('a').setState({ items: [], fallback: 'b', selected: null })

  const newBox = <T extends { id: string }>(value: T) => newStoreDef<{ value: T }>({})({ value })
  expectTypeOf(newBox({ id: 'a' }).getState().value.id).toBeString()
  // @ts-expect-error -- getValue has no derivation
  const _wrong = <T>() => newStoreDef<{ value: T; getValue: () => T }>({})
})
