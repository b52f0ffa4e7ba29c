import { render } from '@solidjs/testing-library'
import { renderToString } from '@solidjs/web'
import { defineDriver, type Driver, type Mounted } from 'keelstate/conformance'
import { create, createStoreContext } from 'keelstate/solid'
import { createSignal } from 'solid-js'
import manifest from 'solid-js/package.json' with { type: 'json' }
import { root, type SolidView } from './probe.tsx'

function mount(first: SolidView, container: HTMLElement, hydrate = false): Mounted {
  // A page gets this from Solid's hydration script.
  if (hydrate) Reflect.set(globalThis, '_$HY', { events: [], completed: new WeakSet(), r: {} })
  const [view, setView] = createSignal({ current: first })
  const { unmount } = render(() => root(() => view().current), { container, hydrate })
  return { unmount, update: (next: SolidView) => void setView({ current: next }) }
}

const driver: Driver = defineDriver({
  name: 'solid',
  version: manifest.version,
  supports: ['selectors', 'children', 'props', 'swap'],
  mount,
  create,
  createStoreContext,
  renderToString: (view: SolidView) => renderToString(() => root(() => view)),
  hydrate: (view: SolidView, container) => mount(view, container, true),
})

export default driver
