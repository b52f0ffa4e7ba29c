import type { Selector } from 'keelstate'
import { SignalBinding, type AnyStore, type Observer, type StoreSource } from 'keelstate/adapter'
import { computed, effect, effectScope, shallowReactive, shallowRef } from 'vue'

export class Binding extends SignalBinding<unknown> {
  /** The two halves of the `customRef` that shows this binding. */
  track!: () => void
  trigger!: () => void
  #shown = computed(() => {
    this.track()
    return this.compute()
  })
  #observer: Observer | undefined

  constructor(
    source: StoreSource<AnyStore>,
    selector: Selector<unknown, unknown> | undefined,
    showServerState: boolean,
  ) {
    super(source, selector, { memo, observe, showServerState })
  }

  read(): unknown {
    return this.catchUp(this.#shown.value)()
  }

  /** Nothing tells of a write here, so each read counts as one, and no `computed` keeps its value. */
  readOnServer(): unknown {
    const value = this.read()
    // The caller comes to depend on a ref that has changed since. This binding's memo does not.
    shallowRef(0).value++
    return value
  }

  wake(): void {
    this.trigger()
  }

  /**
   * Selects again inside an observer of its own, which takes over from the loop's. Waking all would
   * be quadratic: Vue walks its queue for each component that gets new props.
   */
  override isAffected(): boolean {
    let isBehind = false
    this.#observer ??= observe(this.trigger)
    this.#observer.run(() => (isBehind = this.reselect()))
    return isBehind
  }

  override end(): void {
    super.end()
    this.#observer?.stop()
  }
}

export function memo<Result>(compute: () => Result): () => Result {
  const result = computed(compute)
  return () => result.value
}

function observe(onChange: () => void): Observer {
  const scope = effectScope(true)
  let current: (() => void) | undefined
  const rerun = scope.run(() => effect(() => current?.(), { scheduler: onChange }))!
  return {
    run: (work) => {
      current = work
      rerun()
    },
    stop: () => scope.stop(),
    batch,
  }
}

/** Vue exports no `untrack`, so the reads go to an effect that is thrown away. */
export function untrack<Result>(work: () => Result): Result {
  const { run, stop } = observe(() => {})
  let result!: Result
  try {
    run(() => (result = work()))
    return result
  } finally {
    stop()
  }
}

/**
 * Nor does it export its batch, but it runs a reactive array's `push` inside one. So a synchronous
 * watcher runs once, after all the bindings of a write have been told.
 */
function batch(work: () => void): void {
  try {
    untrack(() => shallowReactive(Object.assign([], { push: work })).push())
  } catch (error) {
    // When a watcher throws, Vue 3.6 leaves the rest waiting for the end of the next batch.
    batch(() => {})
    throw error
  }
}
