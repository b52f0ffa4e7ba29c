import { isThenable } from 'keelstate/plugin'
import { PersistError } from '../error.ts'
import type { Settings } from '../parts.ts'
import { expectStorage } from '../platform.ts'
import type { Steps } from './queue.ts'

type Place = Pick<Settings, 'storage' | 'maxAge' | 'version'>

/**
 * One key of a storage, and with a `suffix`, the keys that go with it. Whatever the storage throws
 * comes out as a `PersistError`. With an empty key, nothing is stored.
 */
export class Entry {
  readonly key: string
  /** True once the storage has answered with a promise. */
  isAsync = false
  #settings: Place

  constructor(key: string, settings: Place) {
    this.key = key
    this.#settings = settings
  }

  *read(suffix = ''): Steps<string | null> {
    const text = (yield* this.#call('getItem', suffix)) ?? null
    // Anything else would look like new text at every read, and be copied at every save.
    if (text !== null && typeof text !== 'string') {
      throw new PersistError('read', this.key, new Error('getItem must give a string or null.'))
    }
    if (text === null || !isExpired(text, this.#settings)) return text
    try {
      yield* this.remove(suffix)
    } catch {
      // The text still counts as gone, and the next save replaces it.
    }
    return null
  }

  *write(text: string, suffix = ''): Steps {
    yield* this.#call('setItem', suffix, text)
  }

  *remove(suffix = ''): Steps {
    yield* this.#call('removeItem', suffix)
  }

  *#call(
    method: 'getItem' | 'setItem' | 'removeItem',
    suffix: string,
    ...text: string[]
  ): Steps<unknown> {
    if (!this.key) return null
    try {
      // A default, not `??`: data that was meant for a storage that is `null` may not go elsewhere.
      const { storage = expectStorage('localStorage') } = this.#settings
      if (!storage?.[method]) throw new TypeError(`The storage has no ${method} method.`)
      const answer = storage[method](this.key + suffix, ...(text as [string]))
      if (!isThenable(answer)) return answer
      this.isAsync = true
      return yield answer
    } catch (cause) {
      throw new PersistError(method === 'getItem' ? 'read' : 'write', this.key, cause)
    }
  }
}

/** Text that a newer version wrote is left to that version. */
function isExpired(text: string, { maxAge, version }: Place): boolean {
  if (maxAge === undefined) return false
  // Only the ends are looked at, so that a large text is parsed once.
  const ends = text.slice(0, 50) + text.slice(-50)
  const [, savedVersion, savedAt] =
    /^\{"keelstate":1,"version":(\d+),[^]*,"savedAt":(\d+)\}\s*$/.exec(ends) ?? []
  return Number(savedVersion) <= version && Date.now() - Number(savedAt) > maxAge * 1000
}
