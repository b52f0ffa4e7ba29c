// @ts-expect-error -- the runtime that compiled components import has no types
import { active_effect } from 'svelte/internal/client'

interface Boundary {
  parent: Boundary | null
  /** Throws the error again if it has no way to show it. */
  error: (error: unknown) => void
}

/**
 * Gives a function that hands an error to the `<svelte:boundary>` above the caller, or else throws
 * it. An effect that Svelte did not compile loses its way there when its first reader runs again.
 */
export function findBoundary(): (error: unknown) => void {
  const nearest = (active_effect as { b?: Boundary | null } | null)?.b
  return (error) => {
    for (let boundary = nearest; boundary; boundary = boundary.parent) {
      try {
        return boundary.error(error)
      } catch (rethrown) {
        error = rethrown
      }
    }
    throw error
  }
}
