import { useStore as useNanostore } from '@nanostores/react'
import { useSelector as useTanStack } from '@tanstack/react-store'
import { useSelector as useXState } from '@xstate/store-react'
import { defineDriver, type Feature, type View } from 'keelstate/conformance'
import { act, createElement, useLayoutEffect, version, type ReactElement } from 'react'
import { createRoot, hydrateRoot, type Root } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { Provider, useSelector as useRedux } from 'react-redux'
import { useStore as useZustand, type StoreApi } from 'zustand'
import { asAtom, asReadable, asReduxStore } from './sources.ts'

Reflect.set(globalThis, 'IS_REACT_ACT_ENVIRONMENT', true)

/** Puts a view's component inside what its binding needs above it. */
type Wrap = (view: View, probe: ReactElement, parent?: View) => ReactElement

function reactDriver(
  name: string,
  supports: Feature[],
  useValue: (view: View) => unknown,
  wrap: Wrap = (_, probe) => probe,
) {
  function Probe({ view }: { view: View }): ReactElement {
    const { text, children } = view.render(useValue(view), view.store.setState)
    useLayoutEffect(() => view.mounted(), [])
    const probes = children.map((child) => element(child, view))
    return createElement('div', null, createElement('p', null, text), probes)
  }
  const element = (view: View, parent?: View) =>
    wrap(view, createElement(Probe, { key: view.key, view }), parent)
  const control = (root: Root) => ({
    update: (view: View) => act(async () => root.render(element(view))),
    unmount: () => act(async () => root.unmount()),
  })

  return defineDriver({
    name,
    version,
    supports,
    mount: async (view, container) => {
      const mounted = control(createRoot(container))
      await mounted.update(view)
      return mounted
    },
    act: (work) => act(async () => work()),
    renderToString: (view) => renderToString(element(view)),
    hydrate: async (view, container) =>
      control(await act(async () => hydrateRoot(container, element(view)))),
  })
}

const EVERYTHING: Feature[] = ['selectors', 'children', 'props', 'swap']

export const zustand = reactDriver('zustand', EVERYTHING, ({ store, selector }) =>
  useZustand(store as StoreApi<unknown>, selector!),
)

export const tanstack = reactDriver('@tanstack/react-store', EVERYTHING, ({ store, selector }) =>
  useTanStack(asReadable(store), selector),
)

export const xstate = reactDriver('@xstate/store-react', EVERYTHING, ({ store, selector }) =>
  useXState(asReadable(store) as never, selector!),
)

const whole = (state: unknown) => state

// Its hook finds the store in a provider. As in an app, views of one store share one.
export const redux = reactDriver(
  'react-redux',
  EVERYTHING,
  ({ selector }) => useRedux(selector ?? whole),
  ({ key, store }, children, parent) =>
    store === parent?.store
      ? children
      : createElement(Provider, {
          key,
          store: asReduxStore(store),
          serverState: store.getInitialState?.(),
          // These warn of selectors that are poor style in Redux, which some rules need.
          stabilityCheck: 'never',
          identityFunctionCheck: 'never',
          children,
        }),
)

// Its hook takes no selector: nanostores derives a computed store, which is no part of the binding.
export const nanostores = reactDriver(
  '@nanostores/react',
  ['children', 'props', 'swap'],
  ({ store }) => useNanostore(asAtom(store), { ssr: 'initial' }),
)
