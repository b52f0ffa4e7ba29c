/** @jsxImportSource @solidjs/web */
import type { View, Write } from 'keelstate/conformance'
import { useStore, type StoreContext } from 'keelstate/solid'
import * as solid from 'solid-js'
import { createMemo, untrack, type Accessor } from 'solid-js'

type Binding = { state: Accessor<unknown>; setState: Write; dispatch?: Write }
export type SolidView = View<(selector?: View['selector']) => Binding, StoreContext<View['store']>>

// The driver serves Solid 1 and 2, which name these differently.
const either = <Export,>(first: string, second: string): Export =>
  Reflect.get(solid, first) ?? Reflect.get(solid, second)
const onMount = either<(work: () => void) => void>('onMount', 'onSettled')
const Boundary = either<typeof solid.Errored>('ErrorBoundary', 'Errored')

function useBinding(props: { view: SolidView }): [Accessor<unknown>, Write] {
  const { handle, context, selector: hasSelector } = untrack(() => props.view)
  const selector = hasSelector && ((state: unknown) => props.view.selector!(state))
  if (handle) {
    const { state, setState, dispatch } = handle(selector)
    return [state, dispatch ?? setState]
  }
  const { state, setState } = context
    ? context.useSelector(selector)
    : useStore(() => props.view.store, selector)
  return [state, setState]
}

function Children(props: { views: SolidView[] }): solid.Element {
  const byKey = createMemo(() => new Map(props.views.map((view) => [view.key, view])))
  const probes = solid.mapArray(
    () => [...byKey().keys()],
    (key) => {
      // A row that is on its way out keeps its last view.
      const view = createMemo<SolidView>((last) => byKey().get(key) ?? last!)
      return <Probe view={view()} />
    },
  )
  return <>{probes()}</>
}

function Probe(props: { view: SolidView }): solid.Element {
  const [state, write] = useBinding(props)
  // In Solid 1, a memo that has thrown reads as undefined until the boundary takes over.
  const shown = createMemo(() => props.view.render(state(), write))
  const { provide, mounted } = untrack(() => props.view)
  onMount(() => mounted())
  const children = (): solid.Element => <Children views={shown()?.children ?? []} />
  return (
    <div>
      <p>{shown()?.text}</p>
      {provide ? (
        <provide.context.Provider store={props.view.provide!.store}>
          {children()}
        </provide.context.Provider>
      ) : (
        children()
      )}
    </div>
  )
}

function report(error: unknown): null {
  // Solid 2 passes an accessor.
  console.error(typeof error === 'function' ? error() : error)
  return null
}

export function root(view: Accessor<SolidView>): solid.Element {
  return (
    <Boundary fallback={report}>
      <Probe view={view()} />
    </Boundary>
  )
}
