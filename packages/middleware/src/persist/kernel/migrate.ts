import { isThenable } from 'keelstate/plugin'
import { PersistError } from '../error.ts'
import type { Parts, Stored } from '../parts.ts'
import type { Steps } from './queue.ts'

/** Decodes a text, and takes its data through every step up to the present version. */
export function* readText(key: string, text: string, parts: Parts): Steps<Stored> {
  let kind: PersistError['kind'] = 'unreadable'
  try {
    const stored = { ...parts.codec.decode(text), text }
    kind = 'newer'
    if (stored.version > parts.version) throw new Error(`It has version ${stored.version}.`)
    kind = 'migration'
    // zustand allows a version such as 1.2.
    for (let from = Math.floor(stored.version); from < parts.version; from++) {
      const data = (parts.migrate?.[from] as ((old: unknown) => unknown) | undefined)?.(stored.data)
      stored.data = isThenable(data) ? yield data : data
      stored.isOutdated = true
      if (stored.data === undefined) throw new Error(`migrate[${from}] gave no data.`)
    }
    return stored
  } catch (cause) {
    throw new PersistError(kind, key, cause)
  }
}
