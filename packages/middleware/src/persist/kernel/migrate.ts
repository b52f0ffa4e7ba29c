import { describe } from '../causes.ts'
import { PersistError } from '../error.ts'
import type { Codec, Settings, Stored } from './parts.ts'
import { isThenable, type Steps } from './queue.ts'

/** Decodes a text, and takes its data through every step up to the present version. */
export function* readText(
  key: string,
  text: string,
  codec: Codec,
  { migrate, version }: Settings,
): Steps<Stored> {
  let kind: PersistError['kind'] = 'unreadable'
  try {
    const stored = { ...codec.decode(text), text }
    kind = 'newer'
    if (stored.version > version) throw new Error(describe('version', stored.version))
    kind = 'migration'
    // zustand allows a version such as 1.2.
    for (let from = Math.floor(stored.version); from < version; from++) {
      const data = (migrate?.[from] as ((old: unknown) => unknown) | undefined)?.(stored.data)
      stored.data = isThenable(data) ? yield data : data
      stored.isOutdated = true
      if (stored.data === undefined) throw new Error(describe('migrate', from))
    }
    return stored
  } catch (cause) {
    throw new PersistError(kind, key, cause)
  }
}
