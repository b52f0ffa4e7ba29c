import { createHook } from 'keelstate/adapter'
import { defineDriver, type Driver } from 'keelstate/conformance'
import { Binding } from './binding.ts'
import { Application, Component, type Handle, type TinyView } from './component.ts'
import { Context } from './context.ts'

/** The parts of an adapter. Any that is left out is the correct one. */
export interface Parts {
  Binding?: typeof Binding
  Context?: typeof Context
  create?: (...parameters: unknown[]) => Handle
}

export function create(...parameters: unknown[]): Handle {
  const { store, readOnly, writeOnly } = createHook(parameters, () => {}) as Handle
  return { store, readOnly, writeOnly }
}

export function tinyDriver(parts: Parts = {}): Driver {
  const newApplication = () => new Application(parts.Binding ?? Binding)

  const start = (view: TinyView, container: HTMLElement, phase: 'hydrating' | 'live') => {
    const existing = container.firstElementChild ?? undefined
    const root = new Component(newApplication(), undefined, view, phase, existing)
    if (!existing) container.append(root.element!)
    root.renderNow()
    return {
      unmount: () => root.unmount(),
      update: (next: TinyView) => {
        root.view = next
        root.renderNow()
      },
    }
  }

  return defineDriver({
    name: 'tiny',
    version: '1.2.3',
    supports: ['selectors', 'children', 'props', 'swap'],
    mount: (view: TinyView, container) => start(view, container, 'live'),
    hydrate: (view: TinyView, container) => start(view, container, 'hydrating'),
    renderToString: (view: TinyView) => {
      const root = new Component(newApplication(), undefined, view, 'server')
      root.render()
      return root.toHtml()
    },
    create: parts.create ?? create,
    createStoreContext: () => new (parts.Context ?? Context)(),
  }) as Driver
}

export default tinyDriver()
