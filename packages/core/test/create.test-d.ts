import { Store as IlokestoStore } from '@ilokesto/store'
import { Store } from 'keelstate'
import type { Create, HookResult } from 'keelstate/adapter'
import { legacy_createStore } from 'redux'
import { expectTypeOf, test } from 'vitest'
import { createStore } from 'zustand/vanilla'

declare const create: Create<HookResult>

test('initial state is widened as a variable would be', () => {
  expectTypeOf(create(0)()[0]).toEqualTypeOf<number>()
  expectTypeOf(create(false)()[0]).toEqualTypeOf<boolean>()
  expectTypeOf(create({ tags: ['a'] })()[0]).toEqualTypeOf<{ tags: string[] }>()
  expectTypeOf(create<string | null>(null)()[0]).toEqualTypeOf<string | null>()
  expectTypeOf(create<{ ids: number[] }>({ ids: [] })()[0]).toEqualTypeOf<{ ids: number[] }>()
})

test('an inline reducer gets its state from the initial value', () => {
  const useTotal = create((sum, amount: number) => sum + amount, 0)
  expectTypeOf(useTotal()).toEqualTypeOf<[number, (action: number) => void]>()
  const useList = create<string[], string>((list, item) => [...list, item], [])
  expectTypeOf(useList()[0]).toEqualTypeOf<string[]>()
  create<number, string>((sum, text) => sum + text.length, new Store(0)).store.batch(() => {})
  // @ts-expect-error -- the initial value is not the reducer's state
  create((sum: number, amount: number) => sum + amount, 'zero')
})

test("other libraries' stores are stores", () => {
  expectTypeOf(create(createStore(() => ({ n: 0 })))()[0].n).toBeNumber()
  expectTypeOf(create(new IlokestoStore({ n: 0 }))()[0].n).toBeNumber()
  const redux = legacy_createStore((state: number = 0) => state)
  expectTypeOf(create(redux).writeOnly()).toEqualTypeOf(redux.dispatch)
})

test('parsed JSON can be read and written', () => {
  const useSaved = create(JSON.parse('{}'))
  const [saved, setSaved] = useSaved()
  expectTypeOf(saved).toBeAny()
  setSaved({ count: 1 })
  useSaved.writeOnly()({ count: 2 })
  expectTypeOf(useSaved.store).toBeAny()
  expectTypeOf(create<{ count: number }>(JSON.parse('{}'))()[0]).toEqualTypeOf<{ count: number }>()
})

test('only a function is refused as the initial state', () => {
  // @ts-expect-error -- an initializer
  create(() => ({ count: 0 }))
  // @ts-expect-error -- naming its type does not help
  create<() => void>(() => {})
  expectTypeOf(create<(() => void) | null>(null)()[0]).toEqualTypeOf<(() => void) | null>()
  expectTypeOf(create(undefined)()[0]).toBeUndefined()
  expectTypeOf(create(0 as unknown)()[0]).toBeUnknown()
  expectTypeOf(create('on' as 'on' | 'off')()[0]).toEqualTypeOf<'on' | 'off'>()
  expectTypeOf(create({ onDone: () => {} })()[0]).toEqualTypeOf<{ onDone: () => void }>()
})
