import { expectStore, isStore } from '../store/any-store.ts'
import type { AnyStore, StoreSource } from './types.ts'

/** One mount of a provider. */
export interface Scope {
  /** A store is used as it is. A factory runs once, and the scope owns what it made. */
  resolve: <Source extends AnyStore>(source: StoreSource<Source>) => Source
  /** Disposes of the store that the scope owns, if any. */
  close: () => void
}

/**
 * The life cycle behind a provider.
 *
 * @example
 * const scope = createScope()
 * onCleanup(scope.close)
 * setContext(key, scope.resolve(storeOrFactory))
 */
export function createScope(): Scope {
  let owned: (AnyStore & { dispose?: () => void }) | undefined
  return {
    resolve: <Source extends AnyStore>(source: StoreSource<Source>) => {
      if (typeof source !== 'function' || isStore(source)) return expectStore(source) as Source
      owned ??= expectStore(source())
      return owned as Source
    },
    close: () => owned?.dispose?.(),
  }
}

/**
 * Returns what a context lookup found, or throws an error that ends with `fix`.
 *
 * @example
 * expectProvider(useContext(Context), 'Wrap the component in <Ctx.Provider store={...}>.')
 */
export function expectProvider<Found>(found: Found | null | undefined, fix: string): Found {
  if (found) return found
  throw new Error(`keelstate: no provider for this store context is above this component. ${fix}`)
}
