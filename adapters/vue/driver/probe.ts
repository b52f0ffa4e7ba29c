import type { View } from 'keelstate/conformance'
import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  onMounted,
  unref,
  vModelText,
  withDirectives,
  type Component,
  type Ref,
  type VNode,
} from 'vue'
import { bind, type Bound, type Context, type Handle } from './binding.ts'
import { Framed } from './frames.ts'
import { isVaporOn, vapor, VAPOR_WAY } from './vapor.ts'

export type VueView = View<Handle, Context>

/** What `v-once` compiles to: the one node is used again wherever the view is rendered. */
const fixedNodes = new WeakMap<VueView, VNode>()

const shownBefore = new WeakSet<VueView>()

export function show(view: VueView): VNode {
  const { key, frame } = view
  if (frame) return h(Framed, { key, frame, view, Probe })
  // Testing Library cannot find the root node of a Vapor component.
  if (view.way === VAPOR_WAY && isVaporOn()) return h('div', { key }, h(VaporProbe!, { view }))
  const node = fixedNodes.get(view) ?? h(Probe, { key, view })
  if (view.isFixed) fixedNodes.set(view, node)
  return node
}

/** What `<input v-model="state">` compiles to. */
function inputFor(state: Ref<unknown>): VNode {
  const input = h('input', { 'onUpdate:modelValue': (value: string) => (state.value = value) })
  return withDirectives(input, [[vModelText, state.value]])
}

interface Props {
  view: VueView
  /** Given if the parent has bound the view. */
  bound?: Bound | undefined
}

function provideAndBind(props: Props): Bound {
  const first = props.view
  first.provide?.context.provide(first.provide.store)
  const selector = first.selector && ((state: unknown) => props.view.selector!(state))
  return bind(first.isFixed ? first : { ...first, store: () => props.view.store, selector })
}

/** Binds in a Vapor component, which has no instance, and leaves the markup to an ordinary one. */
const VaporProbe = vapor?.defineVaporComponent(
  (props: Props) => {
    const bound = provideAndBind(props)
    return vapor!.createComponent(Probe, { view: () => props.view, bound: () => bound })
  },
  { props: ['view'] },
)

const Probe: Component<Props> = defineComponent(
  (props: Props) => {
    const first = props.view
    const { state, setState, dispatch } = props.bound ?? provideAndBind(props)
    // Once any app has hydrated, Vue itself takes a reused node for the server's. That is not under test.
    if (first.isFixed && shownBefore.has(first)) getCurrentInstance()!.vnode.el = null
    shownBefore.add(first)
    const write = (first.handle && dispatch) ?? setState
    onMounted(() => props.view.mounted())
    // An async setup usually derives something from what it has bound, and reads that before it waits.
    const shown = first.awaits ? computed(() => state.value) : state
    const render = (): VNode => {
      const { text, children } = props.view.render(shown.value, write, () => state.value)
      return h('div', [h('p', text), first.input ? [inputFor(state)] : [], children.map(show)])
    }
    if (!first.awaits) return render
    unref(shown)
    return first.awaits.then(() => render)
  },
  { props: ['view', 'bound'] },
)
