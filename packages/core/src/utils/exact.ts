import type { MarkedSelector, Selection } from '../adapter/selection.ts'
import { expectFunction } from '../errors.ts'
import type { Selector } from '../types.ts'
import { MAX_DEPTH, partsOf } from './equality.ts'

const marked = /* @__PURE__ */ new WeakMap<object, unknown>()

/**
 * Marks a selector whose result is compared by `Object.is`, so that the view holds the store's
 * current objects and never an equal, older copy.
 *
 * @example
 * const rows = useStore(store, exact((state) => state.rows))
 */
export function exact<State, Value>(selector: Selector<State, Value>): Selector<State, Value> {
  expectFunction(selector, 'selector')
  // One selector has one mark, so that `exact(select)` in a render is no new selector.
  if (!marked.has(selector)) marked.set(selector, mark(selector))
  return marked.get(selector) as Selector<State, Value>
}

function mark<State, Value>(selector: Selector<State, Value>): MarkedSelector<State, Value> {
  return Object.assign((state: State) => selector(state), {
    // An inline selector runs again with each render. If it builds its result, that alone must not
    // count as a change, or an effect that sets local state would render for ever.
    _keeps: (last: Selection<Value>, result: Value, state: State, version?: number) => {
      const isSameState = !!version && version === last.exactVersion
      last.exactVersion = version
      return isSameState && isRebuilt(last.value, result, selector(state), 0)
    },
  })
}

/** What two runs have in common is the store's, and must be identical. The rest was just built. */
function isRebuilt(shown: unknown, first: unknown, second: unknown, depth: number): boolean {
  if (Object.is(first, second)) return Object.is(shown, first)
  const [shownParts, firstParts, secondParts] = [shown, first, second].map(partsOf)
  if (depth === MAX_DEPTH || !shownParts || shownParts.length !== firstParts?.length) return false
  return shownParts.every((part, index) =>
    isRebuilt(part, firstParts[index], secondParts?.[index], depth + 1),
  )
}
