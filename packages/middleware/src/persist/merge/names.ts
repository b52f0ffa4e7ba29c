import { isPlainObject, kindOf } from 'keelstate/plugin'
import { attempt } from '../../shared/attempt.ts'
import { encodeData } from '../codecs/devalue.ts'
import { createMapKeys } from '../map-keys.ts'
import { isPrimitive } from '../values.ts'

export type Entries = Map<unknown, unknown>

/**
 * Gives values numbers by their content, so that a merge finds a row among many in one step. Each
 * object is looked into once, so none may be changed while the names are in use.
 */
export class Names {
  #idFields: readonly string[]
  #byValue = new Map<unknown, number>()
  #byContent = new Map<unknown, number>()
  #toKey = createMapKeys()
  #open = new Set<unknown>()
  #cycles = new Set<unknown>()
  #count = 0

  constructor(idFields: readonly string[] = ['id']) {
    this.#idFields = idFields
  }

  /** Values have one name if they have the same content, whatever the order of an object's keys. */
  of = (value: unknown): number => {
    const key = this.#toKey(value)
    let name = this.#byValue.get(key)
    if (name !== undefined) return name
    if (this.#open.has(value)) {
      // A name that nothing else has makes all that leads here differ from everything.
      this.#cycles.add(value)
      return ++this.#count
    }
    const content = isPrimitive(value) ? undefined : this.#toKey(this.#describe(value as object))
    name = this.#byContent.get(content) ?? ++this.#count
    if (content) this.#byContent.set(content, name)
    this.#byValue.set(key, name)
    return name
  }

  same = (first: unknown, second: unknown): boolean =>
    first === second || this.of(first) === this.of(second)

  /** True where a cycle closes. A walk that stops at such values ends. */
  isCycle(value: unknown): boolean {
    this.of(value)
    return this.#cycles.has(value)
  }

  idFieldOf(item: unknown): string | undefined {
    return isPlainObject(item) ? this.#idFields.find((key) => item[key] !== undefined) : undefined
  }

  hasId = (item: unknown): boolean => this.idFieldOf(item) !== undefined

  /** Tells a row from the others by its id, and by which field that is. No name is negative. */
  identify = (item: unknown): number | undefined => {
    const field = this.idFieldOf(item)
    if (field === undefined) return undefined
    const id = this.of((item as Record<string, unknown>)[field])
    return -(id * this.#idFields.length + this.#idFields.indexOf(field))
  }

  /** The parts of a plain object, Map, Set or list. An item's key is its id, or else its name. */
  entriesOf = (value: unknown): Entries | undefined => {
    if (isPlainObject(value)) return new Map(Object.entries(value))
    if (kindOf(value) === 'map') return value as Entries
    if (!isList(value)) return undefined
    const entries: Entries = new Map()
    const repeats = new Map<unknown, number>()
    for (const item of value as Iterable<unknown>) {
      const key = this.identify(item) ?? this.of(item)
      if (entries.has(key)) {
        repeats.set(key, (repeats.get(key) ?? 0) + 1)
        entries.set(`${key} #${repeats.get(key)}`, item)
      } else entries.set(key, item)
    }
    return entries
  }

  #describe(value: object): string | undefined {
    const kind = kindOf(value)
    if (kind === 'date') return `date ${Number(value)}`
    // URLs and the like. What cannot be saved is the same as itself alone. A typed array is copied,
    // because it may share a buffer that is far larger.
    if (!kind) {
      const copy = ArrayBuffer.isView(value) && (value as Partial<Uint8Array>).slice?.()
      return attempt(() => encodeData(copy || value))
    }
    this.#open.add(value)
    let content = `${kind} `
    if (isPlainObject(value)) {
      for (const key of Object.keys(value).sort()) {
        content += `${this.of(key)}:${this.of(value[key])},`
      }
    } else {
      for (const item of value as Iterable<unknown>) content += `${this.of(item)},`
    }
    this.#open.delete(value)
    return content
  }
}

export function isList(value: unknown): boolean {
  return kindOf(value) === 'array' || kindOf(value) === 'set'
}

/** A value of the same kind as `model`, with these parts. */
export function fromEntries(entries: Entries, model: unknown): unknown {
  const kind = kindOf(model)
  if (kind === 'map') return entries
  if (kind === 'set') return new Set(entries.values())
  if (kind === 'array') return [...entries.values()]
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(model))
}
