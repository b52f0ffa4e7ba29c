import { isPlainObject } from 'keelstate/plugin'
import { attempt } from '../../shared/attempt.ts'
import type { Decoded, Settings } from '../parts.ts'
import { isPrimitive } from '../values.ts'
import { readEnvelope } from './json.ts'

/** Reads zustand's format, or else asks `parse`. `json` is the text's value, if it is JSON. */
export function readForeign(
  text: string,
  json: unknown,
  parse: Settings['parse'],
  defaults: unknown,
): Decoded {
  dropPrototypeKeys(json)
  const envelope = attempt(() => readEnvelope(json, defaults))
  // `{"state":"CA"}` fits zustand's format, and may as well be an address. `parse` knows which.
  const isCertain =
    typeof envelope?.data === 'object' && Number.isInteger((json as Partial<Decoded>).version)
  const parsed = isCertain ? undefined : parse?.(text)
  if (parsed === undefined || parsed === null) return envelope ?? readEnvelope(json, defaults)
  const { data, version = 0 } = parsed
  if (data === undefined || typeof version !== 'number' || !(version >= 0)) {
    throw new TypeError('`parse` must return nothing, or { data, version? } with a version from 0.')
  }
  return { data: dropPrototypeKeys(data), version, isJson: true, isPartial: !contains(data, json) }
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
