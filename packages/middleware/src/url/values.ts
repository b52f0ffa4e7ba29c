import { isEqual } from 'keelstate/plugin'
import { attempt, type Field } from './fields.ts'
import type { Data } from './options.ts'
import { toSearch } from './search.ts'

export function formatValues(fields: Field[], data: Data): string {
  return toSearch(fields.map(({ name, write }) => [name, write(data[name])]))
}

export function pickValues(fields: Field[], data: Data): Data {
  return Object.fromEntries(fields.map(({ name }) => [name, data[name]]))
}

/**
 * The values that `search` gives the fields of `data`. `check` returns the state that would be
 * committed or throws, and a field whose value it refuses has its default.
 */
export function parseValues(
  fields: Field[],
  search: string,
  data: Data,
  check: (data: Data) => Data,
): Data {
  const params = new URLSearchParams(search)
  const given = fields.filter(({ name }) => params.has(name))

  /** A value that the address has no quarrel with stays the same object. */
  function valueOf({ name, read, write }: Field, texts: string[]): unknown {
    return attempt(() => isEqual(write(data[name]), texts)) ? data[name] : read(texts)
  }

  function stateWith(taken: Field[]): Data {
    const entries = fields.map((field) => [
      field.name,
      valueOf(field, taken.includes(field) ? params.getAll(field.name) : []),
    ])
    return { ...data, ...Object.fromEntries(entries) }
  }

  const tryWith = (taken: Field[]): Data | undefined => attempt(() => check(stateWith(taken)))

  // Values that are valid only together, such as the ends of a range, survive one bad neighbour.
  for (const omitted of [undefined, ...given]) {
    const state = tryWith(given.filter((field) => field !== omitted))
    if (state) return pickValues(fields, state)
  }
  const taken: Field[] = []
  for (const field of [...given, ...given]) if (tryWith([...taken, field])) taken.push(field)
  return pickValues(fields, tryWith(taken) ?? stateWith([]))
}
