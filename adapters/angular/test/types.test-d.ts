import { readonlyView } from 'keelstate'
import { connectStore, create, createStoreContext } from 'keelstate/angular'
import { expectTypeOf, test } from 'vitest'
import { counter, reducer, total, type Counter } from '../../../packages/core/test/type-fixtures.ts'

test('the selection is inferred, from a store or a getter', () => {
  expectTypeOf(connectStore(counter).state()).toEqualTypeOf<Counter>()
  expectTypeOf(
    connectStore(
      () => counter,
      (state) => state.count,
    ).state(),
  ).toBeNumber()
  expectTypeOf(create({ count: 0 })((state) => state.count).state()).toBeNumber()
  expectTypeOf(createStoreContext<Counter>().injectSelector().state()).toEqualTypeOf<Counter>()
  // @ts-expect-error -- not a store
  connectStore({ count: 0 })
})

test('the writers are those of the store', () => {
  // @ts-expect-error -- the selection is not the state
  connectStore(counter, (state) => state.count).setState(1)
  expectTypeOf(connectStore(counter)).not.toHaveProperty('dispatch')
  expectTypeOf(connectStore(readonlyView(counter))).not.toHaveProperty('setState')
  expectTypeOf(connectStore(total).dispatch).parameter(0).toBeNumber()
  expectTypeOf(create(reducer, counter)().dispatch).parameter(0).toEqualTypeOf<'increment'>()
  expectTypeOf(create(reducer, { count: 0 }).writeOnly())
    .parameter(0)
    .toEqualTypeOf<'increment'>()
  // @ts-expect-error -- a lone function
  create(reducer)
})
