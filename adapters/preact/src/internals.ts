import { options } from 'preact'
import { useMemo } from 'preact/hooks'

// Preact has no public way to ask whether it is hydrating, or has dropped a render. These are the
// fixed short names of its internals, which its own add-ons rely on too. The conformance suite
// checks them on 10 and 11.
interface InternalOptions {
  /** Told of each hook call, with the component that is rendering. */
  __h?: (component: InternalComponent, index: number, type: number) => void
}

export interface InternalComponent {
  forceUpdate(): void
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

/** `useMemo`, whose `create` is given the component that is rendering. */
export function useMemoOfComponent<Value>(
  create: (component: InternalComponent) => Value,
  inputs: unknown[],
): Value {
  // The option is put back before this returns, so nothing global stays patched.
  const onHook = internals.__h
  let rendering!: InternalComponent
  internals.__h = (component, index, type) => {
    rendering = component
    onHook?.(component, index, type)
  }
  try {
    return useMemo(() => create(rendering), inputs)
  } finally {
    internals.__h = onHook
  }
}
