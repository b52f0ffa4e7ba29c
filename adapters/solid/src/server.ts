// Only what Solid 1 and Solid 2 both export is imported: a missing name would fail to link.
import { createEffect, createUniqueId } from 'solid-js'

/**
 * Both majors prefix an id with `cl-` exactly when it has no counterpart on the server. The server
 * and the hydrating client each take one id here, which keeps their later ids in step.
 */
export function isServerOrHydrating(): boolean {
  try {
    const id: string | undefined = createUniqueId()
    return !id?.startsWith('cl-')
  } catch {
    // The server build throws outside a render.
    return false
  }
}

/** Runs `work` once the DOM is in place, and never on the server. */
export function afterMount(work: () => void): void {
  // Solid 1 runs the first argument as the effect and hands it the second. Solid 2 runs the first
  // with nothing, to find dependencies, and the second as the effect.
  createEffect((handed?: unknown) => (handed as typeof work | undefined)?.(), work)
}
