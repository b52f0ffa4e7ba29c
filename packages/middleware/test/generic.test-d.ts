import type { StandardSchemaV1 } from '@standard-schema/spec'
import { deriveEach, newStoreDef, Store } from 'keelstate'
import {
  devtools,
  history,
  logger,
  validate,
  type HistoryOptions,
  type UniversalPlugin,
} from 'keelstate/middleware'
import type * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

test('a schema may be of a type parameter', () => {
  function check<T>(
    initial: T,
    schema: StandardSchemaV1<unknown, T> | z.ZodType<T> | v.GenericSchema<T>,
  ) {
    return new Store(initial).with(history()).with(validate(schema))
  }
  function checkList<T>(row: z.ZodType<T>) {
    return new Store({ rows: [] as T[] }).with(validate(z.object({ rows: z.array(row) })))
  }
  expectTypeOf(check(0, z.number()).getState()).toBeNumber()
  expectTypeOf(checkList(z.string()).getState().rows).toEqualTypeOf<string[]>()
})

test('a schema leaves out getters, also those with an argument', () => {
  type State = { prices: number[]; getPrice: (index: number) => number }
  const newCart = newStoreDef<State>({
    derivations: {
      getPrice: deriveEach([(s, index: number) => s.prices[index]], (price) => price ?? 0),
    },
  })
  newCart({ prices: [] })
    .with(validate(z.object({ prices: z.array(z.number()) })))
    .with(history({ fields: ['prices'] }))
})

test("history's fields are keys of the state", () => {
  const store = new Store({ shapes: [], filter: '' })
  expectTypeOf(store.with(history({ fields: ['shapes'] })).history.group()).toEqualTypeOf<
    () => void
  >()
  // @ts-expect-error -- no such field
  store.with(history({ fields: ['shapes', 'filtre'] }))
  new Store<{ n: number } | null>(null).with(history({ fields: ['n'] }))
  const _track = <T>(initial: T, key: keyof T) =>
    new Store(initial).with(history({ fields: [key] }))
})

test('history fits every store when it is made apart from one', () => {
  const options: HistoryOptions = { limit: 1 }
  const plugin = history(options)
  expectTypeOf(plugin).toExtend<UniversalPlugin<object>>()
  new Store(0).with(plugin).history.undo()
  new Store({ n: 0 }).with(plugin).history.undo()
})

test('options accept undefined', () => {
  new Store(0)
    .with(history({ limit: undefined, groupWithin: undefined, fields: undefined }))
    .with(devtools({ name: undefined, limit: undefined }))
    .with(logger({ name: undefined, log: undefined }))
    .with(validate(z.number(), { onInvalid: undefined }))
})
