import type { Signals } from 'keelstate/conformance'
import { createApp, effectScope, inject, shallowRef, watch, watchEffect } from 'vue'
import { bind, type Context, type Handle } from './binding.ts'

export const signals: Signals<Handle, Context> = {
  own(work, provide) {
    const scope = effectScope()
    if (!provide) {
      scope.run(work)
      return () => scope.stop()
    }
    const { context, store } = provide
    // A factory may inject, as for the router. Vue warns if it cannot.
    const source = 'getState' in store ? store : () => (inject('router', null), store())
    const app = createApp(() => null).use(context, source)
    app.onUnmount(() => scope.stop())
    // As a router runs its guards.
    app.runWithContext(() => scope.run(work))
    app.mount(document.createElement('div'))
    return () => app.unmount()
  },
  bind(source) {
    const { state, ...writers } = bind(source)
    return { ...writers, read: () => state.value, assign: (value) => (state.value = value) }
  },
  signal<Value>(initial: Value) {
    const ref = shallowRef(initial)
    return { get: () => ref.value as Value, set: (value: Value) => (ref.value = value) }
  },
  effect: (work) => watchEffect(work),
  watch: (bindings, listener) =>
    watch(
      bindings.map(({ read }) => read),
      (values) => listener(values),
      { flush: 'sync', immediate: true },
    ),
}
