import {
  byId,
  focus,
  readonlyView,
  setPartial,
  Store,
  type Focus,
  type ReadableStore,
  type ReadonlyFocus,
  type RowFocus,
  type WritableStore,
} from 'keelstate'
import { expectTypeOf, test } from 'vitest'

interface Todo {
  id: number
  slug: string
  title: string
  owner?: { name: string }
}

interface State {
  todos: Todo[]
  archive?: readonly Todo[]
  bySlug: Record<string, Todo>
  drafts: Partial<Record<'new' | 'edit', Todo>>
  cache: Map<number, Todo>
  notes: Map<{ id: number; field: string }, string>
  loose: ReturnType<typeof JSON.parse>
  count: number
}

declare const store: Store<State>

test('byId reads the row or undefined, in arrays, objects and Maps', () => {
  expectTypeOf(focus(store, 'todos', byId(1))).toEqualTypeOf<RowFocus<Todo>>()
  expectTypeOf(focus(store, 'todos', byId('a', 'slug'))).toEqualTypeOf<RowFocus<Todo>>()
  expectTypeOf(focus(store, 'archive', byId(1))).toEqualTypeOf<RowFocus<Todo>>()
  expectTypeOf(focus(store, 'bySlug', byId('a'))).toEqualTypeOf<RowFocus<Todo>>()
  expectTypeOf(focus(store, 'drafts', byId('new'))).toEqualTypeOf<RowFocus<Todo>>()
  expectTypeOf(focus(store, 'cache', byId(1))).toEqualTypeOf<RowFocus<Todo>>()
  const title = focus(store, 'todos', byId(1), 'title')
  expectTypeOf(title.getState()).toEqualTypeOf<string | undefined>()
  expectTypeOf(title).toExtend<Focus<string | undefined>>()
  expectTypeOf(title).toExtend<WritableStore<string | undefined>>()
  expectTypeOf(focus(readonlyView(store), 'todos', byId(1), 'title')).toEqualTypeOf<
    ReadonlyFocus<string | undefined>
  >()
})

test("an updater below byId gets the row's value, also through a focus of a focus", () => {
  const todo = focus(store, 'todos', byId(1))
  todo.setState((row) => ({ ...row, title: row.title.trim() }), { name: 'trim' })
  setPartial(todo, (row) => ({ title: row.slug }))
  expectTypeOf(focus(todo, 'title')).toEqualTypeOf<RowFocus<string>>()
  expectTypeOf(focus(todo, 'owner', 'name')).toEqualTypeOf<RowFocus<string | undefined>>()
})

test('the id, its field and the keys below are checked', () => {
  // @ts-expect-error -- the ids are numbers
  focus(store, 'todos', byId('1'))
  // @ts-expect-error -- no such field
  focus(store, 'todos', byId(1, 'key'))
  // @ts-expect-error -- the Map's keys are numbers
  focus(store, 'cache', byId('1'))
  // @ts-expect-error -- no collection
  focus(store, 'count', byId(1))
  // @ts-expect-error -- no such field
  focus(store, 'todos', byId(1), 'titel')
  // @ts-expect-error -- wrong value
  focus(store, 'todos', byId(1), 'title').setState(1)
  // @ts-expect-error -- no id
  byId(undefined)
  // @ts-expect-error -- a member of the Map is no key of it
  focus(store, 'cache', 'size')
})

test('a key that only looks like byId is a key, and any state takes any path', () => {
  const note = focus(store, 'notes', { id: 1, field: 'title' })
  expectTypeOf(note).toEqualTypeOf<Focus<string | undefined>>()
  focus(store, 'loose', 'a', 0, byId(1), 'b').setState(1)
  expectTypeOf(focus(store, 'cache', JSON.parse('1'))).toEqualTypeOf<Focus<Todo | undefined>>()
})

test('generic code may focus on a key of its state', () => {
  const field = <T, K extends keyof T>(of: Store<T>, key: K): Focus<T[K]> => focus(of, key)
  expectTypeOf(field(store, 'count')).toEqualTypeOf<Focus<number>>()
  const _view = <T, K extends keyof T>(of: ReadableStore<T>, key: K): T[K] =>
    focus(of, key).getState()
  const _set = <T, K extends keyof T>(of: WritableStore<T>, key: K, value: T[K]) =>
    focus(of, key).setState(value)
  const _known = <K extends keyof State>(key: K): Focus<State[K]> => focus(store, key)
  const _deep = <T, A extends keyof T, B extends keyof T[A]>(of: Focus<T>, a: A, b: B): T[A][B] =>
    focus(of, a, b).getState()
  const _inside = <T, K extends keyof T>(of: Store<{ values: T }>, key: K): Focus<T[K]> =>
    focus(of, 'values', key)
  const _entry = <K extends string, V>(of: Store<Map<K, V>>, key: K): V | undefined =>
    focus(of, key).getState()
  const _record = <K extends string, V>(of: Store<Record<K, V>>, key: K): V =>
    focus(of, key).getState()
  // @ts-expect-error -- not known to be a key
  const _wrong = <T>(of: Store<T>) => focus(of, 'count')
})

test('generic code may focus on a key that the constraint guarantees', () => {
  const _isLoading = <T extends { loading: boolean }>(of: Store<T>): boolean =>
    focus(of, 'loading').getState()
  const _stop = <T extends { loading: boolean }>(of: Store<T>) =>
    focus(of, 'loading').setState(false)
  const _count = <S extends Store<State>>(of: S): number => focus(of, 'count').getState()
  const _first = <T extends { todos: Todo[] }>(of: Store<T>): string =>
    focus(of, 'todos', 0, 'title').getState()
  const _todo = <T extends { todos: Todo[] }>(of: Store<T>): string | undefined =>
    focus(of, 'todos', byId(1), 'title').getState()
})

test('generic code may use byId', () => {
  const _row = <T extends { id: string }>(of: Store<T[]>, id: string): RowFocus<T> =>
    focus(of, byId(id))
  const _cell = <T extends { id: string }, K extends keyof T>(
    of: Store<{ rows: T[] }>,
    id: T['id'],
    key: K,
  ): T[K] | undefined => focus(of, 'rows', byId(id), key).getState()
  const _entry = <T>(of: Store<Record<string, T>>, id: string): T | undefined =>
    focus(of, byId(id)).getState()
  // @ts-expect-error -- the rows may have no id
  const _wrong = <T>(of: Store<T[]>) => focus(of, byId(1))
})
