import type { Selector, StateOf, Subscribable } from 'keelstate'
import { createWriters, toUpdate } from 'keelstate/adapter'
import type { AnyStore, StoreSource, Writers } from 'keelstate/adapter'
import { untrack } from 'svelte'
import type { Readable, Writable } from 'svelte/store'
import { lend, remember, toNextState, updateDraft } from './assign.ts'
import { subscribe, type Subscriber } from './contract.ts'
import { Binding } from './reactivity.ts'
import { isTracking } from './runes.svelte.ts'
import { isServerRender } from './server.ts'

const SELECTION_ASSIGNED =
  'keelstate: a selection cannot be assigned to. Call setState, or bind fromStore(focus(store, key)) with no selector.'
const STORE_CHANGED =
  'keelstate: the function given to fromStore now names another store, and $store still holds the value of the earlier one, so this assignment was refused. Read and assign .current, which follows a rune at once.'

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
export function fromStore<Source extends Subscribable<unknown>>(
  store: StoreSource<Source>,
): BoundWhole<Source>
export function fromStore<Source extends Subscribable<unknown>, Value = StateOf<Source>>(
  store: StoreSource<Source>,
  selector?: Selector<StateOf<Source>, Value>,
): Bound<Source, Value>
export function fromStore(
  store: StoreSource<AnyStore>,
  selector?: Selector<unknown, unknown>,
): Bound<AnyStore, unknown> & Writable<unknown> {
  const binding = new Binding(store, selector)
  const writers = createWriters(store, untrack) as { setState: (update: unknown) => void }
  /** The subscribers of `$store`. */
  let copies: Set<Subscriber> | undefined

  const write = (update: unknown): void => {
    if (selector) throw new Error(SELECTION_ASSIGNED)
    writers.setState(update)
  }

  return {
    get current() {
      binding.holdForReader()
      return isTracking() ? binding.read() : binding.peek()
    },
    set current(value) {
      write(toUpdate(value))
    },
    subscribe: (run, ...rest) => {
      if (isServerRender()) {
        run(binding.peek())
        return () => {}
      }
      // Svelte itself always passes a second argument, which is `undefined` for `$store`.
      const [invalidate] = rest
      const isCopy = rest.length > 0 && !invalidate
      const handOut = selector ? (value: unknown) => value : isCopy ? lend : remember
      const subscriber = { read: () => handOut(binding.read()), run, invalidate, isCopy }
      const stop = untrack(() => subscribe(binding, subscriber))
      if (isCopy && !selector) (copies ??= new Set()).add(subscriber)
      return () => (copies?.delete(subscriber), stop())
    },
    set: (value) => {
      const target = untrack(binding.getStore)
      const state = target.getState()
      const isCurrent = (held: unknown): boolean => Object.is(held, state) || held === lend(state)
      const isStale = (copy: Subscriber): boolean => copy.store !== target && !isCurrent(copy.value)
      const isRefused = !isCurrent(value) && [...(copies ?? [])].some(isStale)
      // An updater may be delayed, so a change in place is taken back before the write starts.
      const next = toNextState(value, isRefused ? value : state)
      if (isRefused) throw new Error(STORE_CHANGED)
      write(toUpdate(next))
    },
    update: (updater) => write((state: unknown) => updateDraft(updater, state)),
    ...writers,
  }
}
