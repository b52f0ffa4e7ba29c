import type { Observer } from 'keelstate/adapter'
import { computed, effect, effectScope, shallowReactive } from 'vue'

export function memo<Result>(compute: () => Result): () => Result {
  const result = computed(compute)
  return () => result.value
}

export function observe(onChange: () => void): Observer {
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
  untrack(() => shallowReactive(Object.assign([], { push: work })).push())
}
