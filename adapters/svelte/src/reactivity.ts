import type { Selector } from 'keelstate'
import type { Observer } from 'keelstate/adapter'
import { untrack } from 'svelte'
import { createRoot, derived, get, set, state, type Signal } from './runtime.ts'

let isInLoop = false

/**
 * An effect that followed the selectors of all components would run before Svelte has removed some
 * of them, and on props that they no longer have. So nothing is followed here: see `guard`.
 */
export function observe(): Observer {
  return { run: runLoop, stop: () => {} }
}

function runLoop(work: () => void): void {
  isInLoop = true
  try {
    // The root takes with it any effect that a selector starts.
    createRoot(work)()
  } finally {
    isInLoop = false
  }
}

/** A binding can outlive the component that made it, whose own deriveds stop with it. */
function unowned<Result>(create: () => Result): Result {
  let result!: Result
  createRoot(() => void (result = create()))
  return result
}

/** One binding's runes. They are made on first use, which a server render never comes to. */
export class Runes {
  #trigger: Signal<object> | undefined
  /** The memo that was last asked for, which is the one that runs the selector. */
  #selecting: { signal?: Signal<unknown> } = {}

  track(): void {
    get((this.#trigger ??= unowned(() => state({}))))
  }

  /** Is called only after `track`: nothing hears of a write before its first read. */
  invalidate(): void {
    untrack(() => set(this.#trigger!, {}))
  }

  memo<Result>(compute: () => Result): () => Result {
    const memo: { signal?: Signal<Result> } = {}
    this.#selecting = memo
    return () => get((memo.signal ??= unowned(() => derived(compute))))
  }

  /** Makes the memo run again if, in the store's loop, the selector reads a rune that is new to it. */
  guard<State, Value>(selector: Selector<State, Value>): Selector<State, Value> {
    const guarded = (current: State): Value =>
      isInLoop ? this.#tryOut(selector, current) : selector(current)
    // This carries over the mark of `exact`.
    return Object.assign(guarded, selector)
  }

  #tryOut<State, Value>(selector: Selector<State, Value>, current: State): Value {
    let failure: { error: unknown } | undefined
    const trial = derived(() => {
      this.track()
      try {
        return selector(current)
      } catch (error) {
        failure = { error }
        return undefined
      }
    })
    isInLoop = false
    const result = get(trial)
    isInLoop = true
    // The trigger is always read, so no list means that Svelte recorded none, as during a teardown.
    const followed = this.#selecting.signal?.deps
    if (!trial.deps?.every((read, index) => followed?.includes(read, index))) this.invalidate()
    if (failure) throw failure.error
    return result as Value
  }
}
