import {
  DestroyRef,
  inject,
  Injector,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core'
import type { Selector, StateOf, Subscribable } from 'keelstate'
import { createWriters, type AnyStore, type StoreSource, type Writers } from 'keelstate/adapter'
import { Binding, ServerBinding, toSignal, toWritableSignal } from './reactivity.ts'
import { afterHydration, isHydrating, isServerRender } from './server.ts'

export type Bound<Source, Value> = { state: Signal<Value>; destroy: () => void } & Writers<Source>

/** Without a selector, the signal of a writable store can be set, as `[(ngModel)]` and forms do. */
export type BoundWhole<Source> = Bound<Source, StateOf<Source>> &
  (Source extends { setState: unknown } ? { state: WritableSignal<StateOf<Source>> } : unknown)

export interface ConnectOptions {
  /** The injector whose end also ends the connection. The default is the injection context. */
  injector?: Injector | undefined
}

/**
 * Reads a store as a signal, until the injector is destroyed or `destroy` is called.
 *
 * @example
 * readonly count = connectStore(store, (state) => state.count).state
 */
export function connectStore<Source extends Subscribable<unknown>>(
  store: StoreSource<Source>,
  selector?: undefined,
  options?: ConnectOptions,
): BoundWhole<Source>
export function connectStore<Source extends Subscribable<unknown>, Value = StateOf<Source>>(
  store: StoreSource<Source>,
  selector?: Selector<StateOf<Source>, Value>,
  options?: ConnectOptions,
): Bound<Source, Value>
export function connectStore(
  store: StoreSource<AnyStore>,
  selector?: Selector<unknown, unknown>,
  { injector = currentInjector() }: ConnectOptions = {},
): Bound<AnyStore, unknown> {
  const hydrating = !!injector && isHydrating(injector)
  const isServer = !!injector && isServerRender(injector)
  const binding = isServer
    ? new ServerBinding(store, selector)
    : new Binding(store, selector, hydrating)
  if (hydrating) afterHydration(injector, () => binding.goLive())

  let forgetOwner = injector?.get(DestroyRef).onDestroy(() => {
    forgetOwner = undefined
    binding.end()
  })
  const destroy = (): void => {
    forgetOwner?.()
    forgetOwner = undefined
    binding.end()
  }
  const read = binding.read.bind(binding)
  const writers = createWriters(store, untracked, binding.getStore)
  const { setState } = writers as { setState: (update: unknown) => void }
  // A function may give any store, and `setState` refuses one that turns out to be read-only.
  const isWritable = !selector && (typeof store === 'function' || 'setState' in store)
  const state = isWritable ? toWritableSignal(read, setState) : toSignal(read)
  return Object.assign({ state, destroy }, writers)
}

function currentInjector(): Injector | undefined {
  try {
    return inject(Injector)
  } catch {
    // There is no injection context, so only `destroy` ends the connection.
    return undefined
  }
}
