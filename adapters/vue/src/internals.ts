import { getCurrentInstance, type ComponentInternalInstance } from 'vue'

interface Instance extends ComponentInternalInstance {
  suspense?: { isHydrating: boolean } | null
}

/**
 * Vue has no public flag for this. A component that has a node before it has mounted got that node
 * from the server, or else from an earlier use of its vnode, as with `v-once`. It is the server's if
 * something above is hydrating.
 */
export function isHydrating(instance: Instance | null = getCurrentInstance()): boolean {
  if (!instance || instance.isMounted || !instance.vnode?.el?.parentNode) return false
  const { parent, suspense } = instance
  // An async component, and one with an async setup, may hydrate after their parent has mounted.
  return !parent || '__asyncLoader' in parent.type || !!suspense?.isHydrating || isHydrating(parent)
}
