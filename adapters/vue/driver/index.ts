import { render } from '@testing-library/vue'
import { defineDriver, type Driver, type Mounted } from 'keelstate/conformance'
import { create, createStoreContext } from 'keelstate/vue'
import {
  createSSRApp,
  defineComponent,
  nextTick,
  onErrorCaptured,
  shallowRef,
  version,
  type Component,
} from 'vue'
import { renderToString } from 'vue/server-renderer'
import { INDIRECT_WAY } from './binding.ts'
import { show, type VueView } from './probe.ts'
import { signals } from './signals.ts'
import { VAPOR_WAY, vaporPlugins } from './vapor.ts'

/** Holds the view in a shallow ref: Testing Library would make its own props deeply reactive. */
function createRoot(first: VueView): { Root: Component; update: Mounted['update'] } {
  const view = shallowRef(first)
  const Root = defineComponent(() => {
    onErrorCaptured((error) => {
      console.error(error)
      return false
    })
    return () => show(view.value)
  })
  return { Root, update: (next: VueView) => (view.value = next) }
}

function renderOnServer(view: VueView): Promise<string> {
  return renderToString(createSSRApp(createRoot(view).Root))
}

function hydrate(view: VueView, container: HTMLElement): Mounted {
  const { Root, update } = createRoot(view)
  const app = createSSRApp(Root)
  app.mount(container)
  return { update, unmount: () => app.unmount() }
}

const driver: Driver = defineDriver({
  name: 'vue',
  version,
  supports: [
    'selectors',
    'children',
    'props',
    'swap',
    'input',
    'placeholders',
    'portal',
    'keepAlive',
    'errorBoundary',
    'suspense',
    'lazy',
    'ownContext',
    'appContext',
    'assignment',
    'currentReads',
    'lazyReads',
    'renderScope',
  ],
  lacks: {
    transitions: 'No render waits unseen, or is thrown away.',
    serverCleanup: 'A server runs no cleanup.',
    serverUpdates: 'A server renders each view once.',
    mountHeld: 'Vue holds no change back.',
    strictMode: 'Vue has no mode that runs things twice.',
    rerenders: "A component's setup runs once.",
    fieldInput: 'v-model on a field changes the object in place, and tells nobody.',
    sharedBindings: 'A binding belongs to one effect scope.',
    resources: 'A ref cannot suspend its readers.',
    providerSwap: 'A component provides once, in its setup.',
  },
  ways: [INDIRECT_WAY, ...(version.startsWith('3.5.') ? [] : [VAPOR_WAY])],
  signals,
  mount: (view: VueView, container) => {
    const { Root, update } = createRoot(view)
    return {
      update,
      unmount: render(Root, { container, global: { plugins: vaporPlugins } }).unmount,
    }
  },
  act: (work) => {
    work()
    return nextTick()
  },
  create,
  createStoreContext,
  renderToString: renderOnServer,
  hydrate,
  // Vue streams in order, so a page hydrates only when all of it has come.
  renderToStream: async (view: VueView) => [await renderOnServer(view)],
  hydrateStream: hydrate,
})

export default driver
