import { DevalueError } from 'devalue'
import { encodeData, formatPath, isPlainObject, kindOf } from 'keelstate/plugin'
import type { Codec } from '../kernel/parts.ts'
import { attempt } from '../attempt.ts'
import type { PersistOptions } from '../types.ts'
import { readForeign, type Loaded } from './foreign.ts'
import { unflatten } from './unflatten.ts'

/** The version of the envelope. Raise it for any change that an earlier release would misread. */
const FORMAT = 1

/** Writes `{"keelstate":1,"version":n,"data":…}`, and also reads what other libraries wrote. */
export function formatCodec({
  version,
  parse,
  maxAge,
}: PersistOptions<unknown> & { version: number }): Codec {
  return {
    encode: (data) => `{"keelstate":${FORMAT},"version":${version},"data":${flatten(data)}}`,
    decode(text): Loaded {
      // `trim` also drops the byte-order mark that an editor may have put on a file.
      const json = text.includes('"keelstate"') && attempt((): unknown => JSON.parse(text.trim()))
      const envelope = isPlainObject(json) && typeof json.keelstate === 'number' ? json : undefined
      const loaded = envelope ? read(envelope) : readForeign(text, parse)
      // Data with no date would never expire.
      return maxAge !== undefined && !envelope?.savedAt ? { ...loaded, isOutdated: true } : loaded
    },
  }

  function read({ keelstate: format, version: found = 0, data }: Record<string, unknown>): Loaded {
    if ((format as number) > FORMAT) return { version: Infinity }
    if (format !== FORMAT || typeof found !== 'number' || !Number.isInteger(found) || found < 0) {
      throw new Error('Its format or its version is not a whole number.')
    }
    // Newer data may hold types that this build does not know.
    return { data: found > version ? undefined : unflatten(data), version: found }
  }
}

function flatten(data: unknown): string {
  let text: string
  try {
    text = encodeData(data)
  } catch (error) {
    if (!(error instanceof DevalueError)) throw error
    throw new Error(`${error.message}, at state${error.path}`, { cause: error })
  }
  // A Temporal value is told by its tag, and rebuilt through the global.
  if (!(globalThis as { Temporal?: unknown }).Temporal && /\["Temporal\.\w+","/.test(text)) {
    const path = formatPath(['state', ...pathToTemporal(data)])
    throw new Error(`A Temporal value loads only if Temporal is global, at ${path}`)
  }
  return text
}

function pathToTemporal(data: unknown): unknown[] {
  const paths = new Map<unknown, unknown[]>([[data, []]])
  for (const [value, path] of paths) {
    if ({}.toString.call(value).startsWith('[object Temporal.')) return path
    const kind = kindOf(value)
    if (!kind || kind === 'date') continue
    const parts = isPlainObject(value) ? Object.entries(value) : (value as unknown[]).entries()
    for (const [key, part] of parts) if (!paths.has(part)) paths.set(part, [...path, key])
  }
  return []
}
