import { describe, throwCollected } from './errors.ts'

const MAX_ROUNDS = 100

class WriteLoopError extends Error {}

/**
 * Decides when listeners are told of changes. A change made during a delivery or a batch never
 * starts a delivery of its own: it asks for another round, so listeners are not re-entered and
 * never hear an older value after a newer one.
 */
export class Notifier {
  /** Tells the listeners once, and puts what they throw in `errors`. */
  #deliver: (errors: unknown[]) => void
  #holds = 0
  #rounds = 0
  #pending = false

  constructor(deliver: (errors: unknown[]) => void) {
    this.#deliver = deliver
  }

  /** Call before committing: a refused write leaves every listener in step with the state. */
  expectChange(): void {
    if (this.#rounds > MAX_ROUNDS) throw new WriteLoopError(describe('write loop'))
    this.#pending = true
  }

  batch<Result>(work: () => Result): Result {
    const errors: unknown[] = []
    let result: Result | undefined
    this.#holds++
    try {
      result = work()
    } catch (error) {
      errors.push(error)
    }
    this.#holds--
    this.flush(errors)
    return result as Result
  }

  flush(errors: unknown[] = []): void {
    if (this.#holds === 0) {
      let loop: unknown
      this.#holds++
      while (this.#pending) {
        this.#pending = false
        // A loop found in another store ends this one too, or the limits would multiply.
        this.#rounds += loop ? MAX_ROUNDS : 1
        this.#deliver(errors)
        loop = errors.find(isWriteLoop)
      }
      this.#holds = this.#rounds = 0
      if (loop) throw new WriteLoopError(describe('write loop'), { cause: errors })
    }
    throwCollected(errors)
  }
}

function isWriteLoop(error: unknown): boolean {
  return error instanceof WriteLoopError
}
