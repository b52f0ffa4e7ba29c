import { attempt, fail, throwCollected } from '../errors.ts'
import type { Host, PluginFields } from '../protocol.ts'
import { commitStepsOf } from '../store/commit.ts'
import type { Store } from '../store/store.ts'
import type { Commit, Hooks } from './types.ts'

/** More writes by hooks than this, all in answer to one write, are taken for a loop. */
const MAX_HOOK_WRITES = 10_000

/**
 * Tells a plugin of what happens to a store, until the returned function is called. The order of
 * plugins and middleware makes no difference to what it is told.
 *
 * @example
 * const remove = addHooks(store, { onCommit: ({ after, meta }) => send(meta.origin, after) })
 */
export function addHooks<State>(store: Store<State>, hooks: Hooks<State>): () => void {
  const { plugins } = hostOf(store)
  plugins.add(hooks)
  return () => {
    plugins.delete(hooks)
  }
}

export function hostOf<State>(store: Store<State>): Host<State> {
  // `with` hands over the store itself, also when it is called through a proxy such as Vue's.
  const hosted = store.with((self: Store<State> & PluginFields<State>) => {
    self._host ??= createHost(self)
    return self
  })
  return hosted._host!
}

function createHost<State>(store: Store<State>): Host<State> {
  const plugins = new Set<Hooks<State>>()
  const queue: Commit<State>[] = []
  let isUnsettled = false
  let runningHooks = 0
  let hookWrites = 0
  let cause: boolean | undefined
  const isAnswering = (): boolean => cause ?? store._notifier.rounds > 0

  function run(work: () => void, isAnswer: boolean, errors: unknown[]): void {
    const outerCause = cause
    cause = isAnswer
    attempt(work, errors)
    cause = outerCause
  }

  function tell(call: (hooks: Hooks<State>) => void, errors: unknown[]): void {
    runningHooks++
    for (const hooks of plugins) run(() => call(hooks), true, errors)
    runningHooks--
  }

  commitStepsOf(store).withHooks = (apply, state, meta) => {
    // Hooks that have come and gone, as those of an optimistic update do, leave no cost behind.
    if (plugins.size === 0) return apply(state, meta)
    if (runningHooks === 0) hookWrites = 0
    else if (++hookWrites > MAX_HOOK_WRITES) fail('write loop')
    // The batch keeps listeners waiting until the hooks have run.
    store.batch(() => {
      const before = store.getState()
      apply(state, meta)
      isUnsettled = true
      // A hook's own write waits in line, so that every plugin is told of commits in one order.
      if (queue.push({ before, after: store.getState(), meta, isAnswer: isAnswering() }) > 1) return
      const errors: unknown[] = []
      for (const next of queue) tell((hooks) => hooks.onCommit?.(next), errors)
      queue.length = 0
      throwCollected(errors)
    })
  }

  store._notifier.onIdle = (errors) => {
    if (!isUnsettled) return
    isUnsettled = false
    tell((hooks) => hooks.onSettle?.(), errors)
  }

  return { plugins, isAnswering, run }
}
