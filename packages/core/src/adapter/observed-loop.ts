import { attempt, throwCollected } from '../errors.ts'
import type { Subscribable } from '../types.ts'
import { Loop, type Subscriber } from './loop.ts'
import { stateOrFailure } from './selection.ts'

/** Follows reactive values on behalf of all the bindings of one store. */
export interface Observer {
  /** Runs `work` at once, and follows what it reads in place of what the last run read. */
  run: (work: () => void) => void
  stop: () => void
  /** Runs `work` so that the framework reacts to all of its signal writes together. */
  batch?: ((work: () => void) => void) | undefined
}

/** Makes an observer that no component owns. It calls `onChange` when a followed value changes. */
export type Observe = (onChange: () => void) => Observer

interface Binding extends Subscriber {
  /** Says whether to wake it, now that something that one of the selectors read has changed. */
  isAffected(): boolean
}

const loopsByFramework = /* @__PURE__ */ new WeakMap<object, WeakMap<object, ObservedLoop>>()

export function observedLoopOf(store: Subscribable<unknown>, observe: Observe): ObservedLoop {
  let loops = loopsByFramework.get(observe)
  if (!loops) loopsByFramework.set(observe, (loops = new WeakMap()))
  return loops.get(store) ?? new ObservedLoop(store, loops, observe)
}

/**
 * The loop for selectors that may read a framework's signals.
 *
 * A write can change what a selector reads and not what it returns, and that binding's memo then
 * follows the wrong values. So the loop runs inside an observer. When anything that it read
 * changes, the bindings that it skipped select again, once.
 */
export class ObservedLoop extends Loop<Binding> {
  #observe: Observe
  #observer: Observer | undefined
  #state: unknown
  #hasSkipped = false

  constructor(store: Subscribable<unknown>, loops: WeakMap<object, unknown>, observe: Observe) {
    super(store, loops)
    this.#observe = observe
    this.versionOf(this.getState())
  }

  getState(): unknown {
    return (this.#state = stateOrFailure(this.store, this.#state))
  }

  override remove(binding: Binding): void {
    super.remove(binding)
    if (this.subscribers.size === 0) this.#observer?.stop()
  }

  override deliver(): void {
    const state = this.getState()
    const version = (this.delivered = this.versionOf(state))
    this.#hasSkipped = false
    // The loop would save nothing for a lone binding, such as a focused row.
    if (this.subscribers.size === 1) {
      // The observer still holds what the selectors of the others read.
      this.#observer?.run(() => {})
      return this.#wake([...this.subscribers])
    }
    const due: Binding[] = []
    this.#observer ??= this.#observe(() => this.#wakeSkipped())
    this.#observer.run(() => {
      for (const binding of this.subscribers) if (binding.isStale(state, version)) due.push(binding)
    })
    this.#hasSkipped = due.length < this.subscribers.size
    this.#wake(due)
  }

  #wakeSkipped(): void {
    if (!this.#hasSkipped) return
    this.#hasSkipped = false
    this.#wake([...this.subscribers].filter((binding) => binding.isAffected()))
  }

  #wake(due: Binding[]): void {
    const errors: unknown[] = []
    const wakeEach = (): void => due.forEach((binding) => attempt(() => binding.wake(), errors))
    if (this.#observer?.batch) this.#observer.batch(wakeEach)
    else wakeEach()
    throwCollected(errors)
  }
}
