import type { ReadableStore, Selector, StateOf, Store } from 'keelstate'
import {
  createScope,
  expectProvider,
  type Scope,
  type StoreSource,
  type UseSelector,
} from 'keelstate/adapter'
import {
  createContext,
  createElement,
  useContext,
  useInsertionEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react'
import { useStore } from './bind.ts'

interface ProviderProps<Source> {
  /** A store, or a factory that runs once per mount and whose store is disposed with it. */
  store: StoreSource<Source>
  children?: ReactNode
}

export interface StoreContext<Source> {
  Provider: (props: ProviderProps<Source>) => ReactElement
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

  function Provider(props: ProviderProps<Source>): ReactElement {
    const [scope] = useState(createScope)
    // Only an insertion effect outlives StrictMode's simulated remount and a hidden Activity.
    // It may not cause updates, which disposing can.
    useInsertionEffect(() => () => void Promise.resolve().then(scope.close), [scope])
    return createElement(ScopedProvider, { ...props, scope })
  }

  // React 18's StrictMode makes a component's state twice. One level down there is one scope.
  function ScopedProvider(props: ProviderProps<Source> & { scope: Scope }): ReactElement {
    const value = props.scope.resolve(props.store)
    return createElement(Context.Provider, { value }, props.children)
  }

  const useInstance = (): Source =>
    expectProvider(useContext(Context), 'Wrap it in <Ctx.Provider store={...}>.')

  const useSelector = <Value>(selector?: Selector<StateOf<Source>, Value>): Value =>
    useStore(useInstance() as ReadableStore<StateOf<Source>>, selector)

  return { Provider, useSelector, useInstance }
}
