import type { Store, WriteMeta } from 'keelstate'
import { addHooks, createStatus, flushWrites } from 'keelstate/plugin'

export function undoable<State>(store: Store<State>) {
  const past: State[] = []
  const undoing: WriteMeta = { origin: 'history', isTrusted: true }
  const [canUndo, publish] = createStatus(false)
  let isStepOpen = false

  const dispose = addHooks(store, {
    onCommit({ before, after, meta, isAnswer }) {
      const isEdit = meta.origin === 'set' || meta.origin === 'dispatch'
      if (meta === undoing) past.pop()
      // An earlier state would erase loaded data, or bring back another user's.
      if (meta.origin === 'hydrate' || meta.origin === 'sync' || meta.isReset) past.length = 0
      if (!isEdit) {
        isStepOpen = false
      } else if (!isStepOpen && !isAnswer && !Object.is(before, after)) {
        past.push(before)
        isStepOpen = true
      }
      publish(past.length > 0)
    },
    onSettle() {
      isStepOpen = false
    },
  })

  function undo() {
    flushWrites(store)
    if (past.length > 0) store.setState(() => past[past.length - 1]!, undoing)
  }

  return { undo, canUndo, dispose }
}
