import type { Frame } from 'keelstate/conformance'
import {
  defineAsyncComponent,
  defineComponent,
  h,
  KeepAlive,
  onErrorCaptured,
  shallowRef,
  Suspense,
  Teleport,
  type Component,
} from 'vue'

interface Props {
  frame: Frame
  view: unknown
  Probe: Component
}

export const Framed: Component<Props> = defineComponent(
  (props: Props) => {
    const { frame: first, Probe } = props
    const Inner =
      first.kind === 'lazy'
        ? defineAsyncComponent({ loader: () => first.loaded.then(() => Probe), suspensible: false })
        : Probe
    const hasFailed = shallowRef(false)
    if (first.kind === 'errorBoundary') {
      onErrorCaptured((error) => {
        console.error(error)
        hasFailed.value = true
        first.caught(() => (hasFailed.value = false))
        return false
      })
    }
    const probe = () => h(Inner, { view: props.view })
    return () => {
      const { frame } = props
      if (frame.kind === 'portal') return h(Teleport, { to: frame.target }, probe())
      if (frame.kind === 'keepAlive') return h(KeepAlive, () => (frame.isHidden ? null : probe()))
      // Testing Library moves the root's nodes, and a Suspense would go on rendering into their old parent.
      if (frame.kind === 'suspense') return h('div', h(Suspense, probe))
      return hasFailed.value ? null : probe()
    }
  },
  { props: ['frame', 'view', 'Probe'] },
)
