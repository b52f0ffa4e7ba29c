import { act, render } from '@testing-library/preact'
import { defineDriver, type Driver, type Mounted } from 'keelstate/conformance'
import { create, createStoreContext } from 'keelstate/preact'
import { h, type ComponentChildren } from 'preact'
import { renderToString } from 'preact-render-to-string'
import { useErrorBoundary } from 'preact/hooks'
import manifest from 'preact/package.json' with { type: 'json' }
import { Probe, type PreactView } from './probe.ts'

function Root({ view }: { view: PreactView }): ComponentChildren {
  const [error] = useErrorBoundary((caught) => console.error(caught))
  return error ? null : h(Probe, { view })
}

function mount(view: PreactView, container: HTMLElement, hydrate = false): Mounted {
  // Testing Library takes `hydrate`, though its types leave it out.
  const options = { container, hydrate }
  const { rerender, unmount } = render(h(Root, { view }), options)
  return { unmount, update: (next: PreactView) => rerender(h(Root, { view: next })) }
}

const driver: Driver = defineDriver({
  name: 'preact',
  version: manifest.version,
  supports: ['selectors', 'children', 'props', 'swap'],
  mount,
  act,
  create,
  createStoreContext,
  renderToString: (view: PreactView) => renderToString(h(Root, { view })),
  hydrate: (view: PreactView, container) => mount(view, container, true),
})

export default driver
