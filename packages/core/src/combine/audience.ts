import { expectFunction } from '../errors.ts'
import { Notifier } from '../notifier.ts'
import type { Listener, Unsubscribe } from '../types.ts'
import { CURRENT, evaluate, Failure, isSame, stateOf } from './evaluate.ts'
import type { Formula } from './formula.ts'

/** The subscriptions to one origin, and its state when it last called or was subscribed to. */
interface Line {
  unsubscribes: Unsubscribe[]
  known: unknown
}

/** The listeners of one combined store. */
export class Audience {
  #formula: Formula
  #subscriptions = new Set<{ listener: Listener; seen: unknown }>()
  #lines: Line[] = []
  #notifier = new Notifier((errors) => this.#deliver(errors))

  constructor(formula: Formula) {
    this.#formula = formula
  }

  add(listener: Listener): Unsubscribe {
    expectFunction(listener, 'listener')
    const subscription = { listener, seen: this.#look() }
    this.#subscriptions.add(subscription)
    return () => {
      if (!this.#subscriptions.delete(subscription) || this.#subscriptions.size > 0) return
      for (const line of this.#lines.splice(0)) hangUp(line)
    }
  }

  /**
   * Gives the current outcome, and makes sure that its next change is heard. An origin may hold a
   * state that it has not announced, and a focus says nothing if that is then taken back. It does
   * tell a subscription that was made in between, so such an origin gets one more, until it calls.
   */
  #look(): unknown {
    const { outcome, originStates } = evaluate(this.#formula, CURRENT)
    for (let index = 0; index < originStates.length; index++) {
      const line = this.#lines[index]
      const state = originStates[index]
      if (!line || !isSame(line.known, state)) this.#listen(index, state)
    }
    return outcome
  }

  #listen(index: number, state: unknown): void {
    const origin = this.#formula.origins[index]!
    const line = (this.#lines[index] ??= { unsubscribes: [], known: state })
    const unsubscribe: Unsubscribe = origin.subscribe(() => {
      if (line.unsubscribes.length > 1) hangUp(line, unsubscribe)
      line.known = stateOf(origin, CURRENT)
      this.#notifier.expectChange()
      this.#notifier.flush()
    })
    line.unsubscribes.push(unsubscribe)
    line.known = state
  }

  #deliver(errors: unknown[]): void {
    for (const subscription of this.#subscriptions) {
      // Looked up for each listener, since the one before may have written.
      const outcome = this.#look()
      if (isSame(outcome, subscription.seen)) continue
      const { listener } = subscription
      subscription.seen = outcome
      try {
        listener()
      } catch (error) {
        // The listener only read this store, and the writer is not to blame for what it got.
        if (outcome instanceof Failure && isOnly(error, outcome.error)) console.error(outcome.error)
        else errors.push(error)
      }
    }
  }
}

function hangUp(line: Line, kept?: Unsubscribe): void {
  for (const unsubscribe of line.unsubscribes) if (unsubscribe !== kept) unsubscribe()
  line.unsubscribes = kept ? [kept] : []
}

/** The listeners of focuses throw together, as one error with a list. */
function isOnly(thrown: unknown, error: unknown): boolean {
  const { errors } = (thrown ?? {}) as { errors?: unknown }
  return thrown === error || (Array.isArray(errors) && errors.every((each) => isOnly(each, error)))
}
