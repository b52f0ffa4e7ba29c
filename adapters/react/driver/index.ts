import * as testingLibrary from '@testing-library/react'
import { defineDriver, type Driver, type Mounted } from 'keelstate/conformance'
import { create, createStoreContext } from 'keelstate/react'
import { createElement, startTransition, StrictMode, version, type ReactElement } from 'react'
import { renderToStaticMarkup, renderToString } from 'react-dom/server'
import { Activity } from './frames.ts'
import { show, type ReactView } from './probe.ts'
import * as production from './production.ts'
import { renderInPieces } from './stream.ts'

const { act, render }: Pick<typeof production, 'act' | 'render'> =
  process.env.NODE_ENV === 'production' ? production : testingLibrary

function root(view: ReactView): ReactElement {
  return view.isStrict ? createElement(StrictMode, null, show(view)) : show(view)
}

function mount(view: ReactView, container: HTMLElement, hydrate = false): Mounted {
  const { rerender, unmount } = render(root(view), { container, hydrate })
  const update = (next: ReactView): void =>
    next.isTransition ? startTransition(() => rerender(root(next))) : rerender(root(next))
  return { unmount, update }
}

const hydrate = (view: ReactView, container: HTMLElement): Mounted => mount(view, container, true)

const driver: Driver = defineDriver({
  name: 'react',
  version,
  supports: [
    'selectors',
    'children',
    'props',
    'swap',
    'input',
    'placeholders',
    'portal',
    'errorBoundary',
    'suspense',
    'lazy',
    'strictMode',
    'rerenders',
    'transitions',
    'providerSwap',
    ...(Activity ? (['keepAlive'] as const) : []),
  ],
  lacks: {
    serverCleanup: 'A server runs no cleanup.',
    serverUpdates: 'A server renders each view once.',
    mountHeld: 'A write to an external store is never a transition.',
    keepAlive: Activity ? undefined : 'Activity came with React 19.2.',
    signals: 'React has no reactivity outside components.',
    fieldInput: 'React has no two-way binding.',
    ownContext: 'A provider is a component of its own.',
  },
  ways: ['useSelector'],
  mount,
  act: (work) => act(async () => work()),
  create,
  createStoreContext,
  renderToString: (view: ReactView) =>
    (view.isStatic ? renderToStaticMarkup : renderToString)(root(view)),
  hydrate,
  renderToStream: (view: ReactView) => renderInPieces(root(view)),
  hydrateStream: hydrate,
})

export default driver
