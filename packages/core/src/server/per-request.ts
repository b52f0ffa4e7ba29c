import { expectFunction } from '../errors.ts'
import type { Data } from '../getters/types.ts'
import type { ReadableStore, StateOf } from '../types.ts'
import { findRequest } from './keyed-stores.ts'
import { getPageStores } from './page-stores.ts'

/** The fields of any of the state's variants. A list, a Map or a Set is owned whole or not at all. */
type FieldOf<State> =
  State extends Iterable<unknown> ? never : State extends object ? keyof State : never

export interface PerRequestOptions<State> {
  /**
   * The top-level fields that take the server's value at every navigation, even if it is the same as
   * last time and the browser has changed them since. `true` stands for the whole state.
   */
  serverOwns?: boolean | readonly FieldOf<Data<State>>[] | undefined
}

/**
 * Gives an accessor for a store that needs no provider. On a server it returns the current
 * request's own store. In a browser it returns the page's one store, with the server's data in it.
 * Call the accessor where the store is needed, and never keep its result at module level.
 *
 * @example
 * export const getCart = perRequest('cart', () => new Store({ items: [] as string[] }))
 * const items = useStore(getCart(), (cart) => cart.items)
 */
export function perRequest<Made extends ReadableStore<unknown>>(
  key: string,
  factory: () => Made,
  { serverOwns }: PerRequestOptions<StateOf<NoInfer<Made>>> = {},
): () => Made {
  if (typeof key !== 'string' || !key) {
    throw new Error("keelstate: perRequest needs a key first: perRequest('cart', factory).")
  }
  expectFunction(factory, 'factory')
  if (typeof (serverOwns ?? false) !== 'boolean' && !Array.isArray(serverOwns)) {
    throw new TypeError("keelstate: serverOwns is true, or a list of fields: ['user'].")
  }
  return () => {
    const request = findRequest()
    if (!request && typeof document === 'undefined') {
      throw new Error(
        `keelstate: the store '${key}' was asked for outside a request. Wrap the handler in withRequest() from keelstate/server, or add keelstate/astro or keelstate/nuxt to the config. Call the accessor in a component or handler, not at module level.`,
      )
    }
    return (request ?? getPageStores(!!serverOwns)).get(key, factory, serverOwns) as Made
  }
}
