import { hasContext } from 'svelte'

/** Outside a render, code on the server reads the live state like any other code. */
export function isServerRender(): boolean {
  if (typeof document !== 'undefined') return false
  try {
    hasContext(isServerRender)
    return true
  } catch {
    return false
  }
}
