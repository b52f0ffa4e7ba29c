import { attempt } from './attempt.ts'
import { after, isThenable } from './kernel/queue.ts'
import { expectBrowser } from './platform.ts'
import type { PersistStorage } from './types.ts'

/** Adds the time to a text of format 1. A release that does not know the field passes over it. */
export function stamp(text: string): string {
  return `${text.slice(0, -1)},"savedAt":${Date.now()}}`
}

/** A storage that removes a text when it finds it too old, unless a newer version wrote it. */
export function expiring(
  given: PersistStorage | undefined,
  maxAge: number,
  version: number,
): PersistStorage {
  // In production too, since a negative age would remove every text.
  if (!(maxAge > 0)) throw new TypeError('keelstate: bad maxAge.')
  const storage = (): PersistStorage =>
    given === undefined ? expectBrowser('localStorage').localStorage : given

  function isExpired(text: string): boolean {
    // Only the ends are looked at, so that a large text is parsed once.
    const head = /^\{"keelstate":1,"version":(\d+),/.exec(text)
    const tail = /,"savedAt":(\d+)\}\s*$/.exec(text.slice(-50))
    if (!head || !tail || Number(head[1]) > version) return false
    return Date.now() - Number(tail[1]) > maxAge * 1000
  }

  /** If that fails, the text still counts as gone, and the next save replaces it. */
  function remove(key: string): null | PromiseLike<null> {
    const removal = attempt(() => storage().removeItem(key))
    const gone = (): null => null
    return isThenable(removal) ? removal.then(gone, gone) : null
  }

  return {
    getItem: (key) =>
      after(storage().getItem(key), (text) => (text && isExpired(text) ? remove(key) : text)),
    setItem: (key, text) => storage().setItem(key, text),
    removeItem: (key) => storage().removeItem(key),
  }
}
