import { createLink, onEachCommit, type Outcome } from 'keelstate/adapter'
import { untrack } from 'svelte'
import { findBoundary } from './boundary.ts'
import type { Binding } from './reactivity.ts'
import { createRoot, renderEffect } from './runtime.ts'
import { afterCommit } from './server.ts'

export interface Subscriber {
  run: (value: unknown) => void
  /** Says that `run` is about to be called. Only Svelte's `derived` passes it. */
  invalidate: (() => void) | undefined
  /** It keeps the copy that `$store` reads, which must be current inside a batch or a listener. */
  isCopy: boolean
  /** What to give `run` for a selected value. */
  handOut: (value: unknown) => unknown
}

interface Subscription extends Subscriber {
  binding: Binding
  shown: unknown
  isActive: boolean
}

/** The inputs of derived stores. All that a write changed are invalidated before any is run. */
const inputs = new Set<Subscription>()

/**
 * The `subscribe` of Svelte's store contract. A write is passed on at once, as the contract expects.
 * An effect follows the runes that the selector and the store getter read.
 */
export function subscribe(binding: Binding, subscriber: Subscriber): () => void {
  const subscription: Subscription = { ...subscriber, binding, shown: undefined, isActive: false }
  const check = (): void => {
    if (subscription.isActive) untrack(() => deliver(subscription))
  }
  const release = binding.hold(check)
  const commits = subscriber.isCopy ? createLink(check, onEachCommit) : undefined
  const toBoundary = findBoundary()
  // `$store` cannot put off an error until it is read. So the error waits until Svelte has removed
  // the components that the write did away with.
  const reportError = (): void => {
    try {
      if (subscription.isActive) binding.read()()
    } catch (error) {
      toBoundary(error)
    }
  }
  const stopEffect = startEffect(() => {
    const outcome = binding.read()
    commits?.follow(binding.askForStore())
    if (succeeds(outcome)) check()
    else afterCommit(reportError)
  })
  const stop = (): void => {
    subscription.isActive = false
    inputs.delete(subscription)
    commits?.end()
    release()
    stopEffect()
  }
  try {
    subscription.shown = subscriber.handOut(binding.read()())
    subscription.isActive = true
    if (subscriber.invalidate) inputs.add(subscription)
    subscriber.run(subscription.shown)
  } catch (error) {
    stop()
    throw error
  }
  return stop
}

/**
 * Older versions end a root with the `$derived` that it was made in, and never run it again if it
 * was due when the effect that it was made in reran. Ending the outer root sets the inner one free.
 */
function startEffect(work: () => void): () => void {
  let stop!: () => void
  createRoot(() => void (stop = createRoot(() => renderEffect(work))))()
  return stop
}

function deliver(subscription: Subscription): void {
  if (!advance(subscription)) return
  const due = [subscription, ...(subscription.invalidate ? [...inputs].filter(advance) : [])]
  for (const other of due) other.invalidate?.()
  for (const other of due) other.run(other.shown)
}

/** Moves a subscription on to the current value, if that is new and not an error. */
function advance(subscription: Subscription): boolean {
  const { shown, binding, handOut } = subscription
  const outcome = binding.read()
  if (succeeds(outcome)) subscription.shown = handOut(outcome())
  return !Object.is(shown, subscription.shown)
}

function succeeds(outcome: Outcome<unknown>): boolean {
  try {
    outcome()
    return true
  } catch {
    return false
  }
}
