import { computed, signal, untracked, type Signal, type WritableSignal } from '@angular/core'
import type { Selector } from 'keelstate'
import {
  createLink,
  onEachCommit,
  SignalBinding,
  toUpdate,
  type AnyStore,
  type Observer,
  type Outcome,
  type StoreSource,
} from 'keelstate/adapter'
import { createWatch } from './internals.ts'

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

  /** With no observer to follow what the loop reads, every write goes to the `computed`. */
  override isStale(state: unknown, version: number): boolean {
    return !createWatch || super.isStale(state, version)
  }

  wake(): void {
    fire(this.#trigger)
  }
}

/** A server renders until the app is stable, so it shows later writes too, with no subscription. */
export class ServerBinding extends Binding {
  #commits = createLink(() => this.wake(), onEachCommit)

  constructor(source: StoreSource<AnyStore>, selector: Selector<unknown, unknown> | undefined) {
    super(source, selector, true)
  }

  protected override compute(): Outcome<unknown> {
    this.#commits.follow(this.getStore?.() ?? this.askForStore())
    return super.compute()
  }

  override end(): void {
    super.end()
    this.#commits.end()
  }
}

/** Angular refuses a tracked signal write, and a store may be written to from a template. */
function fire(trigger: WritableSignal<undefined>): void {
  untracked(() => trigger.set(undefined))
}

/** An `effect` needs an injector and runs later. A watch is what it is made of, and does neither. */
function observe(onChange: () => void): Observer {
  if (!createWatch) return { run: (work) => work(), stop: () => {} }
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
  setState: (update: unknown) => void,
): WritableSignal<Value> {
  let view: Signal<Value> | undefined
  return Object.assign(toSignal(read), {
    set: (value: Value) => setState(toUpdate(value)),
    update: (updater: (value: Value) => Value) => setState(updater),
    asReadonly: () => (view ??= toSignal(read)),
  }) as WritableSignal<Value>
}
