import { defineDriver, type Mounted, type View } from 'keelstate/conformance'
import { flushSync, hydrate, mount, unmount } from 'svelte'
import manifest from 'svelte/package.json' with { type: 'json' }
import { render } from 'svelte/server'
import Root from './Root.svelte'

function control(root: Record<string, unknown>): Mounted {
  return { update: root.update as (view: View) => void, unmount: () => unmount(root) }
}

// It takes no getter for its store, so it does not support `swap`.
export const tanstack = defineDriver({
  name: '@tanstack/svelte-store',
  version: manifest.version,
  supports: ['selectors', 'children', 'props'],
  mount: (first, target) => control(mount(Root, { target, props: { first } })),
  act: (work) => {
    work()
    flushSync()
  },
  renderToString: (first) => render(Root, { props: { first } }).body,
  hydrate: (first, target) => control(hydrate(Root, { target, props: { first }, recover: false })),
})
