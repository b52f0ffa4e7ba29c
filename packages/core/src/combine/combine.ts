import { expectFunction, fail } from '../errors.ts'
import type { ReadonlyFocus } from '../focus/types.ts'
import type { Derived, ServerAware } from '../protocol.ts'
import { isStore } from '../store/any-store.ts'
import type { ReadableStore, StateOf, Subscribable } from '../types.ts'
import { Subscribers } from './subscribers.ts'
import { cacheOf, CURRENT, INITIAL, SERVER } from './cache.ts'
import { derivedNode, NODE, nodeOf } from './graph.ts'

type Source = ReadableStore<unknown>

/**
 * A read-only store whose state is computed from other stores'. It computes when it is read and a
 * source has changed, and subscribes to its sources only while it has listeners.
 *
 * @example
 * const total = combine([cart, prices], (cart, prices) => sum(cart, prices))
 */
export function combine<const Stores extends readonly Subscribable<unknown>[], Result>(
  stores: Stores,
  compute: (...states: { -readonly [Index in keyof Stores]: StateOf<Stores[Index]> }) => Result,
): ReadonlyFocus<Result>
export function combine(
  stores: readonly Subscribable<unknown>[],
  compute: (...states: unknown[]) => unknown,
): ReadonlyFocus<unknown> {
  if (!Array.isArray(stores)) fail('bad combine')
  const sources = Array.from(stores as Source[], (store, index) =>
    isStore(store) ? store : fail('not a store', `source ${index} of combine`),
  )
  expectFunction(compute, 'compute')
  const node = derivedNode(sources.map(nodeOf), compute)
  const current = cacheOf(node, CURRENT)
  let subscribers: Subscribers | undefined
  const store: ReadonlyFocus<unknown> & Derived & ServerAware<unknown> = {
    getState: Object.assign(() => current.read(), { [NODE]: node }),
    getInitialState: () => cacheOf(node, INITIAL).read(),
    subscribe: (listener) => (subscribers ??= new Subscribers(current)).add(listener),
    _serverState: () => cacheOf(node, SERVER).read(),
    _sources: sources,
    _compute: compute,
    _sent: undefined,
  }
  return store
}
