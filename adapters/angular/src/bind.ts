import {
  afterNextRender,
  computed,
  DestroyRef,
  inject,
  Injector,
  signal,
  untracked,
  type Signal,
} from '@angular/core'
import type { Selector, StateOf } from 'keelstate'
import { createBinding, type AnyStore, type StoreSource, type Writers } from 'keelstate/adapter'
import { isHydrating, isServerRender } from './server.ts'

export type Bound<Source, Value> = { state: Signal<Value>; destroy: () => void } & Writers<Source>

export interface ConnectOptions {
  /** The injector whose end also ends the connection. The default is the injection context. */
  injector?: Injector
}

/**
 * Reads a store as a signal, until the injector is destroyed or `destroy` is called.
 *
 * @example
 * readonly count = connectStore(store, (state) => state.count).state
 */
export function connectStore<Source extends AnyStore, Value = StateOf<Source>>(
  store: StoreSource<Source>,
  selector?: Selector<StateOf<Source>, Value>,
  { injector = currentInjector() }: ConnectOptions = {},
): Bound<Source, Value> {
  const trigger = signal(undefined, { equal: () => false })
  const hydrating = !!injector && isHydrating(injector)
  const { read, writers, goLive, end } = createBinding(store, selector, {
    memo: computed,
    untrack: untracked,
    track: trigger,
    // Angular refuses a tracked signal write, and a store may be written to from a template.
    notify: () => untracked(() => trigger.set(undefined)),
    showServerState: hydrating || (!!injector && isServerRender(injector)),
  })
  if (hydrating) afterNextRender(goLive, { injector })

  let forgetOwner = injector?.get(DestroyRef).onDestroy(() => {
    forgetOwner = undefined
    end()
  })
  const destroy = (): void => {
    forgetOwner?.()
    forgetOwner = undefined
    end()
  }
  return Object.assign({ state: computed(read), destroy }, writers)
}

function currentInjector(): Injector | undefined {
  try {
    return inject(Injector)
  } catch {
    // There is no injection context, so only `destroy` ends the connection.
    return undefined
  }
}
