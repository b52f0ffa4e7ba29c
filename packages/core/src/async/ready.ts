import type { ReadableStore } from '../types.ts'
import { isEqual } from '../utils/equality.ts'
import type { ResourceState } from './types.ts'

type State = ResourceState<unknown>

/** Makes a resource's `ready`. A promise that is pending is one of the resource's listeners. */
export function createReady(resource: ReadableStore<State>): () => Promise<unknown> {
  let promise: Promise<unknown> | undefined
  /** The state that settled the promise. */
  let outcome: State | undefined

  function read(): State {
    try {
      return resource.getState()
    } catch (error) {
      // The key is computed, and that threw.
      return { status: 'failed', value: undefined, latest: undefined, error }
    }
  }

  function wait(resolve: (value: unknown) => void, reject: (error: unknown) => void): void {
    outcome = undefined
    const unsubscribe = resource.subscribe(check)
    check()

    function check(): void {
      const state = read()
      if (state.status === 'loading') return
      outcome = state
      unsubscribe()
      if (state.status === 'failed') reject(state.error)
      else resolve(state.value)
    }
  }

  return () => {
    if (promise && (!outcome || isEqual(read(), outcome, 1))) return promise
    promise = new Promise(wait)
    // A view that has gone leaves its promise behind, and the error is in the state as well.
    promise.catch(() => {})
    return Object.assign(promise, outcome && describeToReact(outcome))
  }
}

/** React's `use` reads these fields, and then shows no fallback for what is there already. */
function describeToReact({ status, value, error }: State): object {
  return status === 'failed'
    ? { status: 'rejected', reason: error }
    : { status: 'fulfilled', value }
}
