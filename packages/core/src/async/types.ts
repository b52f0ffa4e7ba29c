import type { Accepted } from '../getters/types.ts'
import type { ReadonlyView } from '../store/readonly-view.ts'

/** What a loader, or the `send` of an optimistic update, is given. */
export interface AsyncContext {
  /** Is aborted when the answer is no longer wanted. Pass it to `fetch`. */
  readonly signal: AbortSignal
}

interface Phase<Status, Value, Latest, Failure> {
  readonly status: Status
  /** The answer for the current key. It stays during a reload, and after one that fails. */
  readonly value: Value
  /** The last answer for any key, until the key is `null` or `undefined`. */
  readonly latest: Latest
  /** What the loader threw. */
  readonly error: Failure
}

/** The state of a resource. A check of `status` narrows the other fields. */
export type ResourceState<Value> =
  | Phase<'idle', undefined, undefined, undefined>
  | Phase<'loading', Value | undefined, Value | undefined, undefined>
  | Phase<'ready', Value, Value, undefined>
  | Phase<'failed', Value | undefined, Value | undefined, unknown>

/** A read-only store that loads its value. `Idle` is `undefined` if the key can be missing. */
export interface Resource<Value, Idle = never> extends ReadonlyView<ResourceState<Value>> {
  /**
   * Loads if need be, and gives the value for the newest key, or rejects with the error. With no key
   * it gives `undefined`. The promise is the same until there is something new to wait for.
   */
  ready: () => Promise<Value | Idle>
  /** Loads the current key again: at once if the resource is in use, and otherwise when it next is. */
  reload: () => void
}

export interface ResourceOptions {
  /** How many milliseconds a changed key must stay the same before it is loaded. */
  wait?: number | undefined
}

/** A read-only store of another's state, with the updates that a server has yet to confirm. */
export interface Optimistic<State> extends ReadonlyView<State> {
  /** How many updates are shown and not yet written to the real store. */
  pending: ReadonlyView<number>
  /**
   * Shows `update` at once, and calls `send`. If that succeeds, `confirm` (or else `update`) is
   * written to the real store, after those of earlier calls. If it fails, the update is taken back.
   * `update` runs again whenever the state under it changes, so it must have no other effect.
   */
  run: <Answer>(
    update: (state: State) => State | Accepted<State>,
    send: (context: AsyncContext) => Answer | PromiseLike<Answer>,
    confirm?: (state: State, answer: Answer) => State | Accepted<State>,
  ) => Promise<Answer>
}
