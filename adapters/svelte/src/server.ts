import { hasContext } from 'svelte'
import { isServer } from './runes.svelte.ts'

/** Outside a render, code on the server reads the live state like any other code. */
export function isServerRender(): boolean {
  if (!isServer()) return false
  try {
    hasContext(isServerRender)
    return true
  } catch {
    return false
  }
}
