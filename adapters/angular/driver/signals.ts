import {
  createEnvironmentInjector,
  effect,
  EnvironmentInjector,
  runInInjectionContext,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core'
import type { Binding, Signals } from 'keelstate/conformance'
import { bind, type Context, type Handle } from './binding.ts'
import { testBed } from './test-bed.ts'

export const signals: Signals<Handle, Context> = {
  own(work, provide) {
    const providers = provide ? [provide.context.provide(provide.store)] : []
    const injector = createEnvironmentInjector(providers, testBed().inject(EnvironmentInjector))
    runInInjectionContext(injector, work)
    return () => injector.destroy()
  },
  bind(source) {
    const { state, destroy, ...writers } = bind(source)
    const { set, update } = state as Partial<WritableSignal<unknown>>
    return {
      ...writers,
      read: state,
      assign: set,
      update: update as Binding['update'],
      end: destroy,
    }
  },
  signal<Value>(initial: Value) {
    const state = signal(initial)
    return { get: state, set: (value: Value) => state.set(value) }
  },
  effect: (work) => effect(() => work()),
  watch: (bindings, listener) =>
    effect(() => {
      const values = bindings.map(({ read }) => read())
      untracked(() => listener(values))
    }),
}
