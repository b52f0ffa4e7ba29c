import { toData, type Store } from 'keelstate'
import { isEqual, isPlainObject } from 'keelstate/plugin'
import { expectOption } from '../shared/options.ts'
import { formatFor, type Format } from './formats.ts'
import { toSearch } from './search.ts'
import type { UrlOptions } from './types.ts'

export type Data = Record<string, unknown>

/** A field of the state that is in the address. */
export interface Field extends Format {
  name: string
  initial: unknown
}

/** Checks the options against the store, and gives the fields that they name. */
export function resolveFields(store: Store<Data>, options: UrlOptions<Data>): Field[] {
  const defaults = toData(store.getInitialState())
  expectOption(isPlainObject(defaults), 'syncUrl: the state', 'a plain object')
  expectOption(!('url' in store), 'syncUrl', 'added to a store once')
  // An optional field may be missing from the defaults, and then has a codec.
  const {
    codecs = {},
    fields = Object.keys({ ...defaults, ...codecs }),
    push = [],
    router,
  } = options
  const areFields = (names: unknown): boolean =>
    Array.isArray(names) && names.every((name) => fields.includes(name))
  expectOption(areFields(fields), 'syncUrl: fields', 'a list of top-level fields')
  expectOption(areFields(push), 'syncUrl: push', 'a list of fields that are in the address')
  const isRouter = !router || [router.read, router.write, router.subscribe].every(Boolean)
  expectOption(isRouter, 'syncUrl: router', '{ read, write, subscribe }')

  // A Map, because a field may be called `constructor`.
  const codecOf = new Map(Object.entries(codecs))
  return [...new Set(fields)].map((name) => {
    const initial = defaults[name]
    return { name, initial, ...formatFor(name, initial, codecOf.get(name)) }
  })
}

export function pickValues(fields: Field[], state: Data): Data {
  return mapFields(fields, ({ name }) => state[name])
}

export function formatValues(fields: Field[], state: Data): string {
  return toSearch(
    fields.map(({ name, initial, write }) => [
      name,
      isEqual(state[name], initial) ? [] : write(state[name]),
    ]),
  )
}

/** The values that `search` gives. One that `state` has already stays the same object. */
export function parseValues(fields: Field[], search: string, state: Data): Data {
  const params = new URLSearchParams(search)
  return mapFields(fields, ({ name, initial, read }) => {
    const parsed = params.has(name) ? read(params.getAll(name)) : undefined
    const value = parsed === undefined ? initial : parsed
    return isEqual(value, state[name]) ? state[name] : value
  })
}

/** Gives what `check` makes of `values`, with defaults in the place of those that it refuses. */
export function admitValues(
  fields: Field[],
  values: Data,
  check: (values: Data) => Data | undefined,
): Data {
  const valuesOf = (taken: Field[]): Data =>
    mapFields(fields, (field) => (taken.includes(field) ? values[field.name] : field.initial))

  // Values that are valid only together, such as the ends of a range, survive one bad neighbour.
  for (const omitted of [undefined, ...fields]) {
    const admitted = check(valuesOf(fields.filter((field) => field !== omitted)))
    if (admitted) return pickValues(fields, admitted)
  }
  // Twice, because a later value can make room for an earlier one.
  const taken: Field[] = []
  for (const field of [...fields, ...fields])
    if (check(valuesOf([...taken, field]))) taken.push(field)
  return pickValues(fields, check(valuesOf(taken)) ?? valuesOf([]))
}

function mapFields(fields: Field[], valueOf: (field: Field) => unknown): Data {
  return Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]))
}
