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
    if (entry === undefined) throw new Error('It refers to an entry that it does not have.')
    if (typeof entry !== 'object' || entry === null) return entry
    if (results[index] !== undefined) return results[index]
    if (Array.isArray(entry)) {
      return typeof entry[0] === 'string' ? readTagged(index, entry) : readList(index, entry)
    }
    // A container is noted before its parts are read, because they may lead back to it.
    const object = (results[index] = entry as Record<string, unknown>)
    for (const key of Object.keys(object)) setField(object, key, object[key] as number)
    return object
  }

  function setField(object: Record<string, unknown>, key: string, index: number): void {
    if (key === '__proto__') throw new Error('It has a `__proto__` key.')
    object[key] = read(index)
  }

  function readList(index: number, parts: number[]): unknown[] {
    const items: unknown[] = (results[index] = [])
    if (parts[0] === SPARSE) {
      for (let at = 2; at < parts.length; at += 2) {
        if (!(parts[at]! < parts[1]!)) throw new Error('It has an item beyond its list.')
        items[parts[at]!] = read(parts[at + 1]!)
      }
      items.length = parts[1]!
    } else {
      for (const part of parts) {
        if (part === HOLE) items.length++
        else items.push(read(part))
      }
    }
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
      for (let at = 0; at < parts.length; at += 2) setField(object, `${parts[at]}`, parts[at + 1]!)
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
    throw new Error(`It has an entry of the unknown type ${tag}.`)
  }

  return read(typeof entries === 'number' ? entries : 0)
}
