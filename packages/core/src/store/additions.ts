import { fail } from '../errors.ts'
import { isPlainObject } from '../utils/shapes.ts'

/** What a plugin's result adds to the store. Its `dispose` is kept for `store.dispose()`. */
export type Additions<Result> = Result extends () => unknown
  ? unknown
  : Result extends object
    ? Omit<Result, 'dispose'>
    : unknown

/** Adds a plugin's result to the store, and returns the plugin's cleanup if it has one. */
export function addToStore(store: object, result: unknown): (() => void) | undefined {
  if (typeof result === 'function') return result as () => void
  if (result === store || !result || typeof result !== 'object') return undefined
  // The methods of a class instance are not its own, and would silently go missing.
  if (!isPlainObject(result)) fail('bad plugin')
  const { dispose, ...additions } = Object.getOwnPropertyDescriptors(result)
  Object.defineProperties(store, additions)
  // Like the other additions, it is a method of the store.
  return (dispose?.value as (() => void) | undefined)?.bind(store)
}
