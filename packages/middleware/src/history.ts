import type { ReadonlyView, Store, WriteMeta } from 'keelstate'
import { addHooks, createStatus, flushWrites, type Commit } from 'keelstate/plugin'
import { expectDuration, expectOption } from './shared/options.ts'
import type { Disposes, UniversalPlugin } from './shared/types.ts'

/**
 * The options of `history`.
 *
 * @example
 * const options: HistoryOptions = { limit: 20, groupWithin: 500 }
 */
export interface HistoryOptions {
  /** How many steps can be undone. The default is 100. */
  limit?: number
  /** An edit that follows another within this many milliseconds joins its step. */
  groupWithin?: number
}

/**
 * What `history` adds to a store, as `store.history`.
 *
 * @example
 * if (store.history.status.getState().canUndo) store.history.undo()
 */
export interface HistoryControls {
  undo: () => void
  redo: () => void
  /** Forgets every step, and leaves the state as it is. */
  clear: () => void
  status: ReadonlyView<{ canUndo: boolean; canRedo: boolean }>
}

/**
 * Adds undo and redo. A batch is one step, together with what listeners write in answer to it.
 * Undo never goes back past loaded data.
 *
 * @example
 * const store = new Store({ text: '' }).with(history({ limit: 50 }))
 * store.setState({ text: 'a' })
 * store.history.undo()
 */
export function history({ limit = 100, groupWithin = 0 }: HistoryOptions = {}): UniversalPlugin<
  Disposes & { history: HistoryControls }
> {
  const isCount = limit === Infinity || (Number.isInteger(limit) && limit >= 0)
  expectOption(isCount, 'history: limit', 'a whole number of steps, or Infinity')
  expectDuration(groupWithin, 'history: groupWithin')

  return <State>(store: Store<State>) => {
    const past: State[] = []
    const future: State[] = []
    const undoMeta: WriteMeta = { origin: 'history', isTrusted: true }
    const redoMeta: WriteMeta = { origin: 'history', isTrusted: true }
    const [status, publish] = createStatus({ canUndo: false, canRedo: false })
    /** True from an edit until listeners have heard of it, so that a batch is one step. */
    let isStepOpen = false
    let groupEnd = -Infinity

    function recordEdit(before: State): void {
      const now = Date.now()
      if (!isStepOpen && now >= groupEnd) past.push(before)
      if (past.length > limit) past.shift()
      future.length = 0
      isStepOpen = true
      groupEnd = groupWithin > 0 ? now + groupWithin : -Infinity
    }

    // The stacks move when a write lands, so a write that middleware refuses leaves them alone.
    function onCommit({ before, after, meta, isAnswer }: Commit<State>): void {
      const hasChanged = !Object.is(before, after)
      if (meta.isLoad || meta.isReset) {
        forget()
      } else if (meta === undoMeta || meta === redoMeta) {
        const [from, to] = meta === undoMeta ? [past, future] : [future, past]
        if (from.splice(-1).length > 0) to.push(before)
        endStep()
      } else if (meta.origin === 'hydrate' || meta.origin === 'sync') {
        if (hasChanged) forget()
      } else if (meta.origin === 'devtools') {
        endStep()
      } else if (hasChanged && !isAnswer) {
        // As a step of its own, a listener's write would be made again by each undo of it.
        recordEdit(before)
      }
      publishStatus()
    }

    function publishStatus(): void {
      publish({ canUndo: past.length > 0, canRedo: future.length > 0 })
    }

    function endStep(): void {
      isStepOpen = false
      groupEnd = -Infinity
    }

    function forget(): void {
      past.length = future.length = 0
      endStep()
    }

    function travel(stack: State[], meta: WriteMeta): void {
      flushWrites(store)
      if (stack.length === 0) return
      store.setState(
        (state) => (stack.length > 0 ? (stack[stack.length - 1] as State) : state),
        meta,
      )
    }

    function clear(): void {
      flushWrites(store)
      forget()
      publishStatus()
    }

    const removeHooks = addHooks(store, {
      onCommit,
      onSettle() {
        isStepOpen = false
      },
    })

    return {
      history: {
        undo: () => travel(past, undoMeta),
        redo: () => travel(future, redoMeta),
        clear,
        status,
      },
      dispose() {
        removeHooks()
        forget()
        publishStatus()
      },
    }
  }
}
