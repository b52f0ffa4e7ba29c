import type { ReadableStore, Selector } from 'keelstate'
import { createView } from 'keelstate/adapter'
import { useLayoutEffect, useMemo, useReducer, useRef } from 'preact/hooks'
import { useRendering } from './internals.ts'
import { showsServerState } from './server.ts'

/**
 * Reads a store, and renders again when the selected value changes.
 *
 * @example
 * const count = useStore(store, (state) => state.count)
 */
export function useStore<State, Value = State>(
  store: ReadableStore<State>,
  selector?: Selector<State, Value>,
): Value {
  const view = useMemo(() => createView(store), [store])
  const { getSnapshot, getServerSnapshot, commit } = view.render(selector)
  const rendering = useRendering()
  const hooks = rendering.component.__H
  const value = showsServerState(rendering) ? getServerSnapshot() : getSnapshot()
  const [, renderAgain] = useReducer<number, void>((renders) => renders + 1, 0)
  const renderIfStale = useRef<() => void>(renderAgain)

  useLayoutEffect(() => {
    commit()
    renderIfStale.current = () => {
      if (isStale(value, getSnapshot)) renderAgain()
    }
    renderIfStale.current()
  })
  useLayoutEffect(() => {
    // Preact 11 drops the hooks of a first render that suspends, yet runs its layout effects later,
    // and never their cleanups.
    if (rendering.component.__H !== hooks) return undefined
    return view.subscribe(() => renderIfStale.current())
  }, [view])
  return value
}

function isStale<Value>(shown: Value, getSnapshot: () => Value): boolean {
  try {
    return !Object.is(shown, getSnapshot())
  } catch {
    // The parent renders first and may remove this view. If not, the render throws.
    return true
  }
}
