import {
  derive,
  deriveEach,
  hydrate,
  newStoreDef,
  perRequest,
  toData,
  type Data,
  type Written,
} from 'keelstate'
import {
  debounce,
  devtools,
  history,
  logger,
  persist,
  persistJson,
  throttle,
  validate,
} from 'keelstate/middleware'
import { expectTypeOf, test } from 'vitest'

interface State {
  byId: Record<string, { price: number }>
  rate: number
  getLine: (id: string) => number
  getTotal: () => number
}

const getTotal = { selectors: [], evaluator: () => 0 }

test('the state, the argument and the inputs are inferred, and writes need no getter', () => {
  const cart = newStoreDef<State>({
    derivations: {
      getLine: deriveEach([(s, id) => s.byId[id], (s) => s.rate], (row, rate) => {
        expectTypeOf(row).toEqualTypeOf<{ price: number } | undefined>()
        expectTypeOf(rate).toBeNumber()
        return (row?.price ?? 0) * rate
      }),
      getTotal: derive([(s) => s.getLine('a')], (line) => line),
    },
  })({ byId: {}, rate: 1 })
  expectTypeOf(cart.getState().getLine('a')).toBeNumber()
  cart.setState({ byId: {}, rate: 2 }, { name: 'clear' })
  cart.setState(toData(cart.getState()))
  hydrate(cart, { byId: {}, rate: 2 })
  // @ts-expect-error -- a field is missing
  cart.setState({ byId: {} })
})

test('it may be declared apart, be the only getter, or take an optional argument', () => {
  const getLine = deriveEach([(s: State, id: string) => s.byId[id]], (row) => row?.price ?? 0)
  newStoreDef<State>({ derivations: { getLine, getTotal } })
  newStoreDef<{ names: string[]; sizeOf: (index: number) => 'short' | 'long' }, number>({
    derivations: {
      sizeOf: deriveEach([(s, index: number) => s.names[index]], (name) =>
        name ? 'long' : 'short',
      ),
    },
    reducer: () => ({ names: [] }),
  })({ names: [] }).dispatch(1)
  newStoreDef<{ getLabel: (prefix?: string) => string }>({
    derivations: { getLabel: deriveEach([(_, prefix) => prefix], (prefix) => prefix ?? '') },
  })({})
})

test('the evaluator may be a function with typed parameters', () => {
  const priceOf = (row: { price: number }, rate: number): number => row.price * rate
  const count = (rows: State['byId']): number => Object.keys(rows).length
  newStoreDef<State>({
    derivations: {
      getLine: deriveEach([(s, id: string) => s.byId[id]!, (s) => s.rate], priceOf),
      getTotal: derive([(s) => s.byId], count),
    },
  })
})

test('a function with an argument and no derivation is still data', () => {
  const store = newStoreDef<{ format: (n: number) => string }>({})({ format: (n) => n.toFixed() })
  expectTypeOf(toData(store.getState()).format(1)).toBeString()
  // @ts-expect-error -- an async function is no getter, so it has to be given
  newStoreDef<{ load: (id: string) => Promise<void> }>({})({})
})

test('a Written value has the functions that take an argument', () => {
  type Formats = { format: (n: number) => string; getTotal: () => number }
  expectTypeOf<Written<Formats>['format']>().toEqualTypeOf<Formats['format']>()
  expectTypeOf<Written<Formats>>().toExtend<Data<Formats>>()
  const create = <Any>(newStore: (initial: Written<Any>) => unknown, data: Written<Any>) =>
    newStore(data)
  create<Formats>(newStoreDef<Formats>({ derivations: { getTotal } }), { format: String })
})

test('plugins and the server helpers need the data alone', () => {
  type Plain = Pick<State, 'byId' | 'rate'>
  const data: Plain = { byId: {}, rate: 1 }
  const schema = {
    '~standard': {
      version: 1 as const,
      vendor: 'test',
      validate: () => ({ value: data }),
      types: { input: data, output: data },
    },
  }
  const getLine = deriveEach([(s: State, id: string) => s.byId[id]], (row) => row?.price ?? 0)
  const newCart = newStoreDef<State>({ derivations: { getLine, getTotal } })
  const getCart = perRequest('cart', () =>
    newCart(data)
      .with(validate(schema))
      .with(history({ fields: ['byId'] }))
      .with(persist({ key: 'cart', schema, merge: () => data, resolve: () => data }))
      .with(debounce(1))
      .with(throttle(1))
      .with(logger())
      .with(devtools()),
  )
  getCart().setState(() => data)
  hydrate(getCart(), data)
  hydrate(getCart(), toData(getCart().getState()))
  expectTypeOf(toData(getCart().getState())).toExtend<Plain>()
  expectTypeOf(getCart().getState().getLine('a')).toBeNumber()
  newCart(data).with(
    persistJson({
      key: 'cart',
      pick: ({ rate }) => ({ rate }),
      merge: (stored) => ({ byId: {}, ...stored }),
    }),
  )
  // @ts-expect-error -- a field is missing
  newCart(data).with(persist({ key: 'cart', resolve: () => ({ rate: 1 }) }))
  // @ts-expect-error -- a field is missing
  hydrate(getCart(), { rate: 1 })
})

test('misuse is a type error', () => {
  const define = newStoreDef<State>
  // @ts-expect-error -- the argument is a string
  define({ derivations: { getTotal, getLine: deriveEach([(_, id: number) => id], (id) => id) } })
  // @ts-expect-error -- the result is a number
  define({ derivations: { getTotal, getLine: deriveEach([(_, id) => id], (id) => id) } })
  // @ts-expect-error -- derive passes no argument on
  define({ derivations: { getTotal, getLine: derive([], () => 1) } })
  // @ts-expect-error -- this getter has no argument
  define({ derivations: { getTotal: deriveEach([(_, id: string) => id], () => 1) } })
  const size = (text: string): number => text.length
  // @ts-expect-error -- the evaluator takes no number
  define({ derivations: { getTotal: derive([(s) => s.rate], size) } })
  // @ts-expect-error -- async
  deriveEach([], async () => 1)
})
