import type { ReadableStore, Selector, StateOf, Store } from 'keelstate'
import { createScope, expectProvider, type StoreSource, type UseSelector } from 'keelstate/adapter'
import { Component, createContext, h, type ComponentChildren } from 'preact'
import { useContext } from 'preact/hooks'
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

  // A Suspense that shows its fallback runs the cleanups of the effects below it, although their
  // components stay. Only a class is told of a real unmount alone.
  class ScopedProvider extends Component<ProviderProps<Source>> {
    #scope = createScope()

    override componentWillUnmount(): void {
      this.#scope.close()
    }

    render({ store, children }: ProviderProps<Source>): ComponentChildren {
      return h(Context.Provider, { value: this.#scope.resolve(store) }, children)
    }
  }

  const Provider = (props: ProviderProps<Source>): ComponentChildren => h(ScopedProvider, props)

  const useInstance = (): Source =>
    expectProvider(useContext(Context), 'Wrap it in <Ctx.Provider store={...}>.')

  const useSelector = <Value>(selector?: Selector<StateOf<Source>, Value>): Value =>
    useStore(useInstance() as ReadableStore<StateOf<Source>>, selector)

  return { Provider, useSelector, useInstance }
}
