import { readonlyView, type Store } from 'keelstate'
import { create, createStoreContext, StoreController } from 'keelstate/lit'
import type { LitElement } from 'lit'
import { expectTypeOf, test } from 'vitest'
import { counter, reducer, total, type Counter } from '../../../packages/core/test/type-fixtures.ts'

declare const host: LitElement

test('the selection is inferred, from a store or a getter', () => {
  expectTypeOf(new StoreController(host, counter).value).toEqualTypeOf<Counter>()
  expectTypeOf(
    new StoreController(
      host,
      () => counter,
      (state) => state.count,
    ).value,
  ).toBeNumber()
  expectTypeOf(create({ count: 0 })(host, (state) => state.count).value).toBeNumber()
  expectTypeOf(createStoreContext<Counter>().select(host).value).toEqualTypeOf<Counter>()
  expectTypeOf(createStoreContext<Counter>().consume(host).store).toEqualTypeOf<Store<Counter>>()
  // @ts-expect-error -- not a store
  new StoreController(host, { count: 0 })
})

test('a store may give a subscription object, as in RxJS', () => {
  const subject = { getState: () => 1, subscribe: () => ({ unsubscribe() {} }) }
  expectTypeOf(new StoreController(host, subject).value).toBeNumber()
})

test('the writers are those of the store', () => {
  // @ts-expect-error -- the selection is not the state
  new StoreController(host, counter, (state) => state.count).setState(1)
  expectTypeOf(new StoreController(host, counter).dispatch).toBeNever()
  expectTypeOf(new StoreController(host, readonlyView(counter)).setState).toBeNever()
  expectTypeOf(new StoreController(host, total).dispatch).parameter(0).toBeNumber()
  expectTypeOf(create(reducer, counter)(host).dispatch).parameter(0).toEqualTypeOf<'increment'>()
  // @ts-expect-error -- a lone function
  create(reducer)
})
