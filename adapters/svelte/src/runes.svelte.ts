// Svelte's compiler turns this file into code, as it does an app's own `.svelte.js` files.
import { untrack } from 'svelte'

/** What the adapter needs of Svelte's reactivity. */
export interface Runes {
  isCompiled: boolean
  signal: <Value>(initial: Value) => [get: () => Value, set: (value: Value) => void]
  derived: <Value>(compute: () => Value) => () => Value
  /** Runs `work` under an owner that only the returned function ends. */
  root: (work: () => void) => () => void
  /** Runs `work` once what is rendering now is on the page. That is late, if a component awaits. */
  afterCommit: (work: () => unknown) => void
  /** Gives a function that does the same from the caller's place, so that an error finds a boundary. */
  laterInPlace: (work: () => void) => () => void
  isTracking: () => boolean
}

function derived<Value>(compute: () => Value): () => Value {
  const value = $derived.by(compute)
  return () => value
}

const signal: Runes['signal'] = (initial) =>
  // A rune never becomes a dependency of the derived that made it, so it gets one of its own.
  untrack(
    derived(() => {
      let current = $state.raw(initial)
      return [() => current, (value) => untrack(() => (current = value))]
    }),
  )

/** Older versions flush one root after another. The inner effect waits for all of them. */
function later(work: () => unknown): void {
  $effect(() => {
    $effect(() => void untrack(work))
  })
}

export const compiledRunes: Runes = {
  isCompiled: true,
  signal,
  derived,
  root(work) {
    // A root pauses with the effect that it was made in. Ending the outer root sets the inner free.
    let stop!: () => void
    $effect.root(() => void (stop = $effect.root(work)))()
    return stop
  },
  afterCommit(work) {
    const stop = $effect.root(() => later(() => (work(), stop())))
  },
  laterInPlace(work) {
    const [track, rerun] = signal({})
    // A derived keeps the place that it was made in, for the effects that it starts.
    const start = derived(() => {
      track()
      try {
        later(work)
      } catch {
        // It was made outside any component.
      }
    })
    return () => (rerun({}), untrack(start))
  },
  isTracking: () => $effect.tracking(),
}
