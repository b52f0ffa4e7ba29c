import type { Selector } from 'keelstate'
import {
  createBinding,
  toStoreGetter,
  type AnyStore,
  type Outcome,
  type StoreSource,
} from 'keelstate/adapter'
import { untrack } from 'svelte'
import { observe, Runes } from './reactivity.ts'
import { afterCommit, isHydrating, isServerRender } from './server.ts'

/** What `.current` and `$store` both read. It follows the store only while something holds it. */
export interface Source {
  getStore: () => AnyStore
  /** Follows the selection, if it is held and the caller is an effect or a derived. */
  read: () => Outcome<unknown>
  /** Follows nothing, and is current even in a teardown, where runes give their old values. */
  peek: () => Outcome<unknown>
  /** Holds it until the returned function is called. `onWrite` hears that it may have changed. */
  hold: (onWrite: () => void) => () => void
}

export function createSource(
  store: StoreSource<AnyStore>,
  selector: Selector<unknown, unknown> | undefined,
): Source {
  const runes = new Runes()
  const holders = new Set<() => void>()
  const notify = (): void => {
    runes.invalidate()
    for (const onWrite of holders) onWrite()
  }
  const getStore = withoutThrowing(toStoreGetter(store))
  const findStore = (): AnyStore => {
    // A getter that reads no rune is asked again with each write and each new reader.
    runes.track()
    return getStore()
  }
  // Only these are kept, since a list has a source for every row.
  const { getOutcome, peek, resume, end } = createBinding(
    'getState' in store ? store : findStore,
    typeof selector === 'function' ? runes.guard(selector) : selector,
    {
      memo: (compute) => runes.memo(compute),
      untrack,
      track: () => runes.track(),
      notify,
      observe,
      showServerState: false,
    },
  )

  return {
    getStore,
    read: () => {
      if (!isHydrating()) return getOutcome()
      runes.track()
      afterCommit(notify)
      return peek(getStore(), true)
    },
    peek: () => peek(getStore(), isServerRender() || isHydrating()),
    hold: (onWrite) => {
      if (holders.size === 0) resume()
      holders.add(onWrite)
      return () => {
        if (holders.delete(onWrite) && holders.size === 0) end()
      }
    },
  }
}

/** A getter may fail in a row that is about to be removed. Its error waits until the value is read. */
function withoutThrowing(getStore: () => AnyStore): () => AnyStore {
  return () => {
    try {
      return getStore()
    } catch (error) {
      const getState = (): never => {
        throw error
      }
      return { getState, subscribe: () => () => {} }
    }
  }
}
