import { expectFunction } from '../errors.ts'
import { Watch } from '../focus/watch.ts'
import type { Notifier } from '../store/notifier.ts'
import type { Listener, Unsubscribe } from '../types.ts'
import type { Cell } from './cell.ts'

/** The link from one origin to all the combined stores that are listened to and depend on it. */
export interface Line {
  audiences: Set<Audience>
  watch: Watch
}

/** The listeners of one combined store. */
export class Audience {
  #cell: Cell
  #subscriptions = new Set<{ listener: Listener; seen: unknown }>()
  /** While listeners are being called, the notifier that asked for it. */
  #caller: Notifier | undefined

  constructor(cell: Cell) {
    this.#cell = cell
  }

  add(listener: Listener): Unsubscribe {
    expectFunction(listener, 'listener')
    const { origins } = this.#cell
    for (const origin of origins) (origin.line ??= createLine(origin)).audiences.add(this)
    const subscription = { listener, seen: this.#look() }
    this.#subscriptions.add(subscription)
    return () => {
      if (!this.#subscriptions.delete(subscription) || this.#subscriptions.size > 0) return
      for (const origin of origins) {
        const { audiences, watch } = origin.line!
        audiences.delete(this)
        if (audiences.size > 0) continue
        origin.line = undefined
        watch.stop()
      }
    }
  }

  deliver(caller: Notifier, errors: unknown[]): void {
    // A listener wrote to another origin. It is not re-entered: its delivery goes round again.
    if (this.#caller) return this.#caller.expectChange()
    this.#caller = caller
    for (const subscription of this.#subscriptions) {
      try {
        // Looked up for each listener, since the one before may have written.
        const outcome = this.#look()
        if (Object.is(outcome, subscription.seen)) continue
        const { listener } = subscription
        subscription.seen = outcome
        listener()
      } catch (error) {
        // If the listener only read this store, the writer is not to blame for what it got.
        const { hasFailed, outcome } = this.#cell
        if (hasFailed && isOnly(error, outcome)) console.error(outcome)
        else errors.push(error)
      }
    }
    this.#caller = undefined
  }

  /** Gives the current outcome, and makes sure that its next change is heard. */
  #look(): unknown {
    const cell = this.#cell
    const { origins } = cell
    cell.update()
    for (let index = 0; index < origins.length; index++) {
      const { line, outcome } = origins[index]!
      line?.watch.from(outcome)
    }
    return cell.outcome
  }
}

function createLine(origin: Cell): Line {
  const audiences = new Set<Audience>()
  const read = (): unknown => {
    origin.update()
    return origin.outcome
  }
  const watch: Watch = new Watch(origin.store!, read, (errors) => {
    for (const audience of audiences) {
      try {
        audience.deliver(watch.notifier, errors)
      } catch (error) {
        errors.push(error)
      }
    }
  })
  return { audiences, watch }
}

/** The listeners of focuses throw together, as one error with a list. */
function isOnly(thrown: unknown, error: unknown): boolean {
  const { errors } = (thrown ?? {}) as { errors?: unknown }
  return thrown === error || (Array.isArray(errors) && errors.every((each) => isOnly(each, error)))
}
