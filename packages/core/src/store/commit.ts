import type { WriteMeta } from '../types.ts'

type Commit<State> = (state: State, meta: WriteMeta) => void

/** A `Store` of any release. Its `_commit` gets each write that has passed all middleware. */
export interface Committing<State> {
  getState(): State
  _commit: Commit<State> & { [STEPS]?: CommitSteps<State> }
}

/** What features add to the end of a write. A store that has none pays for none. */
export interface CommitSteps<State> {
  /** Gives the state to go on with, or nothing if the write is refused (`plugin/checks.ts`). */
  check?: (state: State, meta: WriteMeta) => { data: State } | undefined
  /** Calls `apply`, and then the plugins' hooks, while listeners wait (`plugin/hooks.ts`). */
  withHooks?: (apply: Commit<State>, state: State, meta: WriteMeta) => void
  /** Gives plain data the store's getters (`getters/definition.ts`). */
  addGetters?: (state: State) => State
  /** In development, these see each state that is about to be stored, and may warn of it. */
  inspectors?: Commit<State>[]
}

const STEPS: unique symbol = /* @__PURE__ */ Symbol()

/**
 * Gives a store's steps, for a feature to fill in its own. They run in the order below, whichever
 * was added first.
 *
 * Other copies of keelstate wrap `_commit` too. If one has since the last call, new steps go around
 * its wrapper, so that a check still comes before that copy's hooks.
 */
export function commitStepsOf<State>(store: Committing<State>): CommitSteps<State> {
  const storeAndNotify = store._commit
  if (storeAndNotify[STEPS]) return storeAndNotify[STEPS]
  const steps: CommitSteps<State> = {}

  function commit(state: State, meta: WriteMeta): void {
    const passed = steps.check ? steps.check(state, meta) : { data: state }
    if (!passed) return
    if (steps.withHooks) steps.withHooks(apply, passed.data, meta)
    else apply(passed.data, meta)
  }

  function apply(data: State, meta: WriteMeta): void {
    const state = steps.addGetters ? steps.addGetters(data) : data
    steps.inspectors?.forEach((inspect) => inspect(state, meta))
    storeAndNotify(state, meta)
  }

  store._commit = Object.assign(commit, { [STEPS]: steps })
  return steps
}

export function addInspector<State>(store: Committing<State>, inspect: Commit<State>): void {
  const steps = commitStepsOf(store)
  steps.inspectors = [...(steps.inspectors ?? []), inspect]
}
