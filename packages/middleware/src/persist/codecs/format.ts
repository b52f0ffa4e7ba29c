import { unflatten } from 'devalue'
import { isPlainObject } from 'keelstate/plugin'
import { attempt } from '../../shared/attempt.ts'
import type { Codec, Decoded, Settings } from '../parts.ts'
import { encodeData } from './devalue.ts'
import { readForeign } from './foreign.ts'

/** The version of the envelope. Raise it for any change that an earlier release would misread. */
const FORMAT = 1

type Envelope = { keelstate: number; version?: number; data?: unknown; conflicts?: unknown }

/** Writes `{"keelstate":1,"version":n,"data":…}`, and also reads what other libraries wrote. */
export function formatCodec({ version, parse, maxAge }: Settings, defaults: unknown): Codec {
  function read({ keelstate: format, version: found = 0, data, conflicts }: Envelope): Decoded {
    if (format > FORMAT) return { version: Infinity }
    if (format !== FORMAT || !Number.isInteger(found) || found < 0) {
      throw new Error('Its format or its version is not a whole number.')
    }
    // Newer data may hold types that this build does not know.
    if (found > version) return { version: found }
    return {
      data: unflatten(data as []),
      version: found,
      conflicts: Number(conflicts) || undefined,
    }
  }

  return {
    encode: (data) => `{"keelstate":${FORMAT},"version":${version},"data":${encodeData(data)}}`,
    stamp: (text, conflicts) =>
      withField(withField(text, 'conflicts', conflicts), 'savedAt', maxAge && Date.now()),
    decode(storedText) {
      // An editor may have put a byte-order mark on a file.
      const text = storedText.replace(/^\uFEFF/, '')
      const json = attempt((): unknown => JSON.parse(text.trim()))
      const envelope = isPlainObject(json) && typeof json.keelstate === 'number' ? json : undefined
      const decoded = envelope
        ? read(envelope as Envelope)
        : readForeign(text, json, parse, defaults)
      // Data with no date would never expire.
      return { ...decoded, isOutdated: maxAge !== undefined && !envelope?.savedAt }
    },
  }
}

/** Adds a field to a text's envelope. A release that does not know the field passes over it. */
function withField(text: string, name: string, value: number | undefined): string {
  return value === undefined ? text : `${text.slice(0, -1)},"${name}":${value}}`
}
