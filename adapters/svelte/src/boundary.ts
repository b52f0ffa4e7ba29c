import { derived } from './runtime.ts'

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
  // A derived knows the effect that it was made in, which older versions do not export.
  const nearest = (derived(() => {}) as { parent?: { b?: Boundary | null } | null }).parent?.b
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
