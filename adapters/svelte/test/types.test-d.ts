import { readonlyView } from 'keelstate'
import { fromStore, create, createStoreContext } from 'keelstate/svelte'
import { expectTypeOf, test } from 'vitest'
import { counter, reducer, total, type Counter } from '../../../packages/core/test/type-fixtures.ts'

test('the selection is inferred, from a store or a getter', () => {
  expectTypeOf(fromStore(counter).current).toEqualTypeOf<Counter>()
  expectTypeOf(
    fromStore(
      () => counter,
      (state) => state.count,
    ).current,
  ).toBeNumber()
  expectTypeOf(create({ count: 0 })((state) => state.count).current).toBeNumber()
  expectTypeOf(createStoreContext<Counter>().useSelector().current).toEqualTypeOf<Counter>()
  // @ts-expect-error -- not a store
  fromStore({ count: 0 })
})

test('the writers are those of the store', () => {
  // @ts-expect-error -- the selection is not the state
  fromStore(counter, (state) => state.count).setState(1)
  expectTypeOf(fromStore(counter)).not.toHaveProperty('dispatch')
  expectTypeOf(fromStore(readonlyView(counter))).not.toHaveProperty('setState')
  expectTypeOf(fromStore(total).dispatch).parameter(0).toBeNumber()
  expectTypeOf(create(reducer, counter)().dispatch).parameter(0).toEqualTypeOf<'increment'>()
  expectTypeOf(create(reducer, { count: 0 }).writeOnly())
    .parameter(0)
    .toEqualTypeOf<'increment'>()
  // @ts-expect-error -- a lone function
  create(reducer)
})

test('only a whole, writable store can be assigned to', () => {
  fromStore(counter).current = { count: 1 }
  create(counter)().current = { count: 1 }
  // @ts-expect-error -- a selection
  fromStore(counter, (state) => state.count).current = 1
  // @ts-expect-error -- a read-only store
  fromStore(readonlyView(counter)).current = { count: 1 }
})
