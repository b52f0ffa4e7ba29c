// @ts-expect-error -- the runtime that compiled components import has no types
import * as client from 'svelte/internal/client'

/**
 * Svelte has no public flag for this. Asked for the node zero steps on, its runtime answers with
 * the node that it was given, except while hydrating, when it answers with its place in the page.
 */
export function isHydrating(): boolean {
  const probe = {}
  try {
    return client.sibling(probe, 0) !== probe
  } catch {
    // Without it, a view hydrates from the live state.
    return false
  }
}
