import type { InternalComponent, InternalNode } from './internals.ts'

const HYDRATING_FLAG = 32

/** True on the server, where there is no element to render into, and while hydrating. */
export function showsServerState(component: InternalComponent): boolean {
  return !component.__P || isHydrating(component.__v)
}

function isHydrating(node: InternalNode): boolean {
  if (node.__u & HYDRATING_FLAG) return true
  return node.__ ? isHydrating(node.__) : isAdoptingMarkup(node)
}

const adoptingRoots = /* @__PURE__ */ new WeakMap<InternalNode, boolean>()

/** Preact 10 flags nothing. It is hydrating if a root's first pass finds DOM that it did not make. */
function isAdoptingMarkup(root: InternalNode): boolean {
  const component = root.__c!
  if (component.__d === undefined || component.base !== undefined) return false
  const lastChild = component.__P!.lastChild
  if (!adoptingRoots.has(root)) adoptingRoots.set(root, !!lastChild && !owns(root, lastChild))
  return adoptingRoots.get(root)!
}

function owns(node: InternalNode | null, dom: Node): boolean {
  return !!node && (node.__e === dom || !!node.__k?.some((child) => owns(child, dom)))
}
