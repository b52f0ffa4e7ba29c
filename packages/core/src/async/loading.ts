import { combine } from '../combine/combine.ts'
import { logErrors } from '../errors.ts'
import { toData } from '../getters/snapshot.ts'
import type { Store } from '../store/store.ts'
import type { ReadableStore, Unsubscribe } from '../types.ts'
import { Absence } from './absence.ts'
import { carryOver, ERROR, isMissing, isSameKey, readKey, type Answer } from './answer.ts'
import type { AsyncContext } from './types.ts'

export type Loader = (key: unknown, context: AsyncContext) => unknown

/** Keeps one load running for as long as a resource is in use and its key has no answer. */
export class Loading {
  #keys: ReadableStore<unknown>
  #answers: Store<Answer>
  #loader: Loader
  #wait: number
  #users = 0
  #unsubscribe: Unsubscribe | undefined
  #absence: Absence
  /** The key when it was last looked at. */
  #key: unknown
  /** That of the load which is running, or waiting to. */
  #controller: AbortController | undefined
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(keys: ReadableStore<unknown>, answers: Store<Answer>, loader: Loader, wait: number) {
    this.#keys = keys
    this.#answers = answers
    this.#loader = loader
    this.#wait = wait
    this.#absence = new Absence(keys, answers)
  }

  addUser(): void {
    if (this.#users++ > 0) return
    this.#absence.end()
    const inputs = combine([this.#keys, this.#answers], (...states) => states)
    this.#unsubscribe = inputs.subscribe(() => this.#follow(this.#wait))
    this.#follow(0)
  }

  removeUser(): void {
    if (--this.#users > 0) return
    this.#unsubscribe!()
    this.#absence.begin()
    // In strict mode, and where one view takes another's place, a listener returns at once.
    void Promise.resolve().then(() => this.#users > 0 || this.#abort())
  }

  reload(): void {
    this.#answers.batch(() => {
      this.#abort()
      const answer = this.#answers.getState()
      if ('key' in answer)
        this.#answers.setState({ ...answer, status: 'loading', [ERROR]: undefined })
      if (this.#users > 0) this.#follow(0)
    })
  }

  /** Starts or aborts a load, as the key and the answer now require. `wait` is for a new key. */
  #follow(wait: number): void {
    const key = readKey(this.#keys)
    const isNewKey = !isSameKey(key, this.#key)
    this.#key = key
    // The batch keeps listeners, which may change the key again, waiting until this is done.
    this.#answers.batch(() => {
      const answer = this.#answers.getState()
      const isDue = !isMissing(key) && (!isSameKey(key, answer.key) || answer.status === 'loading')
      if (isNewKey || !isDue) this.#abort()
      this.#answers.setState(carryOver(answer, key))
      if (isDue && !this.#controller) this.#start(key, isNewKey ? wait : 0)
    })
  }

  #start(key: unknown, wait: number): void {
    const { signal } = (this.#controller = new AbortController())
    const finish = (outcome: Answer): void => {
      if (signal.aborted) return
      this.#controller = undefined
      // The last listener may have just left, and the key have changed unheard.
      if (this.#users === 0 && !isSameKey(key, readKey(this.#keys))) return
      const known = this.#answers.getState()
      logErrors(() => this.#answers.setState({ ...known, key: toData(key), ...outcome }))
    }
    const load = (): void =>
      void new Promise((resolve) => resolve(this.#loader(key, { signal }))).then(
        (value) => finish({ status: 'ready', value, latest: value }),
        (error: unknown) => finish({ status: 'failed', [ERROR]: error }),
      )
    if (wait > 0) this.#timer = setTimeout(load, wait)
    else load()
  }

  #abort(): void {
    const controller = this.#controller
    this.#controller = undefined
    clearTimeout(this.#timer)
    controller?.abort()
  }
}
