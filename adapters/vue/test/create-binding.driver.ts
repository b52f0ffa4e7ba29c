// No shipped adapter is built on `createBinding`, so the mutation run reaches it through this one.
import { createBinding } from 'keelstate/adapter'
import { defineDriver, type View } from 'keelstate/conformance'
import * as vue from 'vue'
import { renderToString } from 'vue/server-renderer'
import { signals } from '../driver/signals.ts'
import { memo, untrack } from '../src/reactivity.ts'
import { isHydrating, isServerRender } from '../src/server.ts'

const Probe = vue.defineComponent(
  (props: { view: View }) => {
    const trigger = vue.shallowRef()
    const { read, writers, goLive, end } = createBinding(
      () => props.view.store,
      props.view.selector && ((state) => props.view.selector!(state)),
      {
        memo,
        untrack,
        track: () => trigger.value,
        notify: () => vue.triggerRef(trigger),
        showServerState: isHydrating() || isServerRender(),
      },
    )
    if (isHydrating()) vue.onMounted(goLive)
    vue.onMounted(() => props.view.mounted())
    vue.onScopeDispose(end)
    return () => {
      const { text, children } = props.view.render(read(), writers.setState)
      return vue.h('div', [vue.h('p', text), children.map(show)])
    }
  },
  { props: ['view'] },
)

function show(view: View): vue.VNode {
  return vue.h(Probe, { key: view.key, view })
}

function mount(createApp: typeof vue.createApp, first: View, container: HTMLElement) {
  const view = vue.shallowRef(first)
  const app = createApp(() => show(view.value))
  app.config.errorHandler = (error) => console.error(error)
  app.mount(container)
  return { update: (next: View) => (view.value = next), unmount: () => app.unmount() }
}

export default defineDriver({
  name: 'createBinding',
  supports: ['selectors', 'children', 'props', 'swap'],
  mount: (view, container) => mount(vue.createApp, view, container),
  hydrate: (view, container) => mount(vue.createSSRApp, view, container),
  renderToString: (view) => renderToString(vue.createSSRApp(() => show(view))),
  signals,
})
