import { isPlainObject } from 'keelstate/plugin'
import { describe } from '../causes.ts'
import type { Codec, Decoded } from '../kernel/parts.ts'

type Fields = Record<string, unknown>

/** zustand's `{"state":…,"version":n}`. `defaults` are what the default `merge` fills in. */
export function jsonCodec(version: number, defaults: unknown): Codec {
  return {
    encode(state) {
      const path = findMangled(state, [], defaults as Fields)
      if (path) throw new Error(`JSON cannot hold state${path}`)
      return JSON.stringify({ state, version })
    },
    decode: (text) => readEnvelope(parseJson(text), defaults),
  }
}

function parseJson(text: string): unknown {
  // `trim` also drops the byte-order mark that an editor may have put on a file. An own `__proto__`
  // turns into a prototype in the first `Object.assign` that meets it, but a reviver is slow.
  return JSON.parse(
    text.trim(),
    text.includes('__proto__') || text.includes('\\u00')
      ? (key, value: unknown) => (key === '__proto__' ? undefined : value)
      : undefined,
  )
}

/**
 * Somebody's own data may happen to use these names. It is told by a further field, by having no
 * version where the defaults have a field named `state`, or by a string in the place of an object.
 */
export function readEnvelope(json: unknown, defaults: unknown): Decoded {
  const unversioned = (defaults as Fields | undefined)?.state === undefined ? 0 : NaN
  const { state: data, version = unversioned, ...rest } = json as Fields & { version?: number }
  if ((rest.keelstate as number) > 1) return { version: Infinity }
  const isData = data !== undefined && !(typeof data === 'string' && isPlainObject(defaults))
  if (isData && version === Math.abs(version) && Object.keys(rest).length === 0)
    return { data, version }
  throw new Error(describe('unknown format'))
}

function isJsonPrimitive(value: unknown): boolean {
  return (
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    value === null ||
    Number.isFinite(value)
  )
}

/**
 * The path of the first value that would not come back from JSON as it is, with a full stop. It
 * runs on every save, and plain loops with early tests keep it well below the time of the encoding.
 */
function findMangled(value: unknown, ancestors: unknown[], defaults?: Fields): string | undefined {
  if (isJsonPrimitive(value)) return undefined
  if (ancestors.includes(value)) return '.'
  if (Array.isArray(value) && value.constructor.name === 'Array') {
    const inside = [...ancestors, value]
    for (let index = 0; index < value.length; index++) {
      const path = findMangled(value[index], inside)
      if (path) return `[${index}]${path}`
    }
  } else if (value?.constructor === Object || isPlainObject(value)) {
    for (const key in value) {
      const field = (value as Fields)[key]
      if (key === '__proto__') return `.${key}.`
      // A field that is `undefined` is left out, and reads the same unless it has a default.
      if (isJsonPrimitive(field) || (field === undefined && defaults?.[key] === undefined)) continue
      const path = findMangled(field, [...ancestors, value])
      if (path) return `.${key}${path}`
    }
  } else return '.'
  return undefined
}
