import { getCurrentInstance, hasInjectionContext, inject, ssrContextKey } from 'vue'

export function isServerRender(): boolean {
  return hasInjectionContext() && inject(ssrContextKey, null) !== null
}

/** A component that has a node in the page before it has mounted got that node from the server. */
export function isHydrating(): boolean {
  const instance = getCurrentInstance()
  return !!instance && !instance.isMounted && !!instance.vnode.el?.parentNode
}
