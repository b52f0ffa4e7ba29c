import { readonlyView } from 'keelstate'
import { useStore, create, createStoreContext } from 'keelstate/react'
import { expectTypeOf, test } from 'vitest'
import { counter, reducer, total, type Counter } from '../../../packages/core/test/type-fixtures.ts'

test('the selection is inferred', () => {
  expectTypeOf(useStore(counter)).toEqualTypeOf<Counter>()
  expectTypeOf(useStore(readonlyView(counter), (state) => state.count)).toBeNumber()
  expectTypeOf(create({ count: 0 }).useSelector((state) => state.count)).toBeNumber()
  expectTypeOf(createStoreContext<Counter>().useSelector((state) => state.count)).toBeNumber()
  // @ts-expect-error -- not a store
  useStore({ count: 0 })
})

test('the writer covers the whole state, or dispatches', () => {
  const [count, setState] = create({ count: 0 })((state) => state.count)
  setState({ count })
  // @ts-expect-error -- the selection is not the state
  setState(count)
  expectTypeOf(create(total)()[1]).parameter(0).toBeNumber()
  expectTypeOf(create(reducer, counter)()).toEqualTypeOf<[Counter, (action: 'increment') => void]>()
  expectTypeOf(create(reducer, { count: 0 }).readOnly()).toEqualTypeOf<Counter>()
  // @ts-expect-error -- a lone function
  create(reducer)
})
