import { act, render } from '@testing-library/preact'
import { defineDriver, type Driver, type Mounted } from 'keelstate/conformance'
import { create, createStoreContext } from 'keelstate/preact'
import { h, type ComponentChildren, type VNode } from 'preact'
import { renderToString, renderToStringAsync } from 'preact-render-to-string'
import manifest from 'preact/package.json' with { type: 'json' }
import { Dialog } from './dialog.ts'
import { ErrorBoundary, loadCompat } from './frames.ts'
import { show, type PreactView } from './probe.ts'

const IS_PREACT_10 = manifest.version.startsWith('10.')

/** As in most apps, the first view that binds is not the first thing in the container. */
function root(view: PreactView, last?: ComponentChildren): VNode {
  return h(ErrorBoundary, null, null, h('header', null), show(view), last)
}

function mount(view: PreactView, container: HTMLElement, hydrate = false): Mounted {
  // Testing Library takes `hydrate`, though its types leave it out.
  const options = { container, hydrate }
  const { rerender, unmount } = render(root(view, hydrate && h(Dialog, null)), options)
  return { unmount, update: (next: PreactView) => rerender(root(next)) }
}

const driver: Driver = defineDriver({
  name: 'preact',
  version: manifest.version,
  supports: [
    'selectors',
    'children',
    'props',
    'swap',
    'input',
    'portal',
    'errorBoundary',
    'suspense',
    'lazy',
    'rerenders',
    'providerSwap',
    ...(IS_PREACT_10 ? [] : (['placeholders'] as const)),
  ],
  lacks: {
    transitions: 'No render waits unseen, or is thrown away.',
    serverCleanup: 'A server runs no cleanup.',
    serverUpdates: 'A server renders each view once.',
    mountHeld: 'Preact holds no change back.',
    keepAlive: 'Preact keeps no hidden views.',
    strictMode: "Preact's StrictMode is a plain Fragment.",
    placeholders: IS_PREACT_10 ? "Preact 10's render adopts what the container holds." : undefined,
    signals: 'Preact itself has no reactivity outside components.',
    fieldInput: 'Preact has no two-way binding.',
    ownContext: 'A provider is a component of its own.',
  },
  ways: ['useSelector'],
  mount,
  act,
  create,
  createStoreContext,
  renderToString: (view: PreactView) => renderToString(root(view)),
  hydrate: (view: PreactView, container) => mount(view, container, true),
  async renderToStream(view: PreactView) {
    await loadCompat()
    return [await renderToStringAsync(root(view))]
  },
  async hydrateStream(view: PreactView, container) {
    await loadCompat()
    return mount(view, container, true)
  },
})

export default driver
