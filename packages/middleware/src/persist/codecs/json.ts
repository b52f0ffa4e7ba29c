import { isPlainObject } from 'keelstate/plugin'
import type { Codec, Decoded } from '../parts.ts'

type Fields = Record<string, unknown>

/** JSON has no `undefined`. Such a state is saved as `persist` saves it, which zustand reads too. */
const UNDEFINED_STATE = /^\{"keelstate":1,"version":(\d+),"data":-1\}$/

/** zustand's `{"state":…,"version":n}`. `defaults` are what the default `merge` fills in. */
export function jsonCodec(version: number, defaults: unknown): Codec {
  return {
    encode(state) {
      if (state === undefined) return `{"keelstate":1,"version":${version},"data":-1}`
      const path = findMangled(state, [], defaults as Fields)
      if (path) throw new Error(`JSON cannot hold state${path}`)
      return JSON.stringify({ state, version })
    },
    decode(storedText) {
      // `trim` also drops the byte-order mark that an editor may have put on a file.
      const text = storedText.trim()
      const [, undefinedAt] = UNDEFINED_STATE.exec(text) ?? []
      if (undefinedAt) return { version: Number(undefinedAt) }
      return { ...readEnvelope(parseJson(text), defaults), mayBeOwn: true }
    },
  }
}

/** An own `__proto__` turns into a prototype in the first `Object.assign` that meets it. */
function parseJson(text: string): unknown {
  // A reviver is slow, so it is used only if the text may spell that key.
  if (!text.includes('__proto__') && !text.includes('\\u00')) return JSON.parse(text)
  return JSON.parse(text, (key, value: unknown) => (key === '__proto__' ? undefined : value))
}

/**
 * Somebody's own data may happen to use these names. It is told by a further field, by having no
 * version where the defaults have a field named `state`, or by a string in the place of an object.
 */
export function readEnvelope(json: unknown, defaults: unknown): Decoded {
  const unversioned = (defaults as Fields | undefined)?.state === undefined ? 0 : undefined
  const { state: data, version = unversioned, ...rest } = (json ?? {}) as Fields
  if ((rest.keelstate as number) > 1) return { version: Infinity }
  const isData = data !== undefined && !(typeof data === 'string' && isPlainObject(defaults))
  const isVersion = typeof version === 'number' && version >= 0
  if (isData && isVersion && Object.keys(rest).length === 0) return { data, version, isJson: true }
  throw new Error('It is in no known format. To read it, pass `parse` to `persist`.')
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
