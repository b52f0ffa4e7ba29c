import {
  createEnvironmentInjector,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  Injector,
  runInInjectionContext,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core'
import type { Binding, Signals, Source } from 'keelstate/conformance'
import { bind, type Bound, type Context, type Handle } from './binding.ts'
import { testBed } from './test-bed.ts'

/** Angular lets an effect start another only untracked, and with an injector. */
function startEffect(work: () => void): void {
  const injector = inject(Injector)
  untracked(() => effect(() => runInInjectionContext(injector, work)))
}

/** Binds with an injector that provides nothing, and ends with the current one if there is one. */
function bindBare(source: Source<Handle, Context>): Bound {
  const bound = bind(source, { injector: Injector.create({ providers: [] }) })
  try {
    inject(DestroyRef).onDestroy(bound.destroy)
  } catch {
    // There is no injection context.
  }
  return bound
}

export const signals: Signals<Handle, Context> = {
  own(work, provide) {
    const providers = provide ? [provide.context.provide(provide.store)] : []
    const injector = createEnvironmentInjector(providers, testBed().inject(EnvironmentInjector))
    runInInjectionContext(injector, work)
    return () => injector.destroy()
  },
  bind(source) {
    const { state, destroy, ...writers } =
      source.way === 'a service' ? bindBare(source) : bind(source)
    const { set, update, asReadonly } = state as Partial<WritableSignal<unknown>>
    // A service hands out a signal that cannot be set.
    const read = asReadonly && source.way === 'a service' ? asReadonly() : state
    return {
      ...writers,
      read,
      assign: set,
      update: update as Binding['update'],
      asReadonly,
      end: destroy,
    }
  },
  signal<Value>(initial: Value) {
    const state = signal(initial)
    return { get: state, set: (value: Value) => state.set(value) }
  },
  effect: startEffect,
  watch: (bindings, listener) =>
    startEffect(() => {
      const values = bindings.map(({ read }) => read())
      untracked(() => listener(values))
    }),
}
