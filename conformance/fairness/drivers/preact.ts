import { useStore as useNanostore } from '@nanostores/preact'
import { useSelector as useTanStack } from '@tanstack/preact-store'
import { defineDriver, type Feature, type View } from 'keelstate/conformance'
import { h, hydrate, render, type ComponentChildren } from 'preact'
import { renderToString } from 'preact-render-to-string'
import { useErrorBoundary, useLayoutEffect } from 'preact/hooks'
import manifest from 'preact/package.json' with { type: 'json' }
import { act } from 'preact/test-utils'
import { asAtom, asReadable } from './sources.ts'

function preactDriver(name: string, supports: Feature[], useValue: (view: View) => unknown) {
  function Probe({ view }: { view: View }): ComponentChildren {
    const { text, children } = view.render(useValue(view), view.store.setState)
    useLayoutEffect(() => view.mounted(), [])
    const probes = children.map((child) => h(Probe, { key: child.key, view: child }))
    return h('div', null, h('p', null, text), probes)
  }

  function Root({ view }: { view: View }): ComponentChildren {
    const [error] = useErrorBoundary((caught) => console.error(caught))
    return error ? null : h(Probe, { view })
  }

  const start = async (renderer: typeof hydrate, first: View, container: HTMLElement) => {
    await act(() => renderer(h(Root, { view: first }), container))
    return {
      update: (view: View) => act(() => render(h(Root, { view }), container)),
      unmount: () => act(() => render(null, container)),
    }
  }

  return defineDriver({
    name,
    version: manifest.version,
    supports,
    mount: (view, container) => start(render, view, container),
    act,
    renderToString: (view) => renderToString(h(Root, { view })),
    hydrate: (view, container) => start(hydrate, view, container),
  })
}

export const tanstack = preactDriver(
  '@tanstack/preact-store',
  ['selectors', 'children', 'props', 'swap'],
  ({ store, selector }) => useTanStack(asReadable(store), selector),
)

// With `ssr: 'initial'`, any first render would show the initial state, hydrating or not.
export const nanostores = preactDriver(
  '@nanostores/preact',
  ['children', 'props', 'swap'],
  ({ store }) => useNanostore(asAtom(store)),
)
