import { expectFunction } from '../errors.ts'
import { findRequest } from '../server/keyed-stores.ts'
import type { ReadableStore } from '../types.ts'
import { expectStore } from './any-store.ts'

/** Every release finds a plain Map of stores under this name, so neither may change. */
const SHARED = /* @__PURE__ */ Symbol.for('keelstate.shared')

type Page = { [SHARED]?: Map<string, ReadableStore<unknown>> }

/**
 * Gives the page's one store under `key`, whichever bundle or copy of keelstate asks. Only the first
 * caller's factory runs.
 *
 * @example
 * export const session = shared('session', () => new Store({ user: 'guest' }))
 */
export function shared<Made extends ReadableStore<unknown>>(
  key: string,
  factory: () => Made,
): Made {
  if (typeof key !== 'string' || !key) {
    throw new Error("keelstate: shared needs a key first: shared('session', factory).")
  }
  expectFunction(factory, 'factory')
  // On a server each request is a page, so that one user's store is never handed to the next.
  const page = (findRequest() ?? globalThis) as Page
  const stores = (page[SHARED] ??= new Map())
  if (!stores.has(key)) stores.set(key, expectStore(factory()))
  return stores.get(key) as Made
}
