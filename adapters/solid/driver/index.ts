import { render } from '@solidjs/testing-library'
import { generateHydrationScript, renderToStream, renderToString } from '@solidjs/web'
import { defineDriver, type Driver, type Mounted } from 'keelstate/conformance'
import { create, createStoreContext } from 'keelstate/solid'
import { createSignal } from 'solid-js'
import manifest from 'solid-js/package.json' with { type: 'json' }
import { heldRoot, type SolidHeldView } from './held.tsx'
import { allowHydration, IS_SOLID_1 } from './majors.ts'
import { root, staticRoot, type SolidView } from './probe.tsx'
import { signals } from './signals.ts'

function mount(first: SolidView, container: HTMLElement, hydrate = false): Mounted {
  if (hydrate) allowHydration()
  const [view, setView] = createSignal({ current: first })
  const { unmount } = render(() => root(() => view().current), { container, hydrate })
  return { unmount, update: (next: SolidView) => void setView({ current: next }) }
}

/** Solid's scripts expect a page on which no other document has been hydrated. */
const FRESH_PAGE = '<script>_$HY = $R = undefined</script>'

function renderInPieces(view: SolidView): Promise<string[]> {
  return new Promise((resolve) => {
    const pieces: string[] = []
    renderToStream(() => root(() => view)).pipe({
      write: (piece: string) => void pieces.push(piece),
      end: () => {
        const scripts = FRESH_PAGE + generateHydrationScript().replace('<!--xs-->', '')
        resolve([scripts + pieces[0], ...pieces.slice(1)])
      },
    })
  })
}

const driver: Driver = defineDriver({
  name: 'solid',
  version: manifest.version,
  supports: [
    'selectors',
    'children',
    'props',
    'swap',
    'input',
    'placeholders',
    'serverCleanup',
    'portal',
    'errorBoundary',
    'suspense',
    'lazy',
    'providerSwap',
    'resources',
    IS_SOLID_1 ? 'currentReads' : 'renderScope',
  ],
  lacks: {
    transitions: 'A component runs once, so no render of it is thrown away.',
    serverUpdates: 'A server renders each view once.',
    mountHeld: IS_SOLID_1 ? 'Solid 1 holds a change back only in a transition.' : undefined,
    keepAlive: 'Solid keeps no hidden views.',
    strictMode: 'Solid has no mode that runs things twice.',
    rerenders: 'A component runs once.',
    fieldInput: 'Solid has no two-way binding.',
    assignment: 'An accessor cannot be assigned to.',
    ownContext: 'A provider is a component of its own.',
    appContext: 'Only a component can provide.',
    sharedBindings: 'A binding belongs to one owner.',
    lazyReads: 'A memo runs as soon as it is made.',
    renderScope: IS_SOLID_1 ? 'Solid 1 never clears the context of a server render.' : undefined,
    currentReads: IS_SOLID_1 ? undefined : 'Solid 2 shows a write after the next flush.',
  },
  ways: ['useInstance'],
  signals,
  mount,
  ...(!IS_SOLID_1 && {
    mountHeld: (view: SolidHeldView, container: HTMLElement) => ({
      unmount: render(() => heldRoot(view), { container }).unmount,
    }),
  }),
  create,
  createStoreContext,
  renderToString: (view: SolidView) =>
    renderToString(() => (view.isStatic ? staticRoot(view) : root(() => view))),
  hydrate: (view: SolidView, container) => {
    // A page gets this from Solid's hydration script.
    Reflect.set(globalThis, '_$HY', { events: [], completed: new WeakSet(), r: {} })
    return mount(view, container, true)
  },
  renderToStream: renderInPieces,
  hydrateStream: (view: SolidView, container) => {
    // Solid 2 swaps this out while it hydrates a boundary, and jsdom has none.
    globalThis.fetch ??= () => Promise.reject(new Error('The suite fetches nothing.'))
    return mount(view, container, true)
  },
})

export default driver
