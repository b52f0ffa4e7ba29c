import { isPlainObject } from 'keelstate/plugin'
import type { Codec } from '../kernel/parts.ts'
import { attempt } from '../attempt.ts'
import type { PersistOptions } from '../types.ts'
import { flatten } from './flatten.ts'
import { readForeign, type Loaded } from './foreign.ts'
import { unflatten } from './unflatten.ts'

/** The version of the envelope. Raise it for any change that an earlier release would misread. */
const FORMAT = 1

/** Writes `{"keelstate":1,"version":n,"data":…}`, and also reads what other libraries wrote. */
export function formatCodec(
  { version, parse, maxAge }: PersistOptions<unknown> & { version: number },
  defaults: unknown,
): Codec {
  return {
    encode: (data) => `{"keelstate":${FORMAT},"version":${version},"data":${flatten(data)}}`,
    decode(text): Loaded {
      // `trim` also drops the byte-order mark that an editor may have put on a file.
      const json = text.includes('"keelstate"') && attempt((): unknown => JSON.parse(text.trim()))
      const envelope = isPlainObject(json) && typeof json.keelstate === 'number' ? json : undefined
      const loaded = envelope ? read(envelope) : readForeign(text, parse, defaults)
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
