import { combine } from '../combine/combine.ts'
import { expectFunction, fail } from '../errors.ts'
import { getServerState } from '../server/server-state.ts'
import { isStore } from '../store/any-store.ts'
import { Store } from '../store/store.ts'
import type { Listener, ReadableStore, Subscribable, Unsubscribe } from '../types.ts'
import { deriveState, withoutReason, type Answer } from './answer.ts'
import { Loading, type Loader } from './loading.ts'
import { createReady } from './ready.ts'
import type { AsyncContext, Resource, ResourceOptions } from './types.ts'

/** The longest delay that `setTimeout` keeps to. */
const MAX_WAIT = 2 ** 31 - 1

/**
 * A read-only store that loads a value for the state of another store, its key. It loads only while
 * it has a listener or `ready()` is awaited, and only the newest key's answer counts.
 *
 * @example
 * const results = resource(query, (text, { signal }) => search(text, signal), { wait: 200 })
 * const { status, value, latest, error } = useStore(results)
 */
export function resource<Key, Value>(
  key: Subscribable<Key>,
  loader: (key: NonNullable<Key>, context: AsyncContext) => Value | PromiseLike<Value>,
  options?: ResourceOptions,
): Resource<Value, null extends Key ? undefined : undefined extends Key ? undefined : never>
/**
 * A read-only store that loads one value, when it is first needed.
 *
 * @example
 * const countries = resource(({ signal }) => loadCountries(signal))
 */
export function resource<Value>(
  loader: (context: AsyncContext) => Value | PromiseLike<Value>,
): Resource<Value>
export function resource(
  first: unknown,
  second?: unknown,
  options?: ResourceOptions,
): Resource<unknown> {
  if (isStore(first)) {
    expectFunction(second, 'loader')
    const wait = options?.wait ?? 0
    const isWaitValid = typeof wait === 'number' && wait >= 0 && wait <= MAX_WAIT
    if (!isWaitValid || (options && typeof options !== 'object')) fail('bad wait')
    return createResource(first, second as Loader, wait)
  }
  if (typeof second === 'function' || isStore(second)) fail('not a store', 'key of resource')
  expectFunction(first, 'loader')
  const loader = first as (context: AsyncContext) => unknown
  return createResource(new Store(true), (_key, context) => loader(context), 0)
}

function createResource(
  keys: ReadableStore<unknown>,
  loader: Loader,
  wait: number,
): Resource<unknown> {
  const answers = new Store<Answer>({})
  const state = deriveState(keys, answers)
  const rendered = combine([state], withoutReason)
  const loading = new Loading(keys, answers, loader, wait)

  function subscribe(listener: Listener): Unsubscribe {
    expectFunction(listener, 'listener')
    loading.addUser()
    let unsubscribe: Unsubscribe | undefined = state.subscribe(listener)
    return () => {
      if (!unsubscribe) return
      unsubscribe()
      unsubscribe = undefined
      loading.removeUser()
    }
  }

  const store = {
    // Not the combined store's own method: `combine` would look through it, and never subscribe here.
    getState: () => state.getState(),
    getInitialState: () => state.getInitialState(),
    subscribe,
    _serverState: () => getServerState(rendered),
    _sources: [keys, answers],
    _sent: answers,
  }
  return { ...store, ready: createReady(store), reload: () => loading.reload() }
}
