import { options } from 'preact'
import { useMemo } from 'preact/hooks'

// Preact has no public way to ask whether it is hydrating. These are the fixed short names of its
// internals, which its own add-ons rely on too. Without them, a view hydrates from the live state.
interface InternalOptions {
  /** Told of each hook call, with the component that is rendering. */
  __h?: (component: InternalComponent, index: number, type: number) => void
}

export interface InternalComponent {
  /** Its node. */
  __v?: InternalNode
  /** Its hooks. */
  __H?: object
  /** The DOM element that it renders into. */
  __P?: Node
  /** Preact 10 only: whether it needs to render. */
  __d?: boolean
  /** Preact 10 only: its first DOM node, undefined until its first render has finished. */
  base?: Node | null
}

interface InternalNode {
  /** Its parent. */
  __?: InternalNode | null
  /** Its children. */
  __k?: (InternalNode | null)[] | null
  /** Its component. */
  __c?: InternalComponent | null
  /** Its first DOM node. */
  __e?: Node | null
  /** Its flags. */
  __u?: number
}

const HYDRATING_FLAG = 32

/** `useMemo`, whose `create` is given the component that is rendering, if that can be found. */
export function useMemoOfComponent<Value>(
  create: (component: InternalComponent) => Value,
  inputs: unknown[],
): Value {
  // The option is put back before this returns, so nothing global stays patched.
  const internals = options as InternalOptions
  const onHook = internals.__h
  let rendering: InternalComponent = {}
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

/** Is another object once Preact has dropped a first render that suspended. */
export function hooksOf(component: InternalComponent): object | undefined {
  return component.__H
}

/** A server render has a node, and no element to render into. */
export function isServerOrHydrating({ __v: node, __P: container }: InternalComponent): boolean {
  return node ? !container || isHydrating(node) : typeof document === 'undefined'
}

function isHydrating(node: InternalNode): boolean {
  if ((node.__u ?? 0) & HYDRATING_FLAG) return true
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
