import type { Selector } from 'keelstate'
import {
  SignalBinding,
  type AnyStore,
  type Observer,
  type Outcome,
  type StoreSource,
} from 'keelstate/adapter'
import { untrack } from 'svelte'
import { createRoot, derived, get, set, state, type Signal } from './runtime.ts'
import { afterCommit, isHydrating, isServerRender } from './server.ts'

/** False while the loop runs in a teardown, where Svelte records no reads. */
let areReadsRecorded = false

/** What `.current` and `$store` both read. It follows the store only while something holds it. */
export class Binding extends SignalBinding<unknown> {
  // The runes are made on first use, which a server render never comes to.
  #trigger: Signal<object> | undefined
  #shown: Signal<Outcome<unknown>> | undefined
  /** What the memo last read. The loop makes these copies in a row, so it reads them faster. */
  #followed: Signal<unknown>[] | undefined
  #holds = 0
  #listeners: Set<() => void> | undefined

  constructor(source: StoreSource<AnyStore>, selector: Selector<unknown, unknown> | undefined) {
    super(source, selector, {
      memo: (compute) => {
        let memo: Signal<ReturnType<typeof compute>> | undefined
        // A getter that reads no rune is asked again with each write and each new reader.
        return () => get((memo ??= unowned(() => this.#derive(compute))))
      },
      observe,
      showServerState: false,
    })
  }

  /** Follows the selection, if it is held and the caller is an effect or a derived. */
  read(): Outcome<unknown> {
    this.#shown ??= unowned(() => this.#derive(() => this.compute()))
    if (!isHydrating()) return this.catchUp(get(this.#shown))
    get(this.#trigger!)
    afterCommit(() => this.wake())
    return this.peek()
  }

  /** Follows nothing, and is current even in a teardown, where runes give their old values. */
  peek(): Outcome<unknown> {
    return this.selectFrom(this.askForStore(), isServerRender() || isHydrating())
  }

  /** Holds it until the returned function is called. `onWrite` hears that it may have changed. */
  hold(onWrite?: () => void): () => void {
    if (this.#holds++ === 0) this.resume()
    if (onWrite) (this.#listeners ??= new Set()).add(onWrite)
    return () => {
      if (onWrite && !this.#listeners!.delete(onWrite)) return
      if (--this.#holds === 0) this.end()
    }
  }

  /** Is called only after `read`: nothing hears of a write before that. */
  wake(): void {
    untrack(() => set(this.#trigger!, {}))
    this.#listeners?.forEach((onWrite) => onWrite())
  }

  /** The memo also has to run again if the selector now reads a rune that is new to it. */
  override isStale(current: unknown, version: number): boolean {
    const trial = derived(() => super.isStale(current, version))
    if (get(trial) || !areReadsRecorded) return true
    if (!trial.deps) return false
    this.#followed ??= this.#shown!.deps?.slice() ?? []
    return !endsWith(this.#followed, trial.deps)
  }

  protected override compute(): Outcome<unknown> {
    this.#followed = undefined
    return super.compute()
  }

  #derive<Result>(compute: () => Result): Signal<Result> {
    const trigger = (this.#trigger ??= state({}))
    return derived(() => {
      get(trigger)
      return compute()
    })
  }
}

/** The memo reads its trigger and its store before it runs the selector. */
function endsWith(list: unknown[], end: unknown[]): boolean {
  const offset = list.length - end.length
  for (let index = 0; index < end.length; index++) {
    if (list[offset + index] !== end[index]) return false
  }
  return true
}

/**
 * An effect that followed the selectors of all components would run before Svelte has removed some
 * of them, and on props that they no longer have. So nothing is followed here: see `isStale`.
 */
function observe(): Observer {
  return { run: runLoop, stop: () => {} }
}

function runLoop(work: () => void): void {
  // The root takes with it any effect that a selector starts.
  createRoot(() => {
    const rune = state(0)
    const probe = derived(() => get(rune))
    get(probe)
    areReadsRecorded = !!probe.deps
    work()
  })()
}

/** A binding can outlive the component that made it, whose own deriveds stop with it. */
function unowned<Result>(create: () => Result): Result {
  let result!: Result
  createRoot(() => void (result = create()))
  return result
}
