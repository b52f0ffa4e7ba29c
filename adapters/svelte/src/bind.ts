import type { Selector, StateOf } from 'keelstate'
import { createWriters, type AnyStore, type StoreSource, type Writers } from 'keelstate/adapter'
import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import type { Readable, Writable } from 'svelte/store'
import { lend, remember, toNextState, updateDraft } from './assign.ts'
import { subscribe } from './contract.ts'
import { isTracking } from './runtime.ts'
import { isServerRender } from './server.ts'
import { Binding } from './reactivity.ts'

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
  store: StoreSource<AnyStore>,
  selector?: Selector<unknown, unknown>,
): Bound<AnyStore, unknown> & Writable<unknown> {
  const binding = new Binding(store, selector)
  const holdWhileRead = createSubscriber(() => binding.hold())
  const writers = createWriters(store, untrack) as { setState: (update: unknown) => void }

  const write = (updater: (state: unknown) => unknown): void => {
    if (selector) {
      throw new Error(
        'keelstate: a selection cannot be assigned to. Call setState, or bind fromStore(focus(store, key)) with no selector.',
      )
    }
    writers.setState(updater)
  }

  return {
    get current() {
      if (!isTracking()) return binding.peek()()
      holdWhileRead()
      return binding.read()()
    },
    set current(value) {
      write(() => value)
    },
    subscribe: (run, ...rest) => {
      if (isServerRender()) {
        run(binding.peek()())
        return () => {}
      }
      // Svelte itself always passes a second argument, which is `undefined` for `$store`.
      const [invalidate] = rest
      const isCopy = rest.length > 0 && !invalidate
      const handOut = selector ? (value: unknown) => value : isCopy ? lend : remember
      // On a server the store getter may answer for each request, so subscribers share nothing.
      const own = typeof document === 'undefined' ? new Binding(store, selector) : binding
      return untrack(() => subscribe(own, { run, invalidate, isCopy, handOut }))
    },
    set: (value) => {
      // An updater may be delayed, so a change in place is taken back before the write starts.
      const next = toNextState(value, untrack(() => binding.askForStore()).getState())
      write(() => next)
    },
    update: (updater) => write((state) => updateDraft(updater, state)),
    ...writers,
  }
}
