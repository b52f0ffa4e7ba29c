import { ContextProvider, createContext } from '@lit/context'
import type { ReadableStore, Selector, StateOf, Store } from 'keelstate'
import { createScope, expectProvider, type StoreSource } from 'keelstate/adapter'
import type { ReactiveElement } from 'lit'
import { StoreController } from './bind.ts'
import { followContext } from './consumer.ts'
import type { Select } from './create.ts'
import { isServerRender } from './server.ts'

const FIX =
  'Call Ctx.provide(this, store) in an element above, and read the context once this one is connected.'
const SERVER_FIX =
  'Call Ctx.provide(this, store) in an element above. A server must also connect its elements: LitElementRenderer.renderOptions.push(() => ({ connectedCallback: true })).'

export interface StoreProvider<Source> {
  get store(): Source
  /** Gives the readers another store. */
  set store(store: StoreSource<Source>)
}

export interface StoreContext<Source> {
  /** Takes a store, or a factory whose store is disposed when the element leaves the page. */
  provide: (host: ReactiveElement, store: StoreSource<Source>) => StoreProvider<Source>
  /** A `StoreController` for the nearest provider's store. */
  select: Select<Source>
  /** The nearest provider's store itself, with no subscription to it. */
  consume: (host: ReactiveElement) => { readonly store: Source }
}

/**
 * A store per request or subtree.
 *
 * @example
 * const Cart = createStoreContext<CartState>()
 * cart = Cart.provide(this, () => new Store(emptyCart)) // in an ancestor
 * count = Cart.select(this, (cart) => cart.items.length) // below it
 */
export function createStoreContext<
  State,
  Source extends ReadableStore<State> = Store<State>,
>(): StoreContext<Source> {
  // It carries a getter, so that a factory runs only once its element's properties are set.
  const context = createContext<() => Source>(Symbol('keelstate'))
  // Lit's lookup skips the element that provides; the other frameworks' lookups do not.
  const providedBy = new WeakMap<ReactiveElement, () => Source>()

  const provide: StoreContext<Source>['provide'] = (host, source) => {
    let scope = createScope()
    let isClosed = false
    const getStore = (): Source => scope.resolve(source)
    const provider = new ContextProvider(host, { context, initialValue: getStore })
    providedBy.set(host, getStore)
    host.addController({
      hostConnected() {
        if (isClosed) scope = createScope()
        isClosed = false
      },
      // An element that is moved, as by `repeat`, is disconnected and then connected at once.
      hostDisconnected: () =>
        queueMicrotask(() => {
          if (host.isConnected || isClosed) return
          isClosed = true
          scope.close()
        }),
    })
    return {
      get store(): Source {
        return getStore()
      },
      set store(next: StoreSource<Source>) {
        if (next === source) return
        source = next
        // The readers update when they are given another getter.
        provider.setValue(() => getStore())
        host.requestUpdate()
      },
    }
  }

  const consume: StoreContext<Source>['consume'] = (host) => {
    const lookUp = followContext(host, context)
    return {
      get store() {
        return expectProvider(
          providedBy.get(host) ?? lookUp(),
          isServerRender(host) ? SERVER_FIX : FIX,
        )()
      },
    }
  }

  const select = (
    host: ReactiveElement,
    selector?: Selector<StateOf<Source>, unknown>,
  ): unknown => {
    const consumer = consume(host)
    return new StoreController(host, () => consumer.store, selector)
  }

  return { provide, consume, select: select as Select<Source> }
}
