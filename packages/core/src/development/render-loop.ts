import type { Loop } from '../adapter/loop.ts'
import type { Selection } from '../adapter/selection.ts'
import type { Listener } from '../types.ts'
import { isEqual } from '../utils/equality.ts'

const warned = /* @__PURE__ */ new WeakSet<Loop>()

/**
 * React ends a loop of renders by throwing at whoever asks for the next one. This adds the cause,
 * if a selector of the store gives something new for every state. Such a selector is not wrong by
 * itself, so nothing is said until then.
 */
export function explainingLoops(wake: Listener, loop: Loop): Listener {
  return () => {
    try {
      wake()
    } catch (error) {
      if (!warned.has(loop)) warnOfUnstableSelector(loop)
      throw error
    }
  }
}

function warnOfUnstableSelector(loop: Loop): void {
  for (const { selector } of loop.subscribers as Set<object> as Set<Selection<unknown>>) {
    try {
      const state = loop.store.getState() as never
      const value = selector(state)
      if (isEqual(value, selector(state))) continue
      warned.add(loop)
      return console.warn(
        `keelstate: a selector builds a new ${(value as object).constructor.name} each time, which cannot be compared by content. So every write counts as a change, and an effect that depends on the selection and writes to the store never ends. Select the plain data, and build the rest with useMemo.`,
      )
    } catch {
      // A selector that throws is not the cause.
    }
  }
}
