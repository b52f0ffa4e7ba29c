import { keptKey, PersistError } from './error.ts'
import { isThenable, type Steps } from './queue.ts'
import type { PersistStorage } from './types.ts'

/** One key of a storage. Whatever the storage throws comes out as a `PersistError`. */
export class Entry {
  /** True once the storage has answered with a promise. */
  isAsync = false

  #storage: PersistStorage
  #key: string

  constructor(storage: PersistStorage, key: string) {
    this.#storage = storage
    this.#key = key
  }

  *read(key: string = this.#key): Steps<string | null> {
    const text = (yield* this.#call('read', 'getItem', key)) ?? null
    if (text === null || typeof text === 'string') return text
    const reason = `getItem must give a string or null, and gave a value of type ${typeof text}.`
    throw new PersistError('read', this.#key, reason)
  }

  *write(text: string): Steps {
    yield* this.#call('write', 'setItem', this.#key, text)
  }

  *remove(): Steps {
    yield* this.#call('write', 'removeItem', this.#key)
  }

  /** Copies `text` to the first free kept key, so that no earlier copy is replaced. */
  *keep(text: string): Steps {
    for (let count = 1; ; count++) {
      const key = keptKey(this.#key, count)
      const existing = yield* this.read(key)
      if (existing === null) yield* this.#call('write', 'setItem', key, text)
      if (existing === null || existing === text) return
    }
  }

  *#call(kind: 'read' | 'write', method: keyof PersistStorage, ...args: string[]): Steps<unknown> {
    try {
      if (typeof this.#storage?.[method] !== 'function') {
        throw new TypeError(`The storage has no ${method} method.`)
      }
      const answer = this.#storage[method](...(args as [string, string]))
      this.isAsync ||= isThenable(answer)
      return yield answer
    } catch (error) {
      throw new PersistError(kind, this.#key, error)
    }
  }
}
