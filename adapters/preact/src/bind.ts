import type { ReadableStore, Selector } from 'keelstate'
import { createView, type View } from 'keelstate/adapter'
import { useLayoutEffect } from 'preact/hooks'
import { useMemoOfComponent, type InternalComponent } from './internals.ts'
import { showsServerState } from './server.ts'

/** One component's use of one store. One hook holds it all, since each hook slows every render. */
interface Use<State> {
  view: View<State>
  component: InternalComponent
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
  store: ReadableStore<State>,
  selector?: Selector<State, Value>,
): Value {
  const isWhole = selector === undefined
  const use = useMemoOfComponent(
    (component): Use<State> => ({
      view: createView(store, isWhole),
      component,
      shown: undefined,
      getSnapshot: undefined,
    }),
    [store, isWhole],
  )
  const { view, component } = use
  const { getSnapshot, getServerSnapshot, commit } = view.render(selector)
  const hooks = component.__H
  // Only a render before the first commit can be hydrating.
  const value =
    !use.getSnapshot && showsServerState(component) ? getServerSnapshot() : getSnapshot()

  useLayoutEffect(() => {
    commit()
    use.shown = value
    use.getSnapshot = getSnapshot
    renderIfStale(use)
  })
  useLayoutEffect(() => {
    // Preact 11 drops the hooks of a first render that suspends, yet runs its layout effects later,
    // and never their cleanups.
    if (component.__H !== hooks) return undefined
    return view.subscribe(() => renderIfStale(use))
  }, [use])
  return value
}

function renderIfStale<State>({ shown, getSnapshot, component }: Use<State>): void {
  try {
    if (Object.is(shown, getSnapshot!())) return
  } catch {
    // The parent renders first and may remove this view. If not, the render throws.
  }
  component.forceUpdate()
}
