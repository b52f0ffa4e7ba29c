import { isPlainObject } from 'keelstate/plugin'
import type { Codec } from '../kernel/parts.ts'
import { attempt } from '../attempt.ts'
import { describe } from '../causes.ts'
import type { PersistOptions } from '../types.ts'
import { flatten } from './flatten.ts'
import { readForeign, type Loaded } from './foreign.ts'
import { unflatten } from './unflatten.ts'

/** The version of the envelope. Raise it for any change that an earlier release would misread. */
const FORMAT = 1

export interface Counted extends Loaded {
  /** How many saves may have given an id to another record. It tells a stale tab that it missed one. */
  conflicts?: number | undefined
}

type Envelope = { keelstate: number; version?: number; data?: unknown; conflicts?: unknown }

/** Adds a field to a text's envelope. A release that does not know the field passes over it. */
export function withField(
  text: string,
  name: 'conflicts' | 'savedAt',
  value: number | undefined,
): string {
  return value === undefined ? text : `${text.slice(0, -1)},"${name}":${value}}`
}

/** Writes `{"keelstate":1,"version":n,"data":…}`, and also reads what other libraries wrote. */
export function formatCodec(
  { version, parse, maxAge }: PersistOptions<unknown> & { version: number },
  defaults: unknown,
): Codec {
  return {
    encode: (data) => `{"keelstate":${FORMAT},"version":${version},"data":${flatten(data)}}`,
    decode(text): Loaded {
      // `trim` also drops the byte-order mark that an editor may have put on a file.
      const json = attempt((): unknown => JSON.parse(text.trim()))
      const envelope = isPlainObject(json) && typeof json.keelstate === 'number' ? json : undefined
      const loaded = envelope
        ? read(envelope as Envelope)
        : readForeign(text, json, parse, defaults)
      // Data with no date would never expire.
      return maxAge !== undefined && !envelope?.savedAt ? { ...loaded, isOutdated: true } : loaded
    },
  }

  function read({ keelstate: format, version: found = 0, data, conflicts }: Envelope): Counted {
    if (format > FORMAT) return { version: Infinity }
    if (format !== FORMAT || !Number.isInteger(found) || found < 0) {
      throw new Error(describe('bad envelope'))
    }
    // Newer data may hold types that this build does not know.
    return {
      data: found > version ? undefined : unflatten(data),
      version: found,
      conflicts: Number(conflicts) || undefined,
    }
  }
}
