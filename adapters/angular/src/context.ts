import { DestroyRef, inject, InjectionToken, type Provider } from '@angular/core'
import type { ReadableStore, Selector, StateOf, Store } from 'keelstate'
import { createScope, expectProvider, type StoreSource } from 'keelstate/adapter'
import { connectStore, type ConnectOptions } from './bind.ts'
import type { InjectSelector } from './create.ts'

export interface StoreContext<Source> {
  /**
   * Takes a store, or a factory whose store is disposed with the injector. The factory runs once
   * per injector, on first use, and may call `inject`.
   */
  provide: (store: StoreSource<Source>) => Provider
  injectSelector: InjectSelector<Source>
  injectInstance: (options?: ConnectOptions) => Source
}

/**
 * A store per request or subtree.
 *
 * @example
 * const Cart = createStoreContext<CartState>()
 * bootstrapApplication(App, { providers: [Cart.provide(() => new Store(emptyCart))] })
 */
export function createStoreContext<
  State,
  Source extends ReadableStore<State> = Store<State>,
>(): StoreContext<Source> {
  const token = new InjectionToken<Source>('keelstate')

  const provide = (source: StoreSource<Source>): Provider => ({
    provide: token,
    useFactory: () => {
      const scope = createScope()
      inject(DestroyRef).onDestroy(scope.close)
      return scope.resolve(source)
    },
  })

  const injectInstance = ({ injector }: ConnectOptions = {}): Source =>
    expectProvider(
      injector ? injector.get(token, null) : inject(token, { optional: true }),
      'Add Ctx.provide(store) to the providers of an ancestor, a route or the application.',
    )

  const injectSelector = (
    selector?: Selector<StateOf<Source>, unknown>,
    options?: ConnectOptions,
  ): unknown => connectStore(injectInstance(options), selector, options)

  return { provide, injectSelector: injectSelector as InjectSelector<Source>, injectInstance }
}
