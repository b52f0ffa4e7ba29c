import { createLink, onEachCommit, type AnyStore } from 'keelstate/adapter'
import { untrack } from 'svelte'
import { toStore } from 'svelte/store'
import type { Binding } from './reactivity.ts'
import {
  afterCommit,
  deferInPlace,
  derived,
  hasRunes,
  isServer,
  isTracking,
  unowned,
} from './runes.svelte.ts'

export interface Subscriber {
  /** Gives the value for `run`. */
  read: () => unknown
  run: (value: unknown) => void
  /** Says that `run` is about to be called. Only Svelte's `derived` passes it. */
  invalidate: (() => void) | undefined
  /** It keeps the copy that `$store` reads, which must be current inside a batch or a listener. */
  isCopy: boolean
  /** What it was last given, and the store that this is from. */
  value?: unknown
  store?: AnyStore
}

const subscribers = new Set<Subscriber>()

/**
 * The `subscribe` of Svelte's store contract. A write is passed on at once, as the contract expects.
 * A change of a rune is passed on by an effect, and so only when Svelte shows it.
 */
export function subscribe(binding: Binding, subscriber: Subscriber): () => void {
  /** Gives something new after each change of a rune that the value depends on, shown or not. */
  const getRunes = binding.hasSelector
    ? unowned(() => derived(() => (succeeds(() => binding.peek()), hasRunes && {})))
    : () => binding.getSignal?.()
  let shownRunes: unknown
  // On a server the store's function may answer for each request, so subscribers share nothing.
  const release = isServer() ? undefined : binding.hold()
  let hasLatestState = false
  const commits = createLink(onWrite, onEachCommit)
  const writes = createLink(() => {
    // Svelte 5.43 to 5.45 do not link a derived that runs again outside an effect.
    startEffect(() => getRunes() === shownRunes && succeeds(subscriber.read))()
    onWrite()
  })
  const reportError = createReporter(subscriber)

  function onWrite(): void {
    hasLatestState = untrack(getRunes) === shownRunes
    if (hasLatestState) deliver(subscriber)
    // Selecting now would show the value of a rune that an `await` may still be holding back.
    else afterCommit(() => subscribers.has(subscriber) && refresh())
  }

  function refresh(): void {
    const isSound = succeeds(subscriber.read)
    const signal = binding.getSignal?.()
    subscriber.store = signal?.store ?? binding.getStore()
    writes.follow(signal ?? subscriber.store)
    if (subscriber.isCopy) commits.follow(subscriber.store)
    // Svelte may show one held write while it holds the next, which was passed on already.
    if (hasLatestState && signal?.isHeldBack()) return
    hasLatestState = !signal?.isHeldBack()
    if (isSound) deliver(subscriber)
    else if (subscribers.has(subscriber)) reportError()
  }

  function onRunesShown(): void {
    shownRunes = getRunes()
    hasLatestState = false
    if (subscribers.has(subscriber)) untrack(refresh)
  }

  const ends = [writes.end, commits.end, ...[onRunesShown, refresh].map(startEffect), release]
  const stop = (): void => {
    subscribers.delete(subscriber)
    for (const end of ends.splice(0)) end?.()
  }
  try {
    subscriber.value = subscriber.read()
    subscribers.add(subscriber)
    subscriber.run(subscriber.value)
  } catch (error) {
    stop()
    throw error
  }
  return stop
}

/** Unlike `$effect`, this may start in a teardown, as `get(store)` in `onDestroy` does. */
function startEffect(work: () => unknown): () => void {
  return untrack(() => unowned(() => toStore(() => isTracking() && work())).subscribe(() => {}))
}

/** The inputs of derived stores that a write changed are all invalidated before any is run. */
function deliver(subscriber: Subscriber): void {
  untrack(() => {
    if (!subscribers.has(subscriber) || !advance(subscriber)) return
    const others = subscriber.invalidate ? [...subscribers].filter((each) => each.invalidate) : []
    const due = [subscriber, ...others.filter(advance)]
    for (const each of due) each.invalidate?.()
    for (const each of due) each.run(each.value)
  })
}

/** Moves a subscriber on to the current value, if that is new and not an error. */
function advance(subscriber: Subscriber): boolean {
  const previous = subscriber.value
  succeeds(() => (subscriber.value = subscriber.read()))
  return !Object.is(previous, subscriber.value)
}

/**
 * `$store` cannot keep an error until it is read. So the error waits until Svelte has removed the
 * components that the write did away with. It then goes to a boundary, or else is thrown.
 */
function createReporter(subscriber: Subscriber): () => void {
  let isDue = false
  const report = (): void => {
    if (!isDue || !subscribers.has(subscriber)) return
    isDue = false
    subscriber.read()
  }
  const reportAtBoundary = deferInPlace(report)
  return () => {
    isDue = true
    reportAtBoundary()
    afterCommit(() => queueMicrotask(report))
  }
}

function succeeds(work: () => unknown): boolean {
  try {
    work()
    return true
  } catch {
    return false
  }
}
