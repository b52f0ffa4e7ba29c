import type { Selector, StateOf } from 'keelstate'
import {
  createSelect,
  createWriters,
  getServerState,
  toStoreGetter,
  type AnyStore,
  type Outcome,
  type StoreSource,
  type Writers,
} from 'keelstate/adapter'
import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import type { Readable, Writable } from 'svelte/store'
import { remember, toNextState } from './assign.ts'
import { subscribe } from './contract.ts'
import { isHydrating, isServerRender } from './server.ts'
import { watch } from './watch.ts'

export type Bound<Source, Value> = Readable<Value> & { readonly current: Value } & Writers<Source>

/** Without a selector, a writable store can be assigned to, as `bind:` does. */
export type BoundWhole<Source> = Source extends { setState: unknown }
  ? Writable<StateOf<Source>> & { current: StateOf<Source> } & Writers<Source>
  : Bound<Source, StateOf<Source>>

/**
 * Reads a store as a Svelte store (`$count`) that also has `count.current` for runes. It is
 * subscribed only while something reads it, so it can be made anywhere.
 *
 * @example
 * const count = fromStore(store, (state) => state.count)
 */
export function fromStore<Source extends AnyStore>(store: StoreSource<Source>): BoundWhole<Source>
export function fromStore<Source extends AnyStore, Value = StateOf<Source>>(
  store: StoreSource<Source>,
  selector?: Selector<StateOf<Source>, Value>,
): Bound<Source, Value>
export function fromStore(
  source: StoreSource<AnyStore>,
  selector?: Selector<unknown, unknown>,
): Bound<AnyStore, unknown> & Writable<unknown> {
  const getStore = toStoreGetter(source)
  const selectFrom = createSelect(selector)
  const writers = createWriters(source, untrack) as { setState: (update: unknown) => void }

  const read = (): Outcome<unknown> => {
    const store = getStore()
    return selectFrom(isServerRender() || isHydrating() ? getServerState(store) : store.getState())
  }

  let rerunReaders: (() => void) | undefined
  const trackChanges = createSubscriber((rerun) => {
    rerunReaders = rerun
    return watch(getStore, read, rerun)
  })

  const update = (updater: (state: unknown) => unknown): void => {
    if (selector) {
      throw new Error(
        'keelstate: a selection cannot be assigned to. Call setState, or bind fromStore(focus(store, key)) with no selector.',
      )
    }
    writers.setState(updater)
  }
  // An updater may be delayed, so a change in place is taken back before the write starts.
  const set = (value: unknown): void => {
    const next = selector ? value : toNextState(value, untrack(getStore).getState())
    update(() => next)
  }

  return {
    get current() {
      trackChanges()
      if (isHydrating()) queueMicrotask(() => rerunReaders?.())
      return read()()
    },
    set current(value) {
      update(() => value)
    },
    subscribe: (run, invalidate) => {
      const show = (value: unknown): void => {
        if (!selector) remember(value)
        run(value)
      }
      return untrack(() => subscribe(getStore, read, show, invalidate))
    },
    set,
    update,
    ...writers,
  }
}
