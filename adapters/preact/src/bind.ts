import type { Selector, Subscribable } from 'keelstate'
import { createView, type View } from 'keelstate/adapter'
import { useLayoutEffect, useState } from 'preact/hooks'
import {
  hooksOf,
  isServerOrHydrating,
  useMemoOfComponent,
  type InternalComponent,
} from './internals.ts'

/** One component's use of one store. One hook holds it all, since each hook slows every render. */
interface Use<State> {
  view: View<State>
  component: InternalComponent
  rerender: (token: object) => void
  /** What the committed render showed, and how it read that. */
  shown: unknown
  getSnapshot: (() => unknown) | undefined
}

/**
 * Reads a store, and renders again when the selected value changes.
 *
 * @example
 * const count = useStore(store, (state) => state.count)
 */
export function useStore<State, Value = State>(
  store: Subscribable<State>,
  selector?: Selector<State, Value>,
): Value {
  const isWhole = selector === undefined
  const [, rerender] = useState<object>()
  const use = useMemoOfComponent(
    (component): Use<State> => ({
      view: createView(store, isWhole),
      component,
      rerender,
      shown: undefined,
      getSnapshot: undefined,
    }),
    [store, isWhole],
  )
  const { view, component } = use
  const { getSnapshot, getServerSnapshot, commit } = view.render(selector)
  const hooks = hooksOf(component)
  // Only a render before the first commit can be hydrating.
  const value =
    !use.getSnapshot && isServerOrHydrating(component) ? getServerSnapshot() : getSnapshot()

  useLayoutEffect(() => {
    commit()
    use.shown = value
    use.getSnapshot = getSnapshot
    renderIfStale(use)
  })
  useLayoutEffect(() => {
    // Preact 11 drops the hooks of a first render that suspends, yet runs its layout effects later,
    // and never their cleanups.
    if (hooksOf(component) !== hooks) return undefined
    return view.subscribe(() => renderIfStale(use))
  }, [use])
  return value
}

function renderIfStale<State>({ shown, getSnapshot, rerender }: Use<State>): void {
  try {
    if (Object.is(shown, getSnapshot!())) return
  } catch {
    // The parent renders first and may remove this view. If not, the render throws.
  }
  rerender({})
}
