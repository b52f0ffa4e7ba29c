import type { WriteMeta } from '../types.ts'

/** A write that reached the end of the write path. If it changed nothing, `after` is `before`. */
export interface Commit<State> {
  readonly before: State
  readonly after: State
  readonly meta: WriteMeta
  /** One of the store's listeners or hooks made the write, in answer to an earlier one. */
  readonly isAnswer: boolean
}

/** What a plugin can be told of. An error that a hook throws reaches the writer, as a listener's does. */
export interface Hooks<State> {
  /** A write was committed, and listeners have not heard of it yet. */
  onCommit?: ((commit: Commit<State>) => void) | undefined
  /** Listeners have heard of a write or a batch, and of all that they wrote in answer. */
  onSettle?: (() => void) | undefined
  /** `flushWrites` was called: pass on any write that the plugin is holding. */
  onFlush?: (() => void) | undefined
}

/**
 * Returns the state to commit in place of `state`, or throws to refuse it. It must have no other
 * effect, since it is also asked about states that are never committed.
 */
export type Check<State> = (state: State, meta: WriteMeta) => State
