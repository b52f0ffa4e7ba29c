import { computed, signal, untracked, type Signal, type WritableSignal } from '@angular/core'
import { createWatch } from '@angular/core/primitives/signals'
import type { Selector } from 'keelstate'
import { SignalBinding, type AnyStore, type Observer, type StoreSource } from 'keelstate/adapter'

const NEVER_EQUAL = { equal: (): boolean => false }

export class Binding extends SignalBinding<unknown> {
  #trigger = signal(undefined, NEVER_EQUAL)
  #getShown = computed(() => {
    this.#trigger()
    return this.compute()
  })

  constructor(
    source: StoreSource<AnyStore>,
    selector: Selector<unknown, unknown> | undefined,
    showServerState: boolean,
  ) {
    super(source, selector, { memo: computed, observe, showServerState })
  }

  read(): unknown {
    return this.catchUp(this.#getShown())()
  }

  wake(): void {
    fire(this.#trigger)
  }
}

/** Angular refuses a tracked signal write, and a store may be written to from a template. */
function fire(trigger: WritableSignal<undefined>): void {
  untracked(() => trigger.set(undefined))
}

/** An `effect` needs an injector and runs later. A watch is what it is made of, and does neither. */
function observe(onChange: () => void): Observer {
  // A watch runs again only if something that it read has changed.
  const trigger = signal(undefined, NEVER_EQUAL)
  let current: () => void
  const watch = createWatch(
    () => {
      trigger()
      current()
    },
    onChange,
    false,
  )
  return {
    run: (work) => {
      current = work
      fire(trigger)
      watch.run()
    },
    stop: watch.destroy,
  }
}

/** Unlike a `computed`, this calls `read` every time, so it is current inside a batch too. */
export function toSignal<Value>(read: () => Value): Signal<Value> {
  // What makes a function a signal to Angular is a property, which this copies.
  return Object.assign(() => read(), computed(read))
}

export function toWritableSignal<Value>(
  read: () => Value,
  update: (updater: (value: Value) => Value) => void,
): WritableSignal<Value> {
  let view: Signal<Value> | undefined
  return Object.assign(toSignal(read), {
    set: (value: Value) => update(() => value),
    update: (updater: (value: Value) => Value) => update(updater),
    asReadonly: () => (view ??= toSignal(read)),
  }) as WritableSignal<Value>
}
