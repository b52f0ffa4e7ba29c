/** @jsxImportSource solid-js */
import { useSelector } from '@tanstack/solid-store'
import { defineDriver, type View } from 'keelstate/conformance'
import { createMemo, createSignal, ErrorBoundary, For, onMount, type JSX } from 'solid-js'
import manifest from 'solid-js/package.json' with { type: 'json' }
import { hydrate, render, renderToString } from 'solid-js/web'
import { asReadable } from './sources.ts'

function Probe(props: { view: View }): JSX.Element {
  const { store, selector } = props.view
  const state = useSelector(asReadable(store), selector && ((whole) => props.view.selector!(whole)))
  const shown = createMemo(() => props.view.render(state(), store.setState))
  // After a memo has thrown, Solid goes on with `undefined`, and a second error would hide the first.
  const byKey = createMemo(() => new Map(shown()?.children.map((view) => [view.key, view])))
  onMount(() => props.view.mounted())
  return (
    <div>
      <p>{shown()?.text}</p>
      <For each={[...byKey().keys()]}>
        {(key) => {
          // A row that is on its way out keeps its last view.
          const view = createMemo<View>((last) => byKey().get(key) ?? last!)
          return <Probe view={view()} />
        }}
      </For>
    </div>
  )
}

function report(error: unknown): null {
  console.error(error)
  return null
}

function root(view: () => View): JSX.Element {
  return (
    <ErrorBoundary fallback={report}>
      <Probe view={view()} />
    </ErrorBoundary>
  )
}

function start(renderer: typeof hydrate, first: View, container: HTMLElement) {
  const [view, update] = createSignal(first)
  return { update, unmount: renderer(() => root(view), container) }
}

// It takes no accessor for its store, so it does not support `swap`.
export const tanstack = defineDriver({
  name: '@tanstack/solid-store',
  version: manifest.version,
  supports: ['selectors', 'children', 'props'],
  mount: (view, container) => start(render as typeof hydrate, view, container),
  renderToString: (view) => renderToString(() => root(() => view)),
  hydrate: (view, container) => {
    // A page gets this from Solid's hydration script.
    Reflect.set(globalThis, '_$HY', { events: [], completed: new WeakSet(), r: {} })
    return start(hydrate, view, container)
  },
})
