import { isPlainObject } from 'keelstate/plugin'
import type { Decoded } from '../kernel/parts.ts'
import { attempt } from '../attempt.ts'
import { describe } from '../causes.ts'
import type { PersistOptions } from '../types.ts'
import { isPrimitive } from '../values.ts'
import { readEnvelope } from './json.ts'

/** What `persist` knows of a text, beyond what the kernel needs. */
export interface Loaded extends Decoded {
  /** It was written as plain JSON, which has no Map, Set or Date. */
  isJson?: boolean
  /** The text has more than the data. */
  isPartial?: boolean
}

/** Reads zustand's format, or else asks `parse`. `json` is the text's value, if it is JSON. */
export function readForeign(
  text: string,
  json: unknown,
  parse: PersistOptions<unknown>['parse'],
  defaults: unknown,
): Loaded {
  dropPrototypeKeys(json)
  const envelope = attempt(() => readEnvelope(json, defaults))
  // `{"state":"CA"}` fits zustand's format, and may as well be an address. `parse` knows which.
  const isCertain =
    typeof envelope?.data === 'object' && Number.isInteger((json as Partial<Decoded>).version)
  const parsed = isCertain ? undefined : parse?.(text)
  if (parsed === undefined || parsed === null) {
    if (envelope) return { ...envelope, isJson: true }
    throw new Error(describe('unknown format'))
  }
  const { data, version = 0 } = parsed as Partial<Decoded>
  if (data === undefined || version !== Math.abs(version)) {
    throw new TypeError(describe('bad parse'))
  }
  const isPartial = !contains(data, json)
  return { data: dropPrototypeKeys(data), version, isJson: true, isPartial }
}

/** True if `whole` has every field of `part`. A Date stands for its ISO string. */
export function contains(whole: unknown, part: unknown): boolean {
  if (Object.is(whole, part)) return true
  if (Array.isArray(whole) && Array.isArray(part)) {
    return whole.length === part.length && part.every((item, index) => contains(whole[index], item))
  }
  if (isPlainObject(whole) && isPlainObject(part)) {
    return Object.keys(part).every((key) => contains(whole[key], part[key]))
  }
  return typeof part === 'string' && (whole as Partial<Date> | undefined)?.toJSON?.() === part
}

/** An own `__proto__` turns into a prototype in the first `Object.assign` that meets it. */
function dropPrototypeKeys(data: unknown): unknown {
  const queue = new Set([data])
  for (const value of queue) {
    if (isPrimitive(value)) continue
    Reflect.deleteProperty(value as object, '__proto__')
    for (const child of Object.values(value as object)) if (!isPrimitive(child)) queue.add(child)
  }
  return data
}
