/** @jsxImportSource @solidjs/web */
import { NoHydration, Portal } from '@solidjs/web'
import type { View } from 'keelstate/conformance'
import { createMemo, mapArray, Show, untrack, type Accessor, type Element } from 'solid-js'
import { createWait, ErrorBoundary, onMount, Suspense } from './majors.ts'
import { bind, type Context, type Handle } from './signals.ts'

export type SolidView = View<Handle, Context>

function Children(props: { views: SolidView[] }): Element {
  const byKey = createMemo(() => new Map(props.views.map((view) => [view.key, view])))
  const probes = mapArray(
    () => [...byKey().keys()],
    (key) => {
      // A row that is on its way out keeps its last view.
      const view = createMemo<SolidView>((last) => byKey().get(key) ?? last!)
      return <Framed view={view()} />
    },
  )
  return <>{probes()}</>
}

function Probe(props: { view: SolidView }): Element {
  const first = untrack(() => ({ ...props.view }))
  const { provide, input, awaits, context, way } = first
  const selector = first.selector && ((state: unknown) => props.view.selector!(state))
  const source = first.isFixed ? first : { ...first, store: () => props.view.store, selector }
  const { state, setState, dispatch } = bind(
    context && way ? { store: context.useInstance(), selector } : source,
  )
  const write = (first.handle && dispatch) ?? setState
  const wait = awaits && createWait(awaits)
  // In Solid 1, a memo that has thrown reads as undefined until the boundary takes over.
  const shown = createMemo(() => {
    wait?.()
    return props.view.render(state(), write, state)
  })
  onMount(() => first.mounted())
  const children = (): Element => <Children views={shown()?.children ?? []} />
  return (
    <div>
      <p>{shown()?.text}</p>
      {input && <input value={state() as string} onInput={(event) => write(event.target.value)} />}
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

function Framed(props: { view: SolidView }): Element {
  const { frame } = untrack(() => props.view)
  const probe = (): Element => <Probe view={props.view} />
  switch (frame?.kind) {
    case 'portal':
      return <Portal mount={frame.target}>{probe()}</Portal>
    case 'errorBoundary': {
      const fallback = (error: unknown, retry: () => void): null => {
        frame.caught(retry)
        return report(error)
      }
      return <ErrorBoundary fallback={fallback}>{probe()}</ErrorBoundary>
    }
    case 'suspense':
      return <Suspense>{probe()}</Suspense>
    case 'lazy': {
      // Solid 2's `lazy` needs a bundler's manifest on the server.
      const isLoaded = createWait(frame.loaded)
      return <Show when={isLoaded()}>{probe()}</Show>
    }
    default:
      return probe()
  }
}

export function staticRoot(view: SolidView): Element {
  return <NoHydration>{root(() => view)}</NoHydration>
}

export function root(view: Accessor<SolidView>): Element {
  return (
    <ErrorBoundary fallback={report}>
      <Framed view={view()} />
    </ErrorBoundary>
  )
}
