import type { ReadableStore, Selector, StateOf, Store } from 'keelstate'
import { createScope, expectProvider, type StoreSource } from 'keelstate/adapter'
import {
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  onScopeDispose,
  provide,
  type App,
  type InjectionKey,
} from 'vue'
import { useStore } from './bind.ts'
import type { UseSelector } from './create.ts'

export interface StoreContext<Source> {
  /** Takes a store, or a factory that runs once and whose store is disposed with the component. */
  provide: (store: StoreSource<Source>) => Source
  /** For `app.use(Ctx, store)`, which provides for a whole app, its router's guards included. */
  install: (app: App, store: StoreSource<Source>) => void
  useSelector: UseSelector<Source>
  useInstance: () => Source
}

/**
 * A store per request or subtree.
 *
 * @example
 * const Cart = createStoreContext<CartState>()
 * Cart.provide(() => new Store(emptyCart)) // in an ancestor's setup()
 * app.use(Cart, () => new Store(emptyCart)) // or for the whole app
 */
export function createStoreContext<
  State,
  Source extends ReadableStore<State> = Store<State>,
>(): StoreContext<Source> {
  const key: InjectionKey<Source> = Symbol('keelstate')
  // Vue's `inject` skips the component that provides; the other frameworks' lookups do not.
  const providedBy = new WeakMap<object, Source>()

  const provideStore = (source: StoreSource<Source>): Source => {
    const component = getComponent()
    if (!component) {
      throw new Error(
        "keelstate: call Ctx.provide(store) in a component's setup(), or app.use(Ctx, store).",
      )
    }
    const scope = createScope()
    const store = scope.resolve(source)
    onScopeDispose(scope.close)
    provide(key, store)
    providedBy.set(component, store)
    return store
  }

  const install = (app: App, source: StoreSource<Source>): void => {
    const scope = createScope()
    app.provide(
      key,
      app.runWithContext(() => scope.resolve(source)),
    )
    app.onUnmount(scope.close)
  }

  const useInstance = (): Source =>
    expectProvider(
      providedBy.get(getComponent()!) ?? (hasInjectionContext() ? inject(key, null) : null),
      "Call Ctx.provide(store) in an ancestor's setup(), or app.use(Ctx, store), and read the context in setup() or a router guard.",
    )

  const useSelector = (selector?: Selector<StateOf<Source>, unknown>): unknown =>
    useStore(useInstance(), selector)

  return {
    provide: provideStore,
    install,
    useSelector: useSelector as UseSelector<Source>,
    useInstance,
  }
}

/** A Vapor component shows no instance, so its effect scope stands for it. */
function getComponent(): object | undefined {
  return getCurrentInstance() ?? (hasInjectionContext() ? getCurrentScope() : undefined)
}
