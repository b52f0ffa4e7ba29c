import { useStore as useNanostore } from '@nanostores/vue'
import { useSelector as useTanStack } from '@tanstack/vue-store'
import { useSelector as useXState } from '@xstate/store-vue'
import { defineDriver, type Feature, type TestStore, type View } from 'keelstate/conformance'
import {
  createApp,
  createSSRApp,
  defineComponent,
  h,
  nextTick,
  onErrorCaptured,
  onMounted,
  shallowRef,
  version,
  type Component,
  type Ref,
} from 'vue'
import { renderToString } from 'vue/server-renderer'
import { asAtom, asReadable } from './sources.ts'

type Bind = (store: TestStore, selector: View['selector']) => Readonly<Ref<unknown>>

// None of these takes a getter or a ref for its store, so none supports `swap`.
function vueDriver(name: string, supports: Feature[], bind: Bind) {
  const Probe: Component<{ view: View }> = defineComponent(
    (props: { view: View }) => {
      const { store, selector } = props.view
      const state = bind(store, selector && ((whole) => props.view.selector!(whole)))
      onMounted(() => props.view.mounted())
      return () => {
        const { text, children } = props.view.render(state.value, store.setState)
        return h('div', [h('p', text), children.map((view) => h(Probe, { key: view.key, view }))])
      }
    },
    { props: ['view'] },
  )

  const rootFor = (view: Ref<View>) =>
    defineComponent(() => {
      onErrorCaptured((error) => {
        console.error(error)
        return false
      })
      return () => h(Probe, { view: view.value })
    })

  const start = (create: typeof createApp, first: View, container: HTMLElement) => {
    const view = shallowRef(first)
    const app = create(rootFor(view))
    app.mount(container)
    return { update: (next: View) => (view.value = next), unmount: () => app.unmount() }
  }

  return defineDriver({
    name,
    version,
    supports,
    mount: (view, container) => start(createApp, view, container),
    act: (work) => {
      work()
      return nextTick()
    },
    renderToString: (view) => renderToString(createSSRApp(rootFor(shallowRef(view)))),
    hydrate: (view, container) => start(createSSRApp, view, container),
  })
}

const WITH_SELECTORS: Feature[] = ['selectors', 'children', 'props']

export const tanstack = vueDriver('@tanstack/vue-store', WITH_SELECTORS, (store, selector) =>
  useTanStack(asReadable(store), selector),
)

export const xstate = vueDriver('@xstate/store-vue', WITH_SELECTORS, (store, selector) =>
  useXState(asReadable(store) as never, selector),
)

export const nanostores = vueDriver('@nanostores/vue', ['children', 'props'], (store) =>
  useNanostore(asAtom(store)),
)
