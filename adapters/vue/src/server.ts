import { hasInjectionContext, inject, ssrContextKey } from 'vue'

export { isHydrating } from './internals.ts'

export function isServerRender(): boolean {
  return hasInjectionContext() && inject(ssrContextKey, null) !== null
}
