import { act, render } from '@testing-library/react'
import { defineDriver, type Driver, type Mounted } from 'keelstate/conformance'
import { create, createStoreContext } from 'keelstate/react'
import { createElement, version } from 'react'
import { renderToString } from 'react-dom/server'
import { Probe, type ReactView } from './probe.ts'

function mount(view: ReactView, container: HTMLElement, hydrate = false): Mounted {
  const { rerender, unmount } = render(createElement(Probe, { view }), { container, hydrate })
  return { unmount, update: (next: ReactView) => rerender(createElement(Probe, { view: next })) }
}

const driver: Driver = defineDriver({
  name: 'react',
  version,
  supports: ['selectors', 'children', 'props', 'swap'],
  mount,
  act: (work) => act(async () => work()),
  create,
  createStoreContext,
  renderToString: (view: ReactView) => renderToString(createElement(Probe, { view })),
  hydrate: (view: ReactView, container) => mount(view, container, true),
})

export default driver
