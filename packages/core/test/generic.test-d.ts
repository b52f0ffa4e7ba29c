// Helpers that a team writes around the library. Each must compile with `T` still unknown.
/* oxlint-disable no-unused-vars -- compiling a helper is its test */
import type { StandardSchemaV1 } from '@standard-schema/spec'
import {
  byId,
  combine,
  connectStore,
  derive,
  deserialize,
  exact,
  focus,
  hydrate,
  newStoreDef,
  perRequest,
  readonlyView,
  serialize,
  setPartial,
  Store,
  type Focus,
  type Middleware,
  type ReadableStore,
  type Reducer,
  type StateOf,
  type WritableStore,
} from 'keelstate'
import * as angular from 'keelstate/angular'
import {
  debounce,
  devtools,
  history,
  logger,
  persist,
  throttle,
  validate,
} from 'keelstate/middleware'
import { addCheck, addHooks } from 'keelstate/plugin'
import * as preact from 'keelstate/preact'
import * as react from 'keelstate/react'
import * as solid from 'keelstate/solid'
import * as svelte from 'keelstate/svelte'
import * as vue from 'keelstate/vue'
import { expectTypeOf, test } from 'vitest'

interface Entity {
  id: string
  title: string
}

interface Resource<T> {
  data: T | null
  isLoading: boolean
}

test('stores', () => {
  const newCell = <T>(initial: T): Store<T> => new Store(initial)
  const reset = <T>(store: Store<T>): void => store.setState(store.getInitialState())
  const patch = <T extends object>(store: Store<T>, part: Partial<T>) => setPartial(store, part)
  const load = <T>(store: Store<Resource<T>>, data: T) =>
    setPartial(store, { data, isLoading: false })
  const append = <T>(store: WritableStore<T[]>, item: T) => store.setState((all) => [...all, item])
  const read = <T>(store: Store<T>): T => readonlyView(store).getState()
  const snapshot = <T>(store: Store<T>): T => connectStore(store).getSnapshot()
  const observe = <T>(store: Store<T>, middleware: Middleware<T>) =>
    store.pushMiddleware(middleware)
  const pair = <A, B>(a: Store<A>, b: ReadableStore<B>): ReadableStore<[A, B]> =>
    combine([a, b], (first, second): [A, B] => [first, second])
  const receive = <T>(store: Store<T>, data: T) => hydrate(store, data)
  const copy = <T>(from: Store<T>, to: Store<T>) => hydrate(to, deserialize<T>(serialize(from)))
  const scoped = <T>(name: string, initial: T): (() => Store<T>) =>
    perRequest(name, () => new Store(initial))

  expectTypeOf(pair(newCell(1), newCell('a')).getState()).toEqualTypeOf<[number, string]>()
})

test('focuses', () => {
  const field = <T, K extends keyof T>(store: Store<T>, key: K): Focus<T[K]> => focus(store, key)
  const write = <T, K extends keyof T>(store: Store<T>, key: K, value: T[K]) =>
    focus(store, key).setState(value)
  const title = <T extends Entity>(store: Store<T>): string => focus(store, 'title').getState()
  const data = <T>(store: Store<Resource<T>>): Focus<T | null> => focus(store, 'data')
  const row = <T extends Entity>(store: Store<{ rows: T[] }>, id: string): T | undefined =>
    focus(store, 'rows', byId(id)).getState()

  expectTypeOf(field(new Store({ n: 0 }), 'n').getState()).toBeNumber()
})

test('definitions', () => {
  const newResource = <T>() => newStoreDef<Resource<T>>({})({ data: null, isLoading: false })
  const newBox = <T>(value: T) =>
    newStoreDef<{ value: T }, T>({ reducer: ({ action, set }) => set({ value: action }) })({
      value,
    })
  const newList = <T>(items: T[]) =>
    newStoreDef<{ items: T[]; getFirst: () => T | undefined }>({
      derivations: { getFirst: derive([(state) => state.items], (all) => all[0]) },
    })({ items })
  const newSelection = <T>(selected: T | null) =>
    newStoreDef<{ selected: T | null; getHasOne: () => boolean }>({
      derivations: { getHasOne: derive([(state) => state.selected], (one) => one !== null) },
    })({ selected })

  expectTypeOf(newList([1]).getState().getFirst()).toEqualTypeOf<number | undefined>()
  expectTypeOf(newBox('a').dispatch).parameter(0).toBeString()
})

