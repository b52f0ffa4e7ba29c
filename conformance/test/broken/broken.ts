import type { TestStore, View } from 'keelstate/conformance'
import type { Parts } from '../tiny/driver.ts'

/** The tiny adapter with one fault, and the rules that must catch it. */
export interface Broken extends Parts {
  fault: string
  fails: string[]
}

export type RenderParameters = [store: TestStore, selector: View['selector']]

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}
