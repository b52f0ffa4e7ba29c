import { derived } from './runtime.ts'

interface Boundary {
  parent: Boundary | null
  /** Throws the error again if it has no way to show it. */
  error: (error: unknown) => void
}

/** An effect or a derived. */
interface Owner {
  parent: Owner | null
  /** Its flags. */
  f: number
  /** The nearest boundary of an effect, in newer versions. */
  b?: Boundary | null
  /** In older versions, a boundary is an effect whose function takes the error. */
  fn: Boundary['error']
}

const IS_BOUNDARY = 1 << 7

/**
 * Gives a function that hands an error to the `<svelte:boundary>` above the caller, or else throws
 * it. An effect that Svelte did not compile loses its way there when its first reader runs again.
 */
export function findBoundary(): (error: unknown) => void {
  // A derived knows what it was made in, which older versions do not export.
  const nearest = boundaryAbove(derived(() => {}) as unknown as Owner)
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

function boundaryAbove({ parent }: Owner): Boundary | null {
  if (!parent || parent.b !== undefined) return parent?.b ?? null
  const outer = boundaryAbove(parent)
  return parent.f & IS_BOUNDARY ? { parent: outer, error: (error) => parent.fn(error) } : outer
}
