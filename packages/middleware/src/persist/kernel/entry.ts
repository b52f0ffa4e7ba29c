import { keptKey, PersistError } from '../error.ts'
import { expectBrowser } from '../platform.ts'
import type { PersistStorage } from '../types.ts'
import { isThenable, type Steps } from './queue.ts'

/** Users remove kept copies that they have recovered, and a storage cannot list its keys. */
const MAX_GAP = 10

/** One key of a storage. Whatever the storage throws comes out as a `PersistError`. */
export interface Entry {
  /** With an empty key, nothing is stored. */
  key: string
  /** True once the storage has answered with a promise. */
  isAsync?: boolean
  /** `name` is the key, or one that goes with it. */
  call: (method: keyof PersistStorage, name: string, ...text: string[]) => Steps<string | null>
}

export function openEntry(key: string, storage: PersistStorage | undefined): Entry {
  const entry: Entry = {
    key,
    *call(method, ...args) {
      if (!key) return null
      try {
        const target = storage ?? expectBrowser('localStorage').localStorage
        let answer = target[method](...(args as [string, string]))
        if (isThenable(answer)) {
          entry.isAsync = true
          answer = yield answer
        }
        return (answer as string | undefined) ?? null
      } catch (cause) {
        throw new PersistError(method === 'getItem' ? 'read' : 'write', key, cause)
      }
    },
  }
  return entry
}

/** Copies `text` to the first free kept key, so that no earlier copy is replaced. */
export function* keep({ key, call }: Entry, text: string): Steps {
  for (let count = 1; ; count++) {
    const kept = yield* call('getItem', keptKey(key, count))
    if (kept === null) yield* call('setItem', keptKey(key, count), text)
    if (kept === null || kept === text) return
  }
}

export function* removeKept({ key, call }: Entry): Steps {
  for (let count = 1, found = 0; count <= found + MAX_GAP; count++) {
    if ((yield* call('getItem', keptKey(key, count))) === null) continue
    yield* call('removeItem', keptKey(key, count))
    found = count
  }
}
