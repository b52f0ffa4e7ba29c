import { expectFunction } from '../errors.ts'
import { Watch } from '../focus/watch.ts'
import type { Notifier } from '../store/notifier.ts'
import type { Listener, Unsubscribe } from '../types.ts'
import type { Cache, SharedSubscription } from './cache.ts'

/** The subscribers of one combined store. */
export class Subscribers {
  #cache: Cache
  #subscribers = new Set<{ listener: Listener; seen: unknown }>()
  /** While listeners are being called, the notifier that asked for it. */
  #caller: Notifier | undefined

  constructor(cache: Cache) {
    this.#cache = cache
  }

  add(listener: Listener): Unsubscribe {
    expectFunction(listener, 'listener')
    const { dependencies } = this.#cache
    for (const dependency of dependencies) {
      dependency.subscription ??= shareSubscription(dependency)
      dependency.subscription.dependents.add(this)
    }
    const subscriber = { listener, seen: this.#look() }
    this.#subscribers.add(subscriber)
    return () => {
      if (!this.#subscribers.delete(subscriber) || this.#subscribers.size > 0) return
      for (const dependency of dependencies) {
        const { dependents, watch } = dependency.subscription!
        dependents.delete(this)
        if (dependents.size > 0) continue
        dependency.subscription = undefined
        watch.stop()
      }
    }
  }

  deliver(caller: Notifier, errors: unknown[]): void {
    // A listener wrote to another dependency. It is not re-entered: its delivery goes round again.
    if (this.#caller) return this.#caller.expectChange()
    this.#caller = caller
    for (const subscriber of this.#subscribers) {
      try {
        // Looked up for each listener, since the one before may have written.
        const outcome = this.#look()
        if (Object.is(outcome, subscriber.seen)) continue
        const { listener } = subscriber
        subscriber.seen = outcome
        listener()
      } catch (error) {
        // If the listener only read this store, the writer is not to blame for what it got.
        const { hasFailed, outcome } = this.#cache
        if (hasFailed && isOnly(error, outcome)) console.error(outcome)
        else errors.push(error)
      }
    }
    this.#caller = undefined
  }

  /** Gives the current outcome, and makes sure that its next change is heard. */
  #look(): unknown {
    const cache = this.#cache
    const { dependencies } = cache
    cache.update()
    for (let index = 0; index < dependencies.length; index++) {
      const { subscription, outcome } = dependencies[index]!
      subscription?.watch.from(outcome)
    }
    return cache.outcome
  }
}

function shareSubscription(dependency: Cache): SharedSubscription {
  const dependents: SharedSubscription['dependents'] = new Set()
  const read = (): unknown => {
    dependency.update()
    return dependency.outcome
  }
  const watch: Watch = new Watch(dependency.store!, read, (errors) => {
    for (const dependent of dependents) {
      try {
        dependent.deliver(watch.notifier, errors)
      } catch (error) {
        errors.push(error)
      }
    }
  })
  return { dependents, watch }
}

/** The listeners of focuses throw together, as one error with a list. */
function isOnly(thrown: unknown, error: unknown): boolean {
  const { errors } = (thrown ?? {}) as { errors?: unknown }
  return thrown === error || (Array.isArray(errors) && errors.every((each) => isOnly(each, error)))
}
