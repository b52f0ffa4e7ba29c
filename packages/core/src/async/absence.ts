import { onEachCommit } from '../adapter/commits.ts'
import { weakly } from '../focus/sweep.ts'
import type { Store } from '../store.ts'
import type { ReadableStore, Unsubscribe } from '../types.ts'
import { isBlank, isMissing, readKey, type Answer } from './answer.ts'

/** Each look at the key puts off the resource's collection, so it cannot go on for ever. */
const MAX_WRITES = 100

let collections: FinalizationRegistry<Unsubscribe> | undefined

/**
 * Looks out for a sign-out while a resource is not in use, so that the next user does not find the
 * last one's answer in `latest`. After many writes it gives up, and assumes that there was one.
 */
export class Absence {
  #keys: ReadableStore<unknown>
  #answers: Store<Answer>
  #isUnused = true
  #writes = 0
  #stopWatching: Unsubscribe | undefined

  constructor(keys: ReadableStore<unknown>, answers: Store<Answer>) {
    this.#keys = keys
    this.#answers = answers
    // An answer can come while nobody listens: from the server, or just after the last has left.
    answers.subscribe(() => this.#update())
  }

  begin(): void {
    this.#isUnused = true
    this.#update()
  }

  end(): void {
    this.#isUnused = false
    this.#update()
  }

  onWrite(): void {
    if (isMissing(readKey(this.#keys))) this.#answers.setState({})
    else if (++this.#writes > MAX_WRITES) {
      this.#answers.setState((answer) => ({ ...answer, isAbandoned: true }))
    }
  }

  #update(): void {
    const answer = this.#answers.getState()
    const isNeeded = this.#isUnused && !isBlank(answer) && !answer.isAbandoned
    this.#stopWatching?.()
    this.#stopWatching = isNeeded ? watchWeakly(this.#keys, this) : undefined
    this.#writes = 0
  }
}

/** This is no subscription, so a resource that `store` is made from does not start to load. */
function watchWeakly(store: ReadableStore<unknown>, absence: Absence): Unsubscribe {
  const reference = weakly(absence)
  const removeHooks = onEachCommit(store, () => {
    const alive = reference.deref()
    if (alive) alive.onWrite()
    else removeHooks()
  })
  if (typeof FinalizationRegistry === 'function') {
    collections ??= new FinalizationRegistry(call)
    collections.register(absence, removeHooks, reference)
  }
  return () => {
    collections?.unregister(reference)
    removeHooks()
  }
}

function call(removeHooks: Unsubscribe): void {
  removeHooks()
}
