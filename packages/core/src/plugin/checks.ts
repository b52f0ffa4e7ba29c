import { expectFunction } from '../errors.ts'
import { restoreGettersLike } from '../getters/snapshot.ts'
import type { PluginFields } from '../protocol.ts'
import { commitStepsOf } from '../store/commit.ts'
import type { Store } from '../store/store.ts'
import type { WriteMeta } from '../types.ts'
import { hostOf } from './hooks.ts'
import type { Check } from './types.ts'

type Checked<State> = Store<State> & PluginFields<State>

/**
 * Checks each write after all middleware, and the data given to `hydrate`, until the returned
 * function is called. A refusal reaches the writer, unless `onRefuse` is given to deal with it.
 *
 * @example
 * addCheck(stock, (count) => Math.max(0, count))
 */
export function addCheck<State>(
  store: Store<State>,
  check: Check<NoInfer<State>>,
  onRefuse?: (error: unknown, meta: WriteMeta) => void,
): () => void {
  expectFunction(check, 'check')
  // The host comes first, or another copy could later put its hooks ahead of the checks.
  hostOf(store)
  const checks = (store as Checked<State>)._checks ?? startChecking(store)
  const entry = { check, onRefuse }
  checks.add(entry)
  for (const listener of (store as Checked<State>)._onCheckAdded ?? []) listener()
  return () => {
    checks.delete(entry)
  }
}

/**
 * Calls `listener` when a check is added, which has not seen what a plugin has loaded already.
 *
 * @example
 * const remove = onCheckAdded(store, loadAgain)
 */
export function onCheckAdded<State>(store: Store<State>, listener: () => void): () => void {
  const listeners = ((store as Checked<State>)._onCheckAdded ??= new Set())
  listeners.add(listener)
  return () => {
    listeners.delete(listener)
  }
}

/**
 * Gives the state that a write would commit, or throws its refusal, and commits nothing. If the
 * next write brings the result with the same `meta` object, it is not checked again.
 *
 * @example
 * const meta = { origin: 'sync', isLoad: true } as const
 * store.setState(admit(store, merged, meta), meta)
 */
export function admit<State>(store: Store<State>, state: NoInfer<State>, meta: WriteMeta): State {
  const admitted = (store as Checked<State>)._admit?.(state, meta, true)
  return admitted ? admitted.data : state
}

function startChecking<State>(store: Checked<State>): NonNullable<Checked<State>['_checks']> {
  const checks: Checked<State>['_checks'] = (store._checks = new Set())
  let approved: { data: State; meta: WriteMeta } | undefined

  function runChecks(
    data: State,
    meta: WriteMeta,
    mustThrow?: boolean,
  ): { data: State } | undefined {
    // As with layers of wrapping, the check that was added last sees a write first.
    for (const { check, onRefuse } of [...checks!].reverse()) {
      try {
        data = check(data, meta)
      } catch (error) {
        if (mustThrow || !onRefuse) throw error
        onRefuse(error, meta)
        return undefined
      }
    }
    return { data }
  }

  store._admit = (state, meta = { origin: 'hydrate' }, mustThrow) => {
    const passed = runChecks(state, meta, mustThrow)
    approved = passed && { data: restoreGettersLike(store.getState(), passed.data), meta }
    return approved
  }

  commitStepsOf(store).check = (state, meta) => {
    const isApproved = approved?.meta === meta && Object.is(approved.data, state)
    approved = undefined
    return isApproved ? { data: state } : runChecks(state, meta)
  }
  return checks
}
