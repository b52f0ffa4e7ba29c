import {
  byId,
  connectStore,
  deserialize,
  focus,
  hydrate,
  readonlyView,
  setPartial,
  Store,
  type Focus,
  type ReadonlyFocus,
} from 'keelstate'
import { expectTypeOf, test } from 'vitest'

const store = new Store({ count: 0, name: '' })

test('state is inferred, and writes are whole', () => {
  expectTypeOf(store.getState()).toEqualTypeOf<{ count: number; name: string }>()
  store.setState((state) => ({ ...state, count: state.count + 1 }))
  // @ts-expect-error -- a write replaces, so it needs every field
  store.setState({ count: 1 })
  setPartial(store, { count: 1 })
  // @ts-expect-error -- wrong type
  setPartial(store, { count: '1' })
  // @ts-expect-error -- unknown field
  setPartial(store, { other: 1 })
  // @ts-expect-error -- a view cannot write
  readonlyView(store).setState({ count: 1, name: '' })
  expectTypeOf(connectStore(store).getSnapshot().count).toBeNumber()
})

test('listeners and middleware are typed', () => {
  store.subscribeSelector(
    (state) => state.name,
    (next, previous) => expectTypeOf([next, previous]).toEqualTypeOf<string[]>(),
  )
  // @ts-expect-error -- a listener gets no arguments
  store.subscribe((state: object) => state)
  store.pushMiddleware((update, next, meta) => {
    if (meta.origin === 'dispatch') expectTypeOf(meta.action).toBeUnknown()
    // @ts-expect-error -- not the state
    next(1)
    next(update)
  })
})

test('plugins add to the type, in any order, and see the state', () => {
  const reset = <State>(self: Store<State>) => ({ reset: () => self.getInitialState() })
  const extended = store
    .with(reset)
    .with(() => {})
    .with((self) => ({ name: self.reset().name, dispose() {} }))
  expectTypeOf(extended.reset().count).toBeNumber()
  expectTypeOf(extended.name).toBeString()
  expectTypeOf(extended.getState()).toEqualTypeOf(store.getState())
  // @ts-expect-error -- a plugin for other state
  store.with((self: Store<string>) => self)
})

test('focus keys are checked, and the value follows them', () => {
  interface State {
    rows: { label: string }[]
    byId: Map<number, { done: boolean }>
    user?: { name: string }
  }
  const table = new Store<State>({ rows: [], byId: new Map() })
  const index: number = 1
  expectTypeOf(focus(table, 'rows', index, 'label')).toEqualTypeOf<Focus<string>>()
  expectTypeOf(focus(focus(table, 'rows'), 0)).toEqualTypeOf<Focus<{ label: string }>>()
  expectTypeOf(focus(table, 'byId', 1, 'done')).toEqualTypeOf<Focus<boolean | undefined>>()
  expectTypeOf(focus(table, 'user', 'name')).toEqualTypeOf<Focus<string | undefined>>()
  expectTypeOf(focus(readonlyView(table), 'rows', 0, 'label')).toEqualTypeOf<
    ReadonlyFocus<string>
  >()
  // @ts-expect-error -- no such field
  focus(table, 'rows', 0, 'lable')
  // @ts-expect-error -- the Map's keys are numbers
  focus(table, 'byId', '1')
  // @ts-expect-error -- wrong value
  focus(table, 'rows', 0, 'label').setState(1)
})

test('a write may be named, and a row takes a partial write', () => {
  store.setState((state) => state, { name: 'touch' })
  setPartial(store, { count: 1 }, { name: undefined })
  const table = new Store<{ rows: { id: number; done: boolean }[]; user?: { name: string } }>({
    rows: [],
  })
  setPartial(focus(table, 'rows', byId(1)), (row) => ({ done: !row.done }))
  // @ts-expect-error -- wrong type
  setPartial(focus(table, 'rows', byId(1)), { done: 1 })
  // @ts-expect-error -- there may be no user to merge into
  setPartial(focus(table, 'user'), { name: '' })
})

test('hydrate takes the data of its store', () => {
  hydrate(store, deserialize(''))
  // @ts-expect-error -- a field is missing
  hydrate(store, { count: 1 })
})
