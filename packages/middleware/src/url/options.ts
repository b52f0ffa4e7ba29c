import { toData, type Store } from 'keelstate'
import { isPlainObject } from 'keelstate/plugin'
import { expectOption } from '../shared/options.ts'
import { createField, type Field } from './fields.ts'
import type { UrlOptions } from './types.ts'

export type Data = Record<string, unknown>

/** Checks the options against the store, and gives the fields that are in the address. */
export function resolveFields(store: Store<Data>, options: UrlOptions<Data>): Field[] {
  const defaults = toData(store.getInitialState())
  expectOption(isPlainObject(defaults), 'syncUrl: the state', 'a plain object')
  expectOption(!('url' in store), 'syncUrl', 'added to a store once')
  const { fields = Object.keys(defaults), push = [], codecs = {}, router } = options
  const areFields = (names: unknown): boolean =>
    Array.isArray(names) && names.every((name) => fields.includes(name))
  expectOption(areFields(fields), 'syncUrl: fields', 'a list of top-level fields')
  expectOption(areFields(push), 'syncUrl: push', 'a list of fields that are in the address')
  const isRouter = (['read', 'write', 'subscribe'] as const).every(
    (method) => router === undefined || typeof router?.[method] === 'function',
  )
  expectOption(isRouter, 'syncUrl: router', '{ read, write, subscribe }')

  // A Map, because a field may be called `constructor`.
  const codecOf = new Map(Object.entries(codecs))
  return [...new Set(fields)].map((name) => createField(name, defaults[name], codecOf.get(name)))
}
