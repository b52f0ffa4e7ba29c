import { openEntry } from './kernel/entry.ts'

/** Opens entries that remove a text when they find it too old, unless a newer version wrote it. */
export function expiring(maxAge: number, version: number): typeof openEntry {
  // In production too, since a negative age would remove every text.
  if (!(maxAge > 0)) throw new TypeError('keelstate: bad maxAge.')

  function isExpired(text: string): boolean {
    // Only the ends are looked at, so that a large text is parsed once.
    const ends = text.slice(0, 50) + text.slice(-50)
    const found = /^\{"keelstate":1,"version":(\d+),[^]*,"savedAt":(\d+)\}\s*$/.exec(ends)
    return !!found && +found[1]! <= version && Date.now() - +found[2]! > maxAge * 1000
  }

  return (...place) => {
    const entry = openEntry(...place)
    return function* (method, suffix, ...text) {
      const answer = yield* entry(method, suffix, ...text)
      if (method !== 'getItem' || !answer || !isExpired(answer)) return answer
      try {
        yield* entry('removeItem', suffix)
      } catch {
        // The text still counts as gone, and the next save replaces it.
      }
      return null
    }
  }
}
