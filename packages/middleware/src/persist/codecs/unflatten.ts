import { describe } from '../causes.ts'
import { isPrimitive } from '../values.ts'
import { CONSTANTS, SPARSE, VIEWS } from './flatten.ts'

/** In a list, as devalue writes one that has few holes. */
const HOLE = -2

type Constructors = Record<string, new (...parts: unknown[]) => unknown>

/**
 * Reads what `flatten` or devalue wrote. The parsed objects become the result, which saves a copy.
 */
export function unflatten(entries: unknown): unknown {
  const list = Array.isArray(entries) ? (entries as unknown[]) : []
  const results = Array.from<unknown>({ length: list.length })

  function read(index: number): unknown {
    if (index < 0 && index !== HOLE && (~index) in CONSTANTS) return CONSTANTS[~index]
    const entry = typeof index === 'number' ? list[index] : undefined
    if (entry === undefined) refuse(index)
    if (isPrimitive(entry)) return entry
    if (results[index] !== undefined) return results[index]
    const first: unknown = Array.isArray(entry) && entry[0]
    if (typeof first === 'string') return readTagged(index, entry as unknown[])
    if (first === SPARSE) return readSparse(index, entry as number[])
    // A container is noted before its parts are read, because they may lead back to it.
    const container = (results[index] = entry as Record<string | number, unknown>)
    for (const key of Array.isArray(entry) ? entry.keys() : Object.keys(container)) {
      if (typeof key === 'number' && container[key] === HOLE) delete container[key]
      else container[checkKey(key)] = read(container[key] as number)
    }
    return container
  }

  function readSparse(index: number, [, length, ...parts]: number[]): unknown[] {
    const items: unknown[] = (results[index] = [])
    for (let at = 0; at < parts.length; at += 2) {
      if (!(parts[at]! < length!)) refuse(index)
      items[parts[at]!] = read(parts[at + 1]!)
    }
    items.length = length!
    return items
  }

  function readTagged(index: number, entry: unknown[]): unknown {
    const [tag, ...parts] = entry as [string, ...number[]]
    if (tag === 'Set') {
      const set = (results[index] = new Set())
      for (const part of parts) set.add(read(part))
    } else if (tag === 'Map') {
      const map = (results[index] = new Map())
      for (let at = 0; at < parts.length; at += 2) map.set(read(parts[at]!), read(parts[at + 1]!))
    } else if (tag === 'null') {
      const object = (results[index] = Object.create(null) as Record<string, unknown>)
      for (let at = 0; at < parts.length; at += 2)
        object[checkKey(`${parts[at]}`)] = read(parts[at + 1]!)
    } else results[index] = readLeaf(tag, parts)
    return results[index]
  }

  function readLeaf(tag: string, [first, ...rest]: unknown[]): unknown {
    const globals = globalThis as unknown as Constructors & {
      Temporal: Record<string, { from: (text: unknown) => unknown }>
    }
    if (/^(Date|RegExp|URL|URLSearchParams)$/.test(tag)) return new globals[tag]!(first, ...rest)
    if (tag === 'BigInt') return BigInt(first as string)
    if (tag === 'Object') return Object(read(first as number))
    if (tag === 'ArrayBuffer') {
      return Uint8Array.from(atob(first as string), (byte) => byte.charCodeAt(0)).buffer
    }
    if (tag.startsWith('Temporal.')) return globals.Temporal[tag.slice(9)]!.from(first)
    const buffer = VIEWS.test(tag) && read(first as number)
    if (buffer instanceof ArrayBuffer) return new globals[tag]!(buffer, ...rest)
    return refuse(tag)
  }

  return read(typeof entries === 'number' ? entries : 0)
}

function checkKey(key: string | number): string | number {
  if (key === '__proto__') refuse(key)
  return key
}

/** `what` is the index, type or key at fault. */
function refuse(what: string | number): never {
  throw new Error(describe('bad entry', what))
}
