import { act, render } from '@testing-library/svelte/pure'
import {
  defineDriver,
  type Driver,
  type HeldView,
  type Mounted,
  type View,
} from 'keelstate/conformance'
import { create, createStoreContext } from 'keelstate/svelte'
import { hydrate, mount as mountComponent, unmount } from 'svelte'
import manifest from 'svelte/package.json' with { type: 'json' }
import { render as renderOnServer } from 'svelte/server'
import { loadAwaiting } from './awaiting.ts'
import { loadHeld } from './held.ts'
import Root from './Root.svelte'
import { signals } from './signals.svelte.ts'

const NO_AWAIT = 'Components that await need Svelte 5.43, and the keelstate-conformance command.'

function hydrateRoot(first: View, target: HTMLElement, settings: object): Mounted {
  const view = signals.signal(first)
  const props = {
    settings,
    get view() {
      return view.get()
    },
  }
  const component = hydrate(Root, { target, props, recover: false })
  return { update: view.set, unmount: () => unmount(component) }
}

async function mountHeld(view: HeldView, target: HTMLElement): Promise<Mounted> {
  const { default: Held } = await loadHeld!()
  const component = mountComponent(Held, { target, props: { view } })
  return { unmount: () => unmount(component) }
}

function createDriver(name: string, asStore: boolean): Driver {
  const asyncSettings = async (isStreamed: boolean): Promise<object> => ({
    asStore,
    isStreamed,
    Awaiting: (await loadAwaiting!()).default,
  })

  const mount = (view: View, target: HTMLElement, settings: object): Mounted => {
    const { rerender, unmount } = render(Root, { target, props: { view, settings } })
    return { unmount, update: (next) => rerender({ view: next }) }
  }

  return defineDriver({
    name,
    version: manifest.version,
    supports: [
      'selectors',
      'children',
      'props',
      'swap',
      'input',
      'placeholders',
      'serverCleanup',
      'fieldInput',
      'errorBoundary',
      'ownContext',
      'assignment',
      'currentReads',
      'lazyReads',
      'renderScope',
      'sharedBindings',
      ...(loadAwaiting ? (['suspense', 'lazy'] as const) : []),
    ],
    lacks: {
      transitions: 'A component runs once, so no render of it is thrown away.',
      serverUpdates: 'A server renders each view once.',
      portal: 'Svelte has no portals.',
      keepAlive: 'Svelte keeps no hidden views.',
      strictMode: 'Svelte has no mode that runs things twice.',
      rerenders: "A component's script runs once.",
      providerSwap: 'A component provides once, in its script.',
      resources: 'A rune cannot suspend its readers.',
      appContext: 'Only a component can provide.',
      ...(!loadAwaiting && { suspense: NO_AWAIT, lazy: NO_AWAIT, mountHeld: NO_AWAIT }),
    },
    ways: ['$store'],
    signals,
    mount: (view, target) =>
      view.frame?.kind === 'suspense'
        ? asyncSettings(false).then((settings) => mount(view, target, settings))
        : mount(view, target, { asStore }),
    ...(loadAwaiting && { mountHeld }),
    act,
    create,
    createStoreContext,
    renderToString: (view) => renderOnServer(Root, { props: { view, settings: { asStore } } }).body,
    hydrate: (view, target) => hydrateRoot(view, target, { asStore }),
    async renderToStream(view) {
      const settings = await asyncSettings(true)
      return [(await renderOnServer(Root, { props: { view, settings } })).body]
    },
    hydrateStream: async (view, target) => hydrateRoot(view, target, await asyncSettings(true)),
  }) as Driver
}

/**
 * Reads through `$store`, where the default driver reads through `.current`. It cannot meet rule
 * 2.7: Svelte never unsubscribes from any `$store`, its own included, if the first render throws.
 */
export const storeContractDriver: Driver = createDriver('svelte $store', true)

const driver: Driver = createDriver('svelte', false)

export default driver
