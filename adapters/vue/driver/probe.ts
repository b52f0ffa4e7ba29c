import type { View, Write } from 'keelstate/conformance'
import { useStore, type StoreContext } from 'keelstate/vue'
import { defineComponent, h, onMounted, type Component, type Ref } from 'vue'

type Binding = { state: Readonly<Ref<unknown>>; setState: Write; dispatch?: Write }
export type VueView = View<(selector?: View['selector']) => Binding, StoreContext<View['store']>>

function useBinding(props: { view: VueView }): [Readonly<Ref<unknown>>, Write] {
  const { handle, context } = props.view
  const selector = props.view.selector && ((state: unknown) => props.view.selector!(state))
  if (handle) {
    const { state, setState, dispatch } = handle(selector)
    return [state, dispatch ?? setState]
  }
  const { state, setState } = context
    ? context.useSelector(selector)
    : useStore(() => props.view.store, selector)
  return [state, setState]
}

export const Probe: Component<{ view: VueView }> = defineComponent(
  (props: { view: VueView }) => {
    const [state, write] = useBinding(props)
    props.view.provide?.context.provide(props.view.provide.store)
    onMounted(() => props.view.mounted())
    return () => {
      const { text, children } = props.view.render(state.value, write)
      const probes = children.map((view) => h(Probe, { key: view.key, view }))
      return h('div', [h('p', text), probes])
    }
  },
  { props: ['view'] },
)
