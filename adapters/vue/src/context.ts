import type { ReadableStore, Selector, StateOf, Store } from 'keelstate'
import { createScope, expectProvider, type StoreSource } from 'keelstate/adapter'
import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
  onScopeDispose,
  provide,
  type InjectionKey,
} from 'vue'
import { useStore } from './bind.ts'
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
 * Cart.provide(() => new Store(emptyCart)) // in an ancestor's setup()
 */
export function createStoreContext<
  State,
  Source extends ReadableStore<State> = Store<State>,
>(): StoreContext<Source> {
  const key: InjectionKey<Source> = Symbol('keelstate')
  // Vue's `inject` skips the component that provides; the other frameworks' lookups do not.
  const providedBy = new WeakMap<object, Source>()

  const provideStore = (source: StoreSource<Source>): Source => {
    const instance = getCurrentInstance()
    if (!instance) throw new Error("keelstate: call Ctx.provide() in a component's setup().")
    const scope = createScope()
    const store = scope.resolve(source)
    onScopeDispose(scope.close)
    provide(key, store)
    providedBy.set(instance, store)
    return store
  }

  const useInstance = (): Source =>
    expectProvider(
      providedBy.get(getCurrentInstance()!) ?? (hasInjectionContext() ? inject(key, null) : null),
      "Call Ctx.provide(store) in an ancestor's setup(), and read the context in setup() too.",
    )

  const useSelector = (selector?: Selector<StateOf<Source>, unknown>): unknown =>
    useStore(useInstance(), selector)

  return { provide: provideStore, useSelector: useSelector as UseSelector<Source>, useInstance }
}
