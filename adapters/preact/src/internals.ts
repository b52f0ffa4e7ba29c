import { options } from 'preact'
import { useRef } from 'preact/hooks'

// Preact has no public way to ask whether it is hydrating, or has dropped a render. These are the
// fixed short names of its internals, which its own add-ons rely on too. The conformance suite
// checks them on 10 and 11.
interface InternalOptions {
  /** Told of each hook call, with the component that is rendering. */
  __h?: (component: InternalComponent, index: number, type: number) => void
}

export interface InternalComponent {
  /** Its node. */
  __v: InternalNode
  /** Its hooks. */
  __H?: object
  /** The DOM element that it renders into. */
  __P?: Node
  /** Preact 10 only: whether it needs to render. */
  __d?: boolean
  /** Preact 10 only: its first DOM node, undefined until its first render has finished. */
  base?: Node | null
}

export interface InternalNode {
  /** Its parent. */
  __: InternalNode | null
  /** Its children. */
  __k: (InternalNode | null)[] | null
  /** Its component. */
  __c: InternalComponent | null
  /** Its first DOM node. */
  __e: Node | null
  /** Its flags. */
  __u: number
}

const internals = options as InternalOptions

export interface Rendering {
  component: InternalComponent
  isFirst: boolean
}

/** The component that is rendering, and whether this is its first render. */
export function useRendering(): Rendering {
  // The option is put back before this returns, so nothing global stays patched.
  const onHook = internals.__h
  let component!: InternalComponent
  internals.__h = (...parameters) => {
    component = parameters[0]
    onHook?.(...parameters)
  }
  try {
    const isFirstRender = useRef(true)
    const isFirst = isFirstRender.current
    isFirstRender.current = false
    return { component, isFirst }
  } finally {
    internals.__h = onHook
  }
}
