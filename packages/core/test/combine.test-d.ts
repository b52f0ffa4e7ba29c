import { combine, focus, Store, type ReadableStore, type ReadonlyFocus } from 'keelstate'
import { legacy_createStore } from 'redux'
import { expectTypeOf, test } from 'vitest'
import { createStore } from 'zustand/vanilla'

const cart = new Store({ items: ['rope'] })
const rate = new Store(1)

test("compute gets each source's state, and the result is read-only", () => {
  const redux = legacy_createStore((isOn: boolean = false) => isOn)
  const zustand = createStore(() => ({ name: '' }))
  const all = combine([focus(cart, 'items'), rate, redux, zustand], (...states) => {
    expectTypeOf(states).toEqualTypeOf<[string[], number, boolean, { name: string }]>()
    return { count: states[0].length }
  })
  expectTypeOf(all).not.toHaveProperty('setState')
  expectTypeOf(focus(all, 'count')).toEqualTypeOf<ReadonlyFocus<number>>()
  expectTypeOf(combine([all, rate], ({ count }) => String(count)).getState()).toBeString()
})

test('the sources may be a list of any length, or generic', () => {
  const scores: Store<number>[] = []
  expectTypeOf(combine(scores, (...each) => each).getState()).toEqualTypeOf<number[]>()
  const pair = <A, B>(a: ReadableStore<A>, b: Store<B>): ReadableStore<[A, B]> =>
    combine([a, b], (first, second): [A, B] => [first, second])
  expectTypeOf(pair(rate, rate).getState()).toEqualTypeOf<[number, number]>()
})

test('misuse is a type error', () => {
  // @ts-expect-error -- not in an array
  combine(rate, (n: number) => n)
  // @ts-expect-error -- not a store
  combine([rate.getState()], (n) => n)
  // @ts-expect-error -- wrong state
  combine([rate], (n: string) => n)
  // @ts-expect-error -- more parameters than sources
  combine([rate], (a, b) => [a, b])
})
