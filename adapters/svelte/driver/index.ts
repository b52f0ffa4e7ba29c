import { act, render } from '@testing-library/svelte/pure'
import { defineDriver, type Driver } from 'keelstate/conformance'
import { create, createStoreContext } from 'keelstate/svelte'
import { hydrate, unmount } from 'svelte'
import manifest from 'svelte/package.json' with { type: 'json' }
import { render as renderOnServer } from 'svelte/server'
import Root from './Root.svelte'

function createDriver(name: string, asStore: boolean): Driver {
  return defineDriver({
    name,
    version: manifest.version,
    supports: ['selectors', 'children', 'props', 'swap'],
    mount: (view, target) => {
      const { rerender, unmount } = render(Root, { target, props: { view, asStore } })
      return { unmount, update: (next) => rerender({ view: next }) }
    },
    act,
    create,
    createStoreContext,
    renderToString: (view) => renderOnServer(Root, { props: { view, asStore } }).body,
    hydrate: (view, target) => {
      const component = hydrate(Root, { target, props: { view, asStore }, recover: false })
      return { unmount: () => unmount(component) }
    },
  })
}

/**
 * Reads through `$store`, where the default driver reads through `.current`. It cannot meet rule
 * 2.7: Svelte never unsubscribes from any `$store`, its own included, if the first render throws.
 */
export const storeContractDriver: Driver = createDriver('svelte $store', true)

const driver: Driver = createDriver('svelte', false)

export default driver
