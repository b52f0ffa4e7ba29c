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
  const set = (value: unknown): void =>
    update((state) => (value === state ? shallowCopy(value) : value))

  return {
    get current() {
      trackChanges()
      if (isHydrating()) queueMicrotask(() => rerunReaders?.())
      return read()()
    },
    set current(value) {
      update(() => value)
    },
    subscribe: (run) =>
      untrack(() => {
        const first = read()()
        const stop = isServerRender() ? () => {} : watch(getStore, read, forwardTo(run))
        try {
          run(first)
        } catch (error) {
          stop()
          throw error
        }
        return stop
      }),
    set,
    update,
    ...writers,
  }
}

/** `$store` cannot put off an error until it is read, so the error waits for the effect. */
function forwardTo(run: (value: unknown) => void) {
  return (outcome: Outcome<unknown>, isInEffect: boolean): void => {
    let value: unknown
    try {
      value = outcome()
    } catch (error) {
      if (isInEffect) throw error
      return
    }
    run(value)
  }
}

/** `bind:value={$form.name}` changes the state in place and sets it again. A copy gets it heard. */
function shallowCopy(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice()
  const isLiteral = !!value && Object.getPrototypeOf(value) === Object.prototype
  return isLiteral ? { ...(value as object) } : value
}
