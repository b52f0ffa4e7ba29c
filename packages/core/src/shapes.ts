import { fail } from './errors.ts'
import type { ReadableStore } from './types.ts'

/** Tells a store by its shape, so stores of other libraries and other bundles count too. */
export function isStore(value: unknown): value is ReadableStore<unknown> {
  const candidate = value as Partial<ReadableStore<unknown>> | null | undefined
  return typeof candidate?.getState === 'function' && typeof candidate.subscribe === 'function'
}

export function expectStore<Candidate>(value: Candidate): Candidate {
  return isStore(value) ? value : fail('not a store')
}

/** True for object literals, from any realm, and for objects with no prototype. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

export function expectPlainObject<Candidate>(value: Candidate): Candidate {
  return isPlainObject(value) ? value : fail('not a plain object')
}

/** Calls a writer as a method, since other libraries' stores may need their `this`. */
export function callWriter(
  store: object,
  name: 'setState' | 'dispatch',
  ...parameters: unknown[]
): unknown {
  const writers = store as Partial<Record<typeof name, (...parameters: unknown[]) => unknown>>
  return writers[name] ? writers[name](...parameters) : fail('read-only store', name)
}
