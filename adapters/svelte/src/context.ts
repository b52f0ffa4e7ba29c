import type { ReadableStore, Selector, StateOf, Store } from 'keelstate'
import { createScope, expectProvider, type StoreSource } from 'keelstate/adapter'
import { getContext, onDestroy, setContext } from 'svelte'
import { fromStore } from './bind.ts'
import type { UseSelector } from './create.ts'

export interface StoreContext<Source> {
  /** Takes a store, or a factory that runs once and whose store is disposed with the component. */
  provide: (store: StoreSource<Source>) => Source
  useSelector: UseSelector<Source>
  useInstance: () => Source
}

/**
 * A store per request or subtree.
 *
 * @example
 * const Cart = createStoreContext<CartState>()
 * Cart.provide(() => new Store(emptyCart)) // in an ancestor's <script>
 */
export function createStoreContext<
  State,
  Source extends ReadableStore<State> = Store<State>,
>(): StoreContext<Source> {
  const key = Symbol('keelstate')

  const provide = (source: StoreSource<Source>): Source => {
    const scope = createScope()
    onDestroy(scope.close)
    return setContext(key, scope.resolve(source))
  }

  const useInstance = (): Source =>
    expectProvider(
      getContext<Source | undefined>(key),
      "Call Ctx.provide(store) in an ancestor's <script>.",
    )

  const useSelector = (selector?: Selector<StateOf<Source>, unknown>): unknown =>
    fromStore(useInstance(), selector)

  return { provide, useSelector: useSelector as UseSelector<Source>, useInstance }
}
