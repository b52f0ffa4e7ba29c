import { combine } from '../combine/combine.ts'
import { attempt } from '../errors.ts'
import { toData } from '../getters/snapshot.ts'
import type { Store } from '../store.ts'
import type { ReadableStore, Unsubscribe } from '../types.ts'
import { ERROR, isBlank, isMissing, isSameKey, type Answer } from './answer.ts'
import { logErrors } from './log-errors.ts'
import type { AsyncContext } from './types.ts'
import { watchWeakly } from './weak-watch.ts'

export type Loader = (key: unknown, context: AsyncContext) => unknown

/** Keeps one load running for as long as a resource is in use and its key has no answer. */
export class Loading {
  #keys: ReadableStore<unknown>
  #answers: Store<Answer>
  #loader: Loader
  #wait: number
  #users = 0
  #unsubscribe: Unsubscribe | undefined
  #stopWatching: Unsubscribe | undefined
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
    answers.subscribe(() => {
      this.#stopWatching?.()
      this.#stopWatching = isBlank(answers.getState()) ? undefined : watchWeakly(keys, this)
    })
  }

  /** A sign-out while nobody listens must not leave one user's `latest` for the next to see. */
  onWrite(): void {
    if (this.#users === 0 && isMissing(this.#readKey())) this.#follow(0)
  }

  addUser(): void {
    if (this.#users++ > 0) return
    const inputs = combine([this.#keys, this.#answers], (...states) => states)
    this.#unsubscribe = inputs.subscribe(() => this.#follow(this.#wait))
    this.#follow(0)
  }

  removeUser(): void {
    if (--this.#users > 0) return
    this.#unsubscribe!()
    // In strict mode, and where one view takes another's place, a listener returns at once.
    void Promise.resolve().then(() => this.#users > 0 || this.#abort())
  }

  reload(): void {
    this.#answers.batch(() => {
      this.#abort()
      const { key, value, latest } = this.#answers.getState()
      if (!isMissing(key)) this.#answers.setState({ key, status: 'loading', value, latest })
      if (this.#users > 0) this.#follow(0)
    })
  }

  /** A key that cannot be computed loads nothing. Whoever reads the resource gets its error. */
  #readKey(): unknown {
    return attempt(() => this.#keys.getState(), [])
  }

  /** Starts or aborts a load, as the key and the answer now require. `wait` is for a new key. */
  #follow(wait: number): void {
    const key = this.#readKey()
    const isNewKey = !isSameKey(key, this.#key)
    this.#key = key
    // The batch keeps listeners, which may change the key again, waiting until this is done.
    this.#answers.batch(() => {
      const answer = this.#answers.getState()
      const isForKey = isSameKey(key, answer.key)
      const isDue = !isMissing(key) && (!isForKey || answer.status === 'loading')
      if (isNewKey || !isDue) this.#abort()
      if (isMissing(key)) {
        if (!isBlank(answer)) this.#answers.setState({})
      } else if (!isForKey && 'key' in answer) this.#answers.setState({ latest: answer.latest })
      if (isDue && !this.#controller) this.#start(key, isNewKey ? wait : 0)
    })
  }

  #start(key: unknown, wait: number): void {
    const { signal } = (this.#controller = new AbortController())
    const finish = (outcome: Answer): void => {
      if (signal.aborted) return
      this.#controller = undefined
      const known = this.#answers.getState()
      logErrors(() => this.#answers.setState({ ...known, key: toData(key), ...outcome }))
      // The last listener may have just left, and the key with it.
      this.onWrite()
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
