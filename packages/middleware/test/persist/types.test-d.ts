import type { StandardSchemaV1 } from '@standard-schema/spec'
import { combine, newStoreDef, Store } from 'keelstate'
import { cookieStorage, persist, persistJson, type PersistControls } from 'keelstate/middleware'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

const counter = () => new Store({ count: 0, name: '' })

test('a key may be any store of a string, or of nothing', () => {
  const session = new Store<{ user: { id: string } | null }>({ user: null })
  const key = combine([session], ({ user }) => user && `cart:${user.id}`)
  expectTypeOf(counter().with(persistJson({ key })).persist).toEqualTypeOf<PersistControls>()
  counter().with(persist({ key: new Store<string | undefined>(undefined) }))
  // @ts-expect-error -- its state is an object
  counter().with(persist({ key: session }))
})

test('persistJson infers `pick` and `merge`, and has none of the options of persist', () => {
  counter().with(
    persistJson({
      key: 'a',
      pick: ({ count }) => count,
      merge: (count, defaults) => ({ ...defaults, count }),
    }),
  )
  // @ts-expect-error -- only persist has it
  counter().with(persistJson({ key: 'a', maxAge: 60 }))
})

test('`resolve` takes and gives whole states, and `parse` may give nothing', () => {
  counter().with(
    persist({
      key: 'a',
      resolve: ({ base, mine, theirs }) => ({ ...mine, count: theirs.count - base.count }),
      parse: (text) => (text ? { data: text, version: 1 } : undefined),
    }),
  )
  // @ts-expect-error -- not the whole state
  counter().with(persist({ key: 'a', resolve: ({ mine }) => ({ count: mine.count }) }))
})

test('what the user gives need not have a getter that takes an argument', () => {
  const define = newStoreDef<{ n: number; getPlus: (more: number) => number }>({})
  const schema = z.object({ n: z.number() })
  define({ n: 0 }).with(persist({ key: 'a', schema, merge: ({ n }) => ({ n }) }))
})

test('a field may be of a type parameter', () => {
  return <T>(value: T, schema: StandardSchemaV1<unknown, T>) => {
    const open = () => new Store<{ value: T; last: T | null }>({ value, last: null })
    open().with(persist({ key: 'a', pick: ({ last }) => ({ last }) }))
    open().with(persistJson({ key: 'a', merge: (stored, rest) => ({ ...rest, ...stored }) }))
    new Store(value).with(persist({ key: 'a', schema }))
  }
})

test('every option may be undefined', () => {
  const storage = cookieStorage({ path: undefined, maxAge: undefined })
  counter().with(persist({ key: 'a', storage, pick: undefined, wait: undefined, parse: undefined }))
})
