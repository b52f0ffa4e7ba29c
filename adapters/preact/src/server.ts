import { options } from 'preact'
import { useRef } from 'preact/hooks'

// Preact has no public way to ask whether it is hydrating. These are the fixed short names of its
// internals, which its own add-ons rely on too. The conformance suite checks them on 10 and 11.
interface InternalOptions {
  /** Told of each hook call, with the component that is rendering. */
  __h?: (component: InternalComponent, index: number, type: number) => void
  /** Set while rendering to a string. */
  __s?: boolean
}

interface InternalComponent {
  /** Its node. */
  __v: InternalNode
  /** The DOM element that it renders into. */
  __P?: Node
  /** Preact 10 only: whether it needs to render. */
  __d?: boolean
  /** Preact 10 only: its first DOM node, undefined until its first render has finished. */
  base?: Node | null
}

interface InternalNode {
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

const HYDRATING_FLAG = 32
const internals = options as InternalOptions

/** True on the server, and for a component's first render if that hydrates. */
export function useShowsServerState(): boolean {
  // The option is put back before this returns, so nothing global stays patched.
  const onHook = internals.__h
  let component: InternalComponent | undefined
  internals.__h = (...parameters) => {
    component = parameters[0]
    onHook?.(...parameters)
  }
  let hasRendered: { current: boolean }
  try {
    hasRendered = useRef(false)
  } finally {
    internals.__h = onHook
  }
  if (internals.__s || !component?.__P) return true
  if (hasRendered.current) return false
  hasRendered.current = true
  return isHydrating(component.__v)
}

function isHydrating(node: InternalNode): boolean {
  if (node.__u & HYDRATING_FLAG) return true
  return node.__ ? isHydrating(node.__) : isAdoptingMarkup(node)
}

const adoptingRoots = /* @__PURE__ */ new WeakMap<InternalNode, boolean>()

/** Preact 10 flags nothing. It is hydrating if a root's first pass finds DOM that it did not make. */
function isAdoptingMarkup(root: InternalNode): boolean {
  const component = root.__c
  if (component?.__d === undefined || component.base !== undefined) return false
  const lastChild = component.__P?.lastChild
  if (!adoptingRoots.has(root)) adoptingRoots.set(root, !!lastChild && !owns(root, lastChild))
  return adoptingRoots.get(root)!
}

function owns(node: InternalNode | null, dom: Node): boolean {
  return !!node && (node.__e === dom || !!node.__k?.some((child) => owns(child, dom)))
}
