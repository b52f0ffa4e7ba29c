import { readonlyView } from 'keelstate'
import { useStore, create, createStoreContext } from 'keelstate/solid'
import { expectTypeOf, test } from 'vitest'
import { counter, reducer, total, type Counter } from '../../../packages/core/test/type-fixtures.ts'

test('the selection is inferred, from a store or a getter', () => {
  expectTypeOf(useStore(counter).state()).toEqualTypeOf<Counter>()
  expectTypeOf(
    useStore(
      () => counter,
      (state) => state.count,
    ).state(),
  ).toBeNumber()
  expectTypeOf(create({ count: 0 })((state) => state.count).state()).toBeNumber()
  expectTypeOf(createStoreContext<Counter>().useSelector().state()).toEqualTypeOf<Counter>()
  // @ts-expect-error -- not a store
  useStore({ count: 0 })
})

test('the writers are those of the store', () => {
  // @ts-expect-error -- the selection is not the state
  useStore(counter, (state) => state.count).setState(1)
  expectTypeOf(useStore(counter)).not.toHaveProperty('dispatch')
  expectTypeOf(useStore(readonlyView(counter))).not.toHaveProperty('setState')
  expectTypeOf(useStore(total).dispatch).parameter(0).toBeNumber()
  expectTypeOf(create(reducer, counter)().dispatch).parameter(0).toEqualTypeOf<'increment'>()
  expectTypeOf(create(reducer, { count: 0 }).writeOnly())
    .parameter(0)
    .toEqualTypeOf<'increment'>()
  // @ts-expect-error -- a lone function
  create(reducer)
})
