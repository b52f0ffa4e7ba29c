import { type } from 'arktype'
import { del, get, set } from 'idb-keyval'
import { produce } from 'immer'
import { newStoreDef, Store, type ReadableStore } from 'keelstate'
import {
  cookieStorage,
  debounce,
  history,
  logger,
  persist,
  throttle,
  validate,
  type PersistStatus,
} from 'keelstate/middleware'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

type Data = { count: number; name: string }
const plain = () => new Store({ count: 0, name: '' })
const defined = () =>
  newStoreDef<Data & { getDouble: () => number }>({
    derivations: { getDouble: { selectors: [(s) => s.count], evaluator: (count) => count * 2 } },
  })({ count: 0, name: '' })

test('`pick` and `merge` infer the data, without getters', () => {
  defined()
    .with(history())
    .with(
      persist({
        key: 'a',
        pick: (data) => {
          expectTypeOf(data).toEqualTypeOf<Data>()
          return { count: data.count }
        },
        merge: (stored, defaults) => {
          expectTypeOf(stored).toEqualTypeOf<{ count: number }>()
          return { ...defaults, ...stored }
        },
      }),
    )
  plain().with(persist({ key: 'a', merge: (stored, defaults) => ({ ...defaults, ...stored }) }))
  // @ts-expect-error -- no such field
  plain().with(persist({ key: 'a', pick: (s) => s.missing }))
  // @ts-expect-error -- not the whole state
  plain().with(persist({ key: 'a', merge: (stored) => ({ count: stored.count }) }))
})

test('a migration needs no annotation, and may have one', () => {
  interface Old {
    total: number
  }
  plain().with(
    persist({
      key: 'a',
      migrate: [(old) => ({ ...old, total: old.sum }), (old: Old) => ({ count: old.total })],
    }),
  )
  // @ts-expect-error -- one function for all versions
  plain().with(persist({ key: 'a', migrate: (old: unknown) => old }))
})

test('a schema must give the data', () => {
  const schema = z.object({ count: z.coerce.number(), name: z.string() })
  defined()
    .with(validate(schema))
    .with(persist({ key: 'a', schema }))
  defined().with(validate(v.object({ count: v.number(), name: v.string() })))
  defined().with(validate(type({ count: 'number', name: 'string' })))
  // @ts-expect-error -- it would strip `name`
  plain().with(validate(z.object({ count: z.number() })))
  // @ts-expect-error -- it would strip `name`
  plain().with(persist({ key: 'a', schema: z.object({ count: z.number() }) }))
})

test('real storages fit', () => {
  for (const storage of [
    localStorage,
    cookieStorage(),
    { getItem: get, setItem: set, removeItem: del },
  ]) {
    plain().with(persist({ key: 'a', storage }))
  }
})

test('the state keeps its type, whatever it is', () => {
  const store = new Store<number | null>(0)
    .with(persist({ key: 'a' }))
    .with(logger())
    .with(debounce(1))
    .with(throttle(1))
  expectTypeOf(store.getState()).toEqualTypeOf<number | null>()
  expectTypeOf(store.persist.status).toExtend<ReadableStore<PersistStatus>>()
  expectTypeOf(store.persist.status).not.toHaveProperty('setState')
  expectTypeOf(store).not.toHaveProperty('history')
})

test('a plugin made apart from its store still fits', () => {
  const saved = persist({ key: 'a' })
  expectTypeOf(plain().with(saved).getState()).toEqualTypeOf<Data>()
})

test("Immer's produce is an updater", () => {
  plain()
    .with(history())
    .setState(
      produce((draft) => {
        draft.count++
      }),
    )
})
