import { combine } from '../combine/combine.ts'
import { describe, expectFunction, fail, logErrors } from '../errors.ts'
import { restoreGettersLike } from '../getters/snapshot.ts'
import { flushWrites } from '../plugin/held-writes.ts'
import { expectStore } from '../store/any-store.ts'
import { Store } from '../store/store.ts'
import type { ReadableStore, Unsubscribe, WritableStore } from '../types.ts'
import { expectSynchronous } from '../utils/promises.ts'
import { onUserChange, rootOf, userSignalOf, writeNow } from './real-store.ts'
import type { AsyncContext, Optimistic } from './types.ts'

type Updater = (state: unknown) => unknown

/** One call of `run`, from when its update is shown until that is written or taken back. */
class Run {
  update: Updater
  controller = new AbortController()
  /** Is there once `send` has succeeded. */
  confirmed: { write: Updater; answer: unknown } | undefined
  resolve!: (answer: unknown) => void
  reject!: (error: unknown) => void
  promise = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }))

  constructor(update: Updater) {
    this.update = update
  }
}

/**
 * A read-only store that shows updates before a server has agreed to them. They are applied on top
 * of the real state, so one that fails is taken back alone, and none is saved or undone early.
 *
 * @example
 * const shown = optimistic(cart)
 * await shown.run((state) => add(state, item), ({ signal }) => post(item, signal))
 */
export function optimistic<State>(
  store: ReadableStore<State> & {
    setState(update: (state: NoInfer<State>) => NoInfer<State>): void
  },
): Optimistic<State>
export function optimistic(store: WritableStore<unknown>): Optimistic<unknown> {
  if (typeof expectStore(store).setState !== 'function') fail('read-only store', 'setState')
  const root = rootOf(store)
  const runs = new Store<Run[]>([])
  const shown = combine([store, runs], applyAll)
  /** Only while runs are pending, so that the real store keeps no idle optimistic one alive. */
  let stopWatching: Unsubscribe | undefined

  function setRuns(next: Run[]): void {
    if (next.length > 0) stopWatching ??= onUserChange(root, dropAll)
    else {
      stopWatching?.()
      stopWatching = undefined
    }
    logErrors(() => runs.setState(next))
  }

  function remove(run: Run): void {
    setRuns(runs.getState().filter((other) => other !== run))
  }

  function dropAll(): void {
    const dropped = runs.getState()
    setRuns([])
    for (const { controller, promise, reject } of dropped) {
      // A sign-out is no fault, so a caller that does not await the run hears nothing of it.
      promise.catch(() => {})
      reject(Object.assign(new Error(describe('update dropped')), { name: 'AbortError' }))
      controller.abort()
    }
  }

  /** Writes the confirmed runs that have no unanswered one ahead of them. */
  function writeConfirmed(): void {
    while (runs.getState()[0]?.confirmed) {
      // Writes that `debounce` holds go first, while the update is still shown.
      if (root) flushWrites(root)
      // Nobody hears that the run has left until its write is in the real store.
      logErrors(() => runs.batch(writeFirst))
    }
  }

  function writeFirst(): void {
    const [first] = runs.getState()
    if (!first?.confirmed) return
    remove(first)
    try {
      writeNow(store, first.confirmed.write)
      first.resolve(first.confirmed.answer)
    } catch (error) {
      first.reject(error)
    }
  }

  function run(
    update: Updater,
    send: (context: AsyncContext) => unknown,
    confirm: (state: unknown, answer: unknown) => unknown = (state) => update(state),
  ): Promise<unknown> {
    expectFunction(update, 'update')
    expectFunction(send, 'send')
    expectFunction(confirm, 'confirm')
    // In a batch, `persist` learns of a new key only when it is asked. That drops the earlier runs.
    userSignalOf(root)
    try {
      expectSynchronous(update(shown.getState()), 'update')
    } catch (error) {
      return Promise.reject(error)
    }
    const added = new Run(update)
    const { signal } = added.controller
    setRuns([...runs.getState(), added])
    // A listener may have signed the user out.
    if (signal.aborted) return added.promise
    void new Promise((resolve) => resolve(send({ signal })))
      .then(
        (answer) => {
          const write: Updater = (state) => expectSynchronous(confirm(state, answer), 'confirm')
          added.confirmed = { write, answer }
        },
        (error: unknown) => {
          if (!signal.aborted) remove(added)
          added.reject(error)
        },
      )
      .then(writeConfirmed)
    return added.promise
  }

  const pending = combine([runs], ({ length }) => length)
  return { ...shown, pending, run: run as Optimistic<unknown>['run'] }
}

function applyAll(state: unknown, runs: Run[]): unknown {
  for (const { update } of runs) {
    try {
      state = restoreGettersLike(state, update(state))
    } catch {
      // It fitted the state that it was made for. Its row may have been deleted since.
    }
  }
  return state
}
