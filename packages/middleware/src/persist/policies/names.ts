import { isPlainObject, kindOf } from 'keelstate/plugin'
import { attempt } from '../attempt.ts'
import { flatten } from '../codecs/flatten.ts'
import { createMapKeys } from '../codecs/map-keys.ts'
import { isPrimitive } from '../values.ts'

export type Entries = Map<unknown, unknown>

/**
 * Gives values numbers by their content, so that a merge finds a row among many in one step. Each
 * object is looked into once, so none may be changed while the names are in use.
 */
export interface Names {
  /** Values have one name if they would be saved alike, whatever the order of an object's keys. */
  of: (value: unknown) => number
  same: (first: unknown, second: unknown) => boolean
  /** Two values with no id count as having the same one. */
  sameId: (first: unknown, second: unknown) => boolean
  /** True where a cycle closes. A walk that stops at such values ends. */
  isCycle: (value: unknown) => boolean
  /** What tells an item from the others of its list: its id, or else its content. */
  keyOf: (item: unknown) => number
  /** The parts of a plain object, Map, Set or list by key. Repeated items get keys of their own. */
  entriesOf: (value: unknown) => Entries | undefined
}

export function idOf(item: unknown): unknown {
  return isPlainObject(item) ? item.id : undefined
}

export function hasId(item: unknown): boolean {
  return idOf(item) !== undefined
}

export function isList(value: unknown): boolean {
  return kindOf(value) === 'array' || kindOf(value) === 'set'
}

export function createNames(): Names {
  const byValue = new Map<unknown, number>()
  const byContent = new Map<unknown, number>()
  const toKey = createMapKeys()
  const open = new Set<unknown>()
  const cycles = new Set<unknown>()
  let count = 0

  function of(value: unknown): number {
    const key = toKey(value)
    let name = byValue.get(key)
    if (name !== undefined) return name
    if (open.has(value)) {
      // A name that nothing else has makes all that leads here differ from everything.
      cycles.add(value)
      return ++count
    }
    const content = isPrimitive(value) ? undefined : toKey(describe(value as object))
    name = byContent.get(content) ?? ++count
    if (content) byContent.set(content, name)
    byValue.set(key, name)
    return name
  }

  function describe(value: object): string | undefined {
    const kind = kindOf(value)
    if (kind === 'date') return `date ${Number(value)}`
    // URLs and the like. What cannot be saved is the same as itself alone. A typed array is copied,
    // because it may share a buffer that is far larger.
    if (!kind) {
      const copy = ArrayBuffer.isView(value) && (value as Partial<Uint8Array>).slice?.()
      return attempt(() => flatten(copy || value))
    }
    open.add(value)
    let content = `${kind} `
    if (isPlainObject(value)) {
      for (const key of Object.keys(value).sort()) content += `${of(key)}:${of(value[key])},`
    } else {
      for (const item of value as Iterable<unknown>) content += `${of(item)},`
    }
    open.delete(value)
    return content
  }

  const same = (first: unknown, second: unknown): boolean =>
    first === second || of(first) === of(second)
  const keyOf = (item: unknown): number => (hasId(item) ? -of(idOf(item)) : of(item))

  function byKey(items: Iterable<unknown>): Entries {
    const entries: Entries = new Map()
    const repeats = new Map<number, number>()
    for (const item of items) {
      const key = keyOf(item)
      if (entries.has(key)) {
        repeats.set(key, (repeats.get(key) ?? 0) + 1)
        entries.set(`${key} ${repeats.get(key)}`, item)
      } else entries.set(key, item)
    }
    return entries
  }

  return {
    of,
    same,
    sameId: (first, second) => same(idOf(first), idOf(second)),
    isCycle(value) {
      of(value)
      return cycles.has(value)
    },
    keyOf,
    entriesOf(value) {
      const kind = kindOf(value)
      if (kind === 'object') return new Map(Object.entries(value as object))
      if (kind === 'map') return value as Entries
      return isList(value) ? byKey(value as Iterable<unknown>) : undefined
    },
  }
}

/** A value of the same kind as `model`, with these parts. */
export function fromEntries(entries: Entries, model: unknown): unknown {
  const kind = kindOf(model)
  if (kind === 'map') return entries
  if (kind === 'set') return new Set(entries.values())
  if (kind === 'array') return [...entries.values()]
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(model))
}
