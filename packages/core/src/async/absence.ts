import { weakly } from '../focus/sweep.ts'
import { addHooks } from '../plugin/hooks.ts'
import type { Store } from '../store.ts'
import type { ReadableStore, Unsubscribe } from '../types.ts'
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
    const origins = originsOf(this.#keys)
    if (origins.every(isOurs)) this.#stopWatching = watchWeakly(origins, this)
    else this.#giveUp()
  }
}

/** The stores that `store` is made from, which are not made from others in turn. */
function originsOf(store: object): object[] {
  const reached = new Set<{ _root?: object; _sources?: object[] }>([store])
  for (const { _root, _sources = [] } of reached) {
    for (const source of _root ? [_root] : _sources) reached.add(source)
  }
  return [...reached].filter(({ _root, _sources }) => !_root && !_sources)
}

function isOurs(store: object): store is Store<unknown> {
  return 'pushMiddleware' in store && 'with' in store
}

/** These are hooks and no subscriptions, so a resource that the key is made from stays unused. */
function watchWeakly(origins: Store<unknown>[], absence: Absence): Unsubscribe {
  const reference = weakly(absence)
  const onCommit = (): void => {
    const alive = reference.deref()
    if (alive) alive.onWrite()
    else removeHooks()
  }
  const removers = origins.map((origin) => addHooks(origin, { onCommit }))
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
