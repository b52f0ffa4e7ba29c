import { formatPath, isPlainObject } from 'keelstate/plugin'
import { isPrimitive, tagOf } from '../values.ts'
import { createMapKeys } from './map-keys.ts'

/** Opens a list with holes, which is written as its length, and then index and item by turns. */
export const SPARSE = -7

/** What JSON cannot say stands for itself as a negative index, from -1 down. -2 is a hole. */
export const CONSTANTS: unknown[] = [undefined, undefined, NaN, Infinity, -Infinity, -0]

export const VIEWS: RegExp = /^(DataView|\w+\d(Clamped)?Array)$/

/**
 * Writes the `data` of format 1, which is devalue's format: a list whose first entry is the root,
 * and in which containers name their parts by index. It writes only what `unflatten` reads, so no
 * update of a dependency can change what is stored. Symbol keys are other libraries' marks on the
 * data, and are left out.
 */
export function flatten(root: unknown): string {
  const entries: unknown[] = []
  const indexes = new Map<unknown, number>()
  const toKey = createMapKeys()
  /** The keys that lead to the value being written. A Map's key is in a list of its own. */
  const path: unknown[] = []

  /** Lists and objects are walked right here, so that each level of nesting takes one call. */
  function add(value: unknown): number {
    if (value === undefined) return -1
    if (typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0))) {
      return ~CONSTANTS.findIndex((constant) => Object.is(constant, value))
    }
    const mapKey = toKey(value)
    const known = indexes.get(mapKey)
    if (known !== undefined) return known
    // The place is taken first, because the value's parts may lead back to it.
    const index = entries.push(null) - 1
    indexes.set(mapKey, index)

    const isList = Array.isArray(value)
    if (!isList && !isPlainObject(value)) {
      entries[index] = otherEntry(value)
      return index
    }
    const parts = (isList ? [] : {}) as Record<string | number, number>
    // A list's keys pass over its holes. `map` would too, but it builds the list's own subclass.
    const keys = isList && !value.includes(undefined) ? value.keys() : Object.keys(value)
    for (const key of keys) {
      path.push(isList ? Number(key) : key)
      if (key === '__proto__') refuse('a `__proto__` key')
      parts[key] = add((value as typeof parts)[key])
      path.pop()
    }
    if (isList) entries[index] = listEntry(parts as unknown as number[], value.length)
    else
      entries[index] = Object.getPrototypeOf(value)
        ? parts
        : ['null', ...Object.entries(parts).flat()]
    return index
  }

  function addPair([key, item]: [unknown, unknown]): number[] {
    path.push([key])
    const pair = [add(key), add(item)]
    path.pop()
    return pair
  }

  function refuse(what: string): never {
    const steps = path.map((key) =>
      Array.isArray(key)
        ? `.get(${typeof key[0] === 'string' ? JSON.stringify(key[0]) : formatPath(key).slice(1, -1)})`
        : formatPath(['state', key]).slice('state'.length),
    )
    throw new TypeError(`Cannot store ${what}, at state${steps.join('')}`)
  }

  function otherEntry(value: unknown): unknown {
    if (typeof value === 'bigint') return ['BigInt', `${value}`]
    if (typeof value === 'function' || typeof value === 'symbol') refuse(`a ${typeof value}`)
    return isPrimitive(value) ? value : taggedEntry(value as object)
  }

  function taggedEntry(value: object): unknown[] {
    const tag = tagOf(value)
    // An invalid Date has no text. The copy is because a subclass may have its own `toJSON`.
    if (tag === 'Date') return [tag, new Date(value as Date).toJSON() ?? '']
    if (tag === 'Set') return [tag, ...Array.from(value as Set<unknown>, (item) => add(item))]
    if (tag === 'Map') return [tag, ...[...(value as Map<unknown, unknown>)].flatMap(addPair)]
    if (tag === 'RegExp') {
      const { source, flags } = value as RegExp
      return flags ? [tag, source, flags] : [tag, source]
    }
    if (/^(Number|String|Boolean|BigInt)$/.test(tag)) return ['Object', add(value.valueOf())]
    if (tag === 'ArrayBuffer') return [tag, toBase64(new Uint8Array(value as ArrayBuffer))]
    if (VIEWS.test(tag) && ArrayBuffer.isView(value))
      return [tag, ...viewParts(value as Uint8Array)]
    // A Temporal value is told by its tag, and rebuilt through the global.
    const isTemporal = tag.startsWith('Temporal.')
    if (isTemporal && !(globalThis as { Temporal?: unknown }).Temporal) {
      refuse(`a ${tag} unless Temporal is global`)
    }
    if (isTemporal || tag === 'URL' || tag === 'URLSearchParams')
      return [tag, (value as URL).toString()]
    return refuse('an instance of a class')
  }

  function viewParts(view: Uint8Array): number[] {
    // Node's Buffers share their memory with unrelated data.
    const { buffer, byteOffset, byteLength, length } =
      'readUInt8' in view ? new Uint8Array(view) : view
    if (byteLength === buffer.byteLength) return [add(buffer)]
    return [add(buffer), byteOffset, length ?? byteLength]
  }

  const index = add(root)
  // These are escaped so that the text is safe inside a script.
  return JSON.stringify(index < 0 ? index : entries)
    .replace(/</g, '\\u003C')
    .replace(/\u2028/g, '\\u2028')
    .replace(/\u2029/g, '\\u2029')
}

function listEntry(parts: (number | undefined)[], length: number): unknown[] {
  if (parts.length === length && !parts.includes(undefined)) return parts
  return [SPARSE, length, ...parts.flatMap((part, index) => [index, part])]
}

/** A call takes only so many arguments. */
const CHUNK = 8192

function toBase64(bytes: Uint8Array): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK))
  }
  return btoa(binary)
}
