import { addHooks } from '../plugin/hooks.ts'
import { isOwnStore } from '../protocol.ts'
import { dependenciesOf } from '../store/sources.ts'
import type { Store } from '../store/store.ts'
import type { ReadableStore, Unsubscribe } from '../types.ts'
import { weakly } from '../utils/weak.ts'
import { isBlank, isMissing, readKey, type Answer } from './answer.ts'

/** Each look at the key puts off the resource's collection, so it cannot go on for ever. */
const MAX_WRITES = 100

let collections: FinalizationRegistry<Unsubscribe> | undefined

/**
 * Looks out for a sign-out while a resource is not in use, so that the next user does not find the
 * last one's answer in `latest`. Where it cannot, it assumes that there was one: after many writes,
 * and if the key depends on another library's store, which tells only its subscribers.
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
    else if (++this.#writes > MAX_WRITES) this.#giveUp()
  }

  #giveUp(): void {
    this.#answers.setState((answer) => ({ ...answer, isAbandoned: true }))
  }

  #update(): void {
    this.#stopWatching?.()
    this.#stopWatching = undefined
    this.#writes = 0
    const answer = this.#answers.getState()
    if (!this.#isUnused || isBlank(answer) || answer.isAbandoned) return
    const dependencies = dependenciesOf(this.#keys)
    if (dependencies.every(isOwnStore)) this.#stopWatching = watchWeakly(dependencies, this)
    else this.#giveUp()
  }
}

/** These are hooks and no subscriptions, so a resource that the key is made from stays unused. */
function watchWeakly(dependencies: Store<unknown>[], absence: Absence): Unsubscribe {
  const reference = weakly(absence)
  const onCommit = (): void => {
    const alive = reference.deref()
    if (alive) alive.onWrite()
    else removeHooks()
  }
  const removers = dependencies.map((store) => addHooks(store, { onCommit }))
  const removeHooks = (): void => removers.forEach(call)
  if (typeof FinalizationRegistry === 'function') {
    collections ??= new FinalizationRegistry(call)
    collections.register(absence, removeHooks, reference)
  }
  return () => {
    collections?.unregister(reference)
    removeHooks()
  }
}

function call(remove: Unsubscribe): void {
  remove()
}
