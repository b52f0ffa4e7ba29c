import { derive, deriveEach, hydrate, newStoreDef, toData } from 'keelstate'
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
