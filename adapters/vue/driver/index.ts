import { render } from '@testing-library/vue'
import { defineDriver, type Driver, type Mounted } from 'keelstate/conformance'
import { create, createStoreContext } from 'keelstate/vue'
import {
  createSSRApp,
  defineComponent,
  h,
  nextTick,
  onErrorCaptured,
  shallowRef,
  version,
  type Component,
} from 'vue'
import { renderToString } from 'vue/server-renderer'
import { Probe, type VueView } from './probe.ts'

/** Holds the view in a shallow ref: Testing Library would make its own props deeply reactive. */
function createRoot(first: VueView): { Root: Component; update: Mounted['update'] } {
  const view = shallowRef(first)
  const Root = defineComponent(() => {
    onErrorCaptured((error) => {
      console.error(error)
      return false
    })
    return () => h(Probe, { view: view.value })
  })
  return { Root, update: (next: VueView) => (view.value = next) }
}

const driver: Driver = defineDriver({
  name: 'vue',
  version,
  supports: ['selectors', 'children', 'props', 'swap'],
  mount: (view: VueView, container) => {
    const { Root, update } = createRoot(view)
    return { update, unmount: render(Root, { container }).unmount }
  },
  act: (work) => {
    work()
    return nextTick()
  },
  create,
  createStoreContext,
  renderToString: (view: VueView) => renderToString(createSSRApp(createRoot(view).Root)),
  hydrate: (view: VueView, container) => {
    const { Root, update } = createRoot(view)
    const app = createSSRApp(Root)
    app.mount(container)
    return { update, unmount: () => app.unmount() }
  },
})

export default driver
