import { newStoreDef, Store } from 'keelstate'
import {
  history,
  syncUrl,
  type UrlCodec,
  type UrlControls,
  type UrlOptions,
} from 'keelstate/middleware'
import { expectTypeOf, test } from 'vitest'

interface Filters {
  q: string
  page: number
  sort: 'name' | 'price'
  from: Date | null
}
declare const store: Store<Filters>

test('the store keeps its type, and gains url', () => {
  const synced = store.with(history()).with(syncUrl())
  expectTypeOf(synced.getState()).toEqualTypeOf<Filters>()
  expectTypeOf(synced.url).toEqualTypeOf<UrlControls>()
  expectTypeOf(synced.history.undo).toBeFunction()
})

test('names are fields of the state', () => {
  const options: UrlOptions<Filters> = { fields: ['q', 'page'], push: ['page'] }
  store.with(syncUrl(options))
  // @ts-expect-error -- no such field
  store.with(syncUrl({ fields: ['query'] }))
  // @ts-expect-error -- no such field
  store.with(syncUrl({ push: ['pgae'] }))
  // @ts-expect-error -- no such field
  store.with(syncUrl({ codecs: { to: { parse: String, format: String } } }))
})

test('a getter is no field', () => {
  const newList = newStoreDef<{ q: string; getLength: () => number }>({
    derivations: { getLength: { selectors: [(s) => s.q], evaluator: (q) => q.length } },
  })
  newList({ q: '' }).with(syncUrl({ fields: ['q'] }))
  // @ts-expect-error -- a getter
  newList({ q: '' }).with(syncUrl({ fields: ['getLength'] }))
})

test("a codec has its field's type", () => {
  store.with(
    syncUrl({
      codecs: {
        sort: { parse: (text) => (text === 'price' ? text : undefined), format: String },
        from: {
          parse: (text) => new Date(text),
          format(date) {
            expectTypeOf(date).toEqualTypeOf<Date | null>()
            return date?.toISOString() ?? ''
          },
        },
      },
    }),
  )
  // @ts-expect-error -- a string is no number
  store.with(syncUrl({ codecs: { page: { parse: (text) => text, format: String } } }))
  // @ts-expect-error -- not every string is a sort
  store.with(syncUrl({ codecs: { sort: { parse: String, format: String } } }))
  // @ts-expect-error -- a parameter is text
  store.with(syncUrl({ codecs: { page: { parse: Number, format: (page) => page } } }))
  // @ts-expect-error -- no format
  store.with(syncUrl({ codecs: { page: { parse: Number } } }))
})

test('format is not given undefined, so an optional field takes a plain codec', () => {
  const day: UrlCodec<Date> = { parse: (text) => new Date(text), format: (date) => date.toJSON() }
  new Store<{ from?: Date }>({}).with(syncUrl({ fields: ['from'], codecs: { from: day } }))
})

test('a router needs all three methods', () => {
  // @ts-expect-error -- no subscribe
  store.with(syncUrl({ router: { read: () => '', write() {} } }))
})
