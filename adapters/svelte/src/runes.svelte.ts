// The app's Svelte compiler builds this file. On a server, and on a page that loads the package as
// it is, there are no runes: readers then run again at every write, and see only the latest state.
import { tick, untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'

const build = /* @__PURE__ */ findBuild()
export const hasRunes: boolean = build === 'browser'

/** A server may have a shim's `document`, so the build is asked too. */
export function isServer(): boolean {
  return build === 'server' || typeof document === 'undefined'
}

function findBuild(): 'browser' | 'server' | 'uncompiled' {
  let hasRun = false
  try {
    $effect.root(() => void (hasRun = true))()
  } catch {
    return 'uncompiled'
  }
  return hasRun ? 'browser' : 'server'
}

export function isTracking(): boolean {
  return !hasRunes || $effect.tracking()
}

export function derived<Value>(compute: () => Value): () => Value {
  if (!hasRunes) return compute
  const value = $derived.by(compute)
  return () => value
}

type Signal<Value> = [get: () => Value, set: (value: Value) => void]

export function signal<Value>(value: Value): Signal<Value> {
  if (!hasRunes) {
    let rerun: (() => void) | undefined
    const track = createSubscriber((update) => void (rerun = update))
    return [() => (track(), value), (next) => untrack(() => ((value = next), rerun?.()))]
  }
  // A rune never becomes a dependency of the derived that made it, so it gets one of its own.
  const create = derived((): Signal<Value> => {
    let current = $state.raw(value)
    return [() => current, (next) => untrack(() => (current = next))]
  })
  return untrack(create)
}

/** Runs `create` under an owner that nothing ends or pauses, so that it can outlive a component. */
export function unowned<Result>(create: () => Result): Result {
  if (!hasRunes) return create()
  let result!: Result
  // Ending the outer root sets the inner one free. Older versions forget a root with no teardown.
  $effect.root(() => void $effect.root(() => ((result = create()), () => {})))()
  return result
}

/** Runs `work` once what is rendering now is on the page. That is late, if a component awaits. */
export function afterCommit(work: () => unknown): void {
  try {
    const stop = $effect.root(() => {
      // Older versions flush one root after another. The inner effect waits for all of them.
      $effect(() => {
        $effect(() => (untrack(work), stop()))
      })
    })
  } catch {
    // No effect can start in a teardown, or without runes.
    void tick().then(work)
  }
}

/** Gives a function that runs `work` later in the caller's place, where an error finds a boundary. */
export function deferInPlace(work: () => void): () => void {
  const [track, rerun] = signal({})
  // A derived keeps the place that it was made in, for its errors and for the effects that it starts.
  const run = derived(() => (track(), untrack(work)))
  const start = derived(() => {
    track()
    try {
      $effect(() => {
        $effect(() => untrack(run))
      })
    } catch {
      // It was made outside any component.
    }
  })
  return () => (rerun({}), untrack(start))
}
