import type { TestStore, View, Write } from './view.ts'

/** What to bind: as in a view, but the store may also be a function that gives one. */
export interface Source<Handle = unknown, Context = unknown> extends Pick<
  View<Handle, Context>,
  'selector' | 'handle' | 'context' | 'way'
> {
  store: TestStore | (() => TestStore)
}

/** What the adapter's bind function returned, under common names. */
export interface Binding {
  read(): unknown
  setState: Write
  dispatch?: Write | undefined
  /** Needed for `assignment`: what a two-way binding does with a new value. */
  assign?: Write | undefined
  /** The framework's own way to assign with an updater, if it has one. */
  update?: Write | undefined
  /** The framework's own way to hand out a writable value as a read-only one, if it has one. */
  asReadonly?: (() => () => unknown) | undefined
  /** Ends the binding by hand, if the adapter offers that. */
  end?: (() => void) | undefined
}

/** A framework's reactivity, for the rules that need no component. */
export interface Signals<Handle = unknown, Context = unknown> {
  /**
   * Runs `work` under an owner that is no component, and returns the function that ends the owner.
   * With `provide`, which needs `appContext`, the owner is an application that provides that store.
   */
  own(work: () => void, provide?: View<Handle, Context>['provide']): () => void
  /** Calls the adapter's bind function, under whichever owner there is. */
  bind(source: Source<Handle, Context>): Binding
  /** A piece of the framework's own state, which is not made deeply reactive. */
  signal<Value>(initial: Value): { get(): Value; set(value: Value): void }
  /** Needed for `resources`: a value that suspends its readers while `load`, which is tracked, waits. */
  resource?<Value>(load: () => Promise<Value>): () => Value | undefined
  /** Runs `work` in a tracked scope of the owner, and again when something that it read changes. */
  effect(work: () => void): void
  /** Starts the earliest kind of watcher that the framework has. It reports the first values too. */
  watch(bindings: Binding[], listener: (values: unknown[]) => void): void
}
