import type { ReadableStore, Selector, StateOf, Store } from 'keelstate'
import { createScope, expectProvider, type StoreSource, type UseSelector } from 'keelstate/adapter'
import { createContext, h, type ComponentChildren } from 'preact'
import { useContext, useLayoutEffect, useState } from 'preact/hooks'
import { useStore } from './bind.ts'

interface ProviderProps<Source> {
  /** A store, or a factory that runs once per mount and whose store is disposed with it. */
  store: StoreSource<Source>
  children?: ComponentChildren
}

export interface StoreContext<Source> {
  Provider: (props: ProviderProps<Source>) => ComponentChildren
  useSelector: UseSelector<Source>
  useInstance: () => Source
}

/**
 * A store per request or subtree.
 *
 * @example
 * const Cart = createStoreContext<CartState>()
 * const page = <Cart.Provider store={() => new Store(emptyCart)}>{children}</Cart.Provider>
 */
export function createStoreContext<
  State,
  Source extends ReadableStore<State> = Store<State>,
>(): StoreContext<Source> {
  const Context = createContext<Source | null>(null)

  function Provider({ store, children }: ProviderProps<Source>): ComponentChildren {
    const [scope] = useState(createScope)
    useLayoutEffect(() => scope.close, [scope])
    return h(Context.Provider, { value: scope.resolve(store) }, children)
  }

  const useInstance = (): Source =>
    expectProvider(useContext(Context), 'Wrap it in <Ctx.Provider store={...}>.')

  const useSelector = <Value>(selector?: Selector<StateOf<Source>, Value>): Value =>
    useStore(useInstance() as ReadableStore<StateOf<Source>>, selector)

  return { Provider, useSelector, useInstance }
}
