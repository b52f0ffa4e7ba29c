import { createLink, onEachCommit, type AnyStore, type Link, type Outcome } from 'keelstate/adapter'
import { untrack } from 'svelte'
import { toStore, type Readable } from 'svelte/store'
import type { Binding } from './reactivity.ts'
import { runes } from './runes.ts'

export interface Subscriber {
  run: (value: unknown) => void
  /** Says that `run` is about to be called. Only Svelte's `derived` passes it. */
  invalidate: (() => void) | undefined
  /** It keeps the copy that `$store` reads, which must be current inside a batch or a listener. */
  isCopy: boolean
  /** What to give `run` for a selected value. */
  handOut: (value: unknown) => unknown
}

/** The inputs of derived stores. All that a write changed are invalidated before any is run. */
const inputs = new Set<Subscription>()

/**
 * One subscriber under Svelte's store contract. A write is passed on at once, as the contract
 * expects. A change of a rune is passed on by an effect, and so only when Svelte shows it.
 */
export class Subscription {
  /** What the subscriber was last given, and the store that it is from. */
  value: unknown
  store: AnyStore | undefined
  #binding: Binding
  #subscriber: Subscriber
  #writes: Link
  #commits: Link | undefined
  #isActive = false
  #hasLatestState = false
  #stopEffect: () => void
  /** Gives a new object after each change of a rune that the binding reads, shown or not. */
  #getRunes!: () => object | undefined
  #shownRunes: object | undefined
  #isErrorDue = false
  #reportAtBoundary = runes().laterInPlace(() => this.#report())

  constructor(binding: Binding, subscriber: Subscriber) {
    this.#binding = binding
    this.#subscriber = subscriber
    const onWrite = (): void => untrack(() => this.#onWrite())
    this.#writes = createLink(onWrite)
    if (subscriber.isCopy) this.#commits = createLink(onWrite, onEachCommit)
    this.#stopEffect = this.#startEffect()
    try {
      this.value = subscriber.handOut(binding.read()())
      this.#isActive = true
      if (subscriber.invalidate) inputs.add(this)
      subscriber.run(this.value)
    } catch (error) {
      this.stop()
      throw error
    }
  }

  stop(): void {
    this.#isActive = false
    inputs.delete(this)
    this.#writes.end()
    this.#commits?.end()
    this.#stopEffect()
  }

  #startEffect(): () => void {
    const { root, derived, isTracking, isCompiled } = runes()
    let effect!: Readable<unknown>
    const stopRoot = root(() => {
      this.#getRunes = derived(() => (isCompiled ? (this.#binding.peek(), {}) : undefined))
      // Unlike `$effect`, this may start in a teardown, as `get(store)` in `onDestroy` does.
      effect = toStore(() => isTracking() && this.#refresh())
    })
    const unsubscribe = effect.subscribe(() => {})
    return () => {
      unsubscribe()
      stopRoot()
    }
  }

  #refresh(): void {
    const outcome = this.#binding.read()
    const { store, signal } = this.#binding.readSource()
    const isSameInput = store === this.store && this.#getRunes() === this.#shownRunes
    this.#shownRunes = this.#getRunes()
    this.store = store
    this.#writes.follow(signal ?? store)
    this.#commits?.follow(store)
    // Svelte may show one held write while it holds the next, which was passed on already.
    const isHeldBack = !!signal?.isHeldBack()
    if (isHeldBack && isSameInput && this.#hasLatestState) return
    this.#hasLatestState = !isHeldBack
    if (!this.#isActive) return
    if (succeeds(outcome)) return untrack(() => this.#deliver())
    // `$store` cannot keep an error until it is read. So the error waits until Svelte has removed
    // the components that the write did away with, and is thrown even if there is no boundary.
    this.#isErrorDue = true
    this.#reportAtBoundary()
    runes().afterCommit(() => runes().afterCommit(() => this.#report()))
  }

  #report(): void {
    if (!this.#isActive || !this.#isErrorDue) return
    this.#isErrorDue = false
    this.#binding.read()()
  }

  #onWrite(): void {
    if (!this.#isActive) return
    const binding = this.#binding
    const isWholeOfSameStore = !binding.hasSelector && binding.readSource().store === this.store
    this.#hasLatestState = isWholeOfSameStore || this.#getRunes() === this.#shownRunes
    if (this.#hasLatestState) this.#deliver()
    // Selecting now would show a rune's value that an `await` may still be holding back.
    else runes().afterCommit(() => this.#isActive && this.#refresh())
  }

  #deliver(): void {
    if (!this.#advance()) return
    const others = this.#subscriber.invalidate ? [...inputs].filter((each) => each.#advance()) : []
    const due = [this, ...others]
    for (const each of due) each.#subscriber.invalidate?.()
    for (const each of due) each.#subscriber.run(each.value)
  }

  /** Moves on to the binding's value, if that is new and not an error. */
  #advance(): boolean {
    const [previous, outcome] = [this.value, this.#binding.read()]
    if (succeeds(outcome)) this.value = this.#subscriber.handOut(outcome())
    return !Object.is(previous, this.value)
  }
}

function succeeds(outcome: Outcome<unknown>): boolean {
  try {
    outcome()
    return true
  } catch {
    return false
  }
}
