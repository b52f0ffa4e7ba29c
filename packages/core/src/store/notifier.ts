import { attempt, describe, throwCollected } from '../errors.ts'

const MAX_ROUNDS = 100

// A loop can run through several stores. Once one has found it, all refuse writes from their own
// listeners until the outermost delivery ends; else their limits would multiply.
let deliveries = 0
let loop: Error | undefined

/**
 * Decides when listeners are told of changes. A change made during a delivery or a batch never
 * starts a delivery of its own: it asks for another round, so listeners are not re-entered and
 * never hear an older value after a newer one.
 */
export class Notifier {
  /** How many times the current delivery has gone round. It is 0 unless listeners are running. */
  rounds = 0
  /** Is called when no batch is open and nobody has anything left to hear. */
  declare onIdle?: (errors: unknown[]) => void
  /** Tells the listeners once, and puts what they throw in `errors`. */
  #deliver: (errors: unknown[]) => void
  #openBatches = 0
  #pending = false

  constructor(deliver: (errors: unknown[]) => void) {
    this.#deliver = deliver
  }

  /** Call before committing a change: a refused write leaves every listener in step with the state. */
  expectChange(): void {
    if (this.rounds > MAX_ROUNDS) loop ??= Error(describe('write loop'))
    if (loop && this.rounds) throw loop
    this.#pending = true
  }

  batch<Result>(work: () => Result): Result {
    const errors: unknown[] = []
    this.#openBatches++
    const result = attempt(work, errors)
    this.#openBatches--
    this.flush(errors)
    return result as Result
  }

  flush(errors: unknown[] = []): void {
    if (!this.#openBatches && !this.rounds) {
      deliveries++
      try {
        while (this.#pending) {
          this.#pending = false
          this.rounds++
          this.#deliver(errors)
        }
        // Every refused write threw the one error, which is reported once.
        if (loop) errors = [...new Set(errors)]
      } finally {
        this.rounds = 0
        if (!--deliveries) loop = undefined
      }
      this.onIdle?.(errors)
    }
    throwCollected(errors)
  }
}
