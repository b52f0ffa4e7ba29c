// This patches LitElement as Lit loads, so it comes first.
import '@lit-labs/ssr-client/lit-element-hydrate-support.js'
import { hydrate } from '@lit-labs/ssr-client'
import { defineDriver, type Driver, type Mounted } from 'keelstate/conformance'
import { create, createStoreContext } from 'keelstate/lit'
import { nothing, render } from 'lit'
import { show, type LitView } from './probe.ts'

function mount(view: LitView, container: HTMLElement): Mounted {
  const update = (next: LitView): unknown => render(show([next]), container)
  update(view)
  return { update, unmount: () => render(nothing, container) }
}

const driver: Driver = defineDriver({
  name: 'lit',
  version: (globalThis as { litHtmlVersions?: string[] }).litHtmlVersions?.[0],
  supports: [
    'selectors',
    'children',
    'props',
    'swap',
    'input',
    'placeholders',
    'providerSwap',
    'ownContext',
    'currentReads',
  ],
  lacks: {
    transitions: 'No render waits unseen, or is thrown away.',
    serverCleanup: 'A server runs no cleanup.',
    serverUpdates: 'A server renders each view once.',
    portal: 'Lit has no portals.',
    keepAlive: "Lit's cache disconnects an element just as removing it does.",
    errorBoundary: 'Lit has no error boundaries.',
    suspense: 'An element cannot suspend.',
    lazy: 'An element cannot suspend.',
    strictMode: 'Lit has no mode that runs things twice.',
    rerenders: 'An element makes its controllers once.',
    fieldInput: 'Lit has no two-way binding.',
    signals: 'Lit itself has no reactivity outside elements.',
    mountHeld: 'Lit holds no change back.',
    ways: 'A controller has one way to be read.',
  },
  mount,
  create,
  createStoreContext,
  // Loading the server's renderer changes LitElement, so a page must not.
  renderToString: async (view: LitView) => (await import('./server.ts')).renderToString(view),
  hydrate(view: LitView, container) {
    hydrate(show([view]), container)
    return mount(view, container)
  },
})

export default driver