test('middleware', () => {
  const saved = <T>(key: string, initial: T) => new Store(initial).with(persist({ key }))
  const cached = <T>(key: string, initial: Resource<T>) =>
    new Store(initial).with(persist({ key, pick: ({ data }) => ({ data }) }))
  const merged = <T>(key: string, value: T) =>
    new Store({ value }).with(
      persist({ key, merge: (stored, defaults) => ({ ...defaults, ...stored }) }),
    )
  const checkedOnLoad = <T>(key: string, initial: T, schema: StandardSchemaV1<unknown, T>) =>
    new Store(initial).with(persist({ key, schema }))
  const checked = <T>(initial: T, schema: StandardSchemaV1<unknown, T>) =>
    new Store(initial).with(validate(schema))
  const undoable = <T>(initial: T) => new Store(initial).with(history({ limit: 10 }))
  const undoableFields = <T extends object>(initial: T, fields: (keyof T & string)[]) =>
    new Store(initial).with(history({ fields }))
  const inspected = <T>(store: Store<T>, name: string) =>
    store.with(devtools({ name })).with(logger())
  const slowed = <T>(store: Store<T>) => store.with(debounce(5)).with(throttle(5))
  const guard = <T>(store: Store<T>, check: (state: T) => T) => addCheck(store, check)
  const track = <T>(store: Store<T>, seen: T[]) =>
    addHooks(store, { onCommit: ({ after }) => seen.push(after) })

  expectTypeOf(saved('key', 0).persist.flush).toBeFunction()
  expectTypeOf(undoable({ n: 0 }).getState()).toEqualTypeOf<{ n: number }>()
})

test('React and Preact', () => {
  const newHook = <T>(initial: T) => react.create(initial)
  const useCell = <T>(initial: T, next: T): T => {
    const [value, setValue] = preact.create(initial)()
    setValue(next)
    return value
  }
  const newListHook = <T extends Entity>(rows: T[]) => react.create({ rows })
  const newReducerHook = <T, A>(reducer: Reducer<T, A>, initial: T) =>
    react.create(reducer, initial)
  const wrap = <S extends ReadableStore<unknown>>(store: S): S => react.create(store).store
  const useWhole = <S extends ReadableStore<unknown>>(store: S): StateOf<S> => react.useStore(store)
  const useField = <T, K extends keyof T>(store: Store<T>, key: K): T[K] =>
    react.useStore(
      store,
      exact((state: T) => state[key]),
    )
  const useProvided = <T>(): T => react.createStoreContext<T>().useSelector()

  expectTypeOf(newHook({ n: 0 })()[0]).toEqualTypeOf<{ n: number }>()
  expectTypeOf(newReducerHook((sum: number, add: number) => sum + add, 0)()[0]).toBeNumber()
})

test('Vue, Svelte, Angular and Solid', () => {
  const inVue = <T>(initial: T): T => {
    const { state, setState } = vue.create(initial)()
    setState(initial)
    state.value = initial
    return state.value
  }
  const inSvelte = <T>(initial: T): T => {
    const cell = svelte.create(initial)
    cell.current = initial
    return cell.current
  }
  const inAngular = <T>(initial: T): T => {
    const { state } = angular.create(initial)()
    state.set(initial)
    return state()
  }
  const inSolid = <T>(initial: T): T => {
    const { state, setState } = solid.create(initial)()
    setState(initial)
    return state()
  }

  expectTypeOf([inVue(0), inSvelte(0), inAngular(0), inSolid(0)]).toEqualTypeOf<number[]>()
})
