import { describe } from '../causes.ts'
import { keptSuffix, PersistError } from '../error.ts'
import { expectBrowser } from '../platform.ts'
import type { PersistStorage } from '../types.ts'
import { isThenable, type Steps } from './queue.ts'

/** Users remove kept copies that they have recovered, and a storage cannot list its keys. */
const MAX_GAP = 10
/** A copy at every visit would fill the storage. Another library's text is among the first. */
const MAX_RECURRING = 2

/**
 * Calls a storage's method for one key, or with a `suffix`, for a key that goes with it. Whatever
 * the storage throws comes out as a `PersistError`.
 */
export type Entry = (
  method: keyof PersistStorage,
  suffix?: string,
  ...text: string[]
) => Steps<string | null>

/** With an empty key, nothing is stored. `onAsync` is told when an answer is a promise. */
export function openEntry(
  key: string,
  storage: PersistStorage | undefined,
  onAsync: () => void,
): Entry {
  return function* (method, suffix = '', ...text) {
    if (!key) return null
    const isRead = method === 'getItem'
    try {
      // Not `??`: data that was meant for a storage that is missing may not go elsewhere.
      const target = storage === undefined ? expectBrowser('localStorage').localStorage : storage
      let answer = target[method](key + suffix, ...(text as [string]))
      if (isThenable(answer)) {
        onAsync()
        answer = yield answer
      }
      // Anything else would look like new text at every read, and be copied at every save.
      if (isRead && typeof (answer ?? '') !== 'string') throw new Error(describe('no string'))
      return (answer as string | undefined) ?? null
    } catch (cause) {
      throw new PersistError(isRead ? 'read' : 'write', key, cause)
    }
  }
}

/** Copies `text` to the first free kept key, so that no earlier copy is replaced. */
export function* keep(entry: Entry, text: string, mayRecur?: boolean): Steps {
  for (let count = 1; !mayRecur || count <= MAX_RECURRING; count++) {
    const kept = yield* entry('getItem', keptSuffix(count))
    if (kept === null) yield* entry('setItem', keptSuffix(count), text)
    if (kept === null || kept === text) return
  }
}

export function* removeKept(entry: Entry): Steps {
  for (let count = 1, found = 0; count <= found + MAX_GAP; count++) {
    if ((yield* entry('getItem', keptSuffix(count))) === null) continue
    yield* entry('removeItem', keptSuffix(count))
    found = count
  }
}
