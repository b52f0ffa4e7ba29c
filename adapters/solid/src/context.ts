import type { ReadableStore, Store } from 'keelstate'
import { createScope, expectProvider, type StoreSource } from 'keelstate/adapter'
import {
  createComponent,
  createContext,
  createMemo,
  getOwner,
  onCleanup,
  untrack,
  useContext,
  type ParentComponent,
} from 'solid-js'
import { useStore } from './bind.ts'
import type { UseSelector } from './create.ts'

export interface StoreContext<Source> {
  /** `store` is a store, or a factory that runs once per mount and whose store is disposed with it. */
  Provider: ParentComponent<{ store: StoreSource<Source> }>
  useSelector: UseSelector<Source>
  useInstance: () => Source
}

/**
 * A store per request or subtree.
 *
 * @example
 * const Cart = createStoreContext<CartState>()
 * const page = <Cart.Provider store={() => new Store(emptyCart)}>{props.children}</Cart.Provider>
 */
export function createStoreContext<
  State,
  Source extends ReadableStore<State> = Store<State>,
>(): StoreContext<Source> {
  const Context = createContext<(() => Source) | null>(null)
  // In Solid 2 the context is its own provider.
  const ContextProvider = (Context as { Provider?: typeof Context }).Provider ?? Context

  const Provider: StoreContext<Source>['Provider'] = (props) => {
    const scope = createScope()
    onCleanup(scope.close)
    // A memo, since an inline `store={new Store(...)}` is evaluated on every read of the prop.
    const value = createMemo(() => {
      const source = props.store
      return untrack(() => scope.resolve(source))
    })
    return createComponent(ContextProvider, {
      value,
      get children() {
        return props.children
      },
    })
  }

  const useStoreGetter = (): (() => Source) =>
    expectProvider(getOwner() && useContext(Context), 'Wrap it in <Ctx.Provider store={...}>.')

  return {
    Provider,
    useSelector: (selector) => useStore(useStoreGetter(), selector),
    useInstance: () => untrack(useStoreGetter()),
  }
}
