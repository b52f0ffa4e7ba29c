import type { Binding, Signals } from 'keelstate/conformance'
import { derived, fromStore } from 'svelte/store'
import { bind, type Bound, type Context, type Handle } from './binding.ts'

type SvelteBinding = Binding & { bound: Bound }

export const signals: Signals<Handle, Context> = {
  own: (work) => $effect.root(work),
  bind(source): SvelteBinding {
    const bound = bind(source)
    // Svelte's `fromStore` does for code what `$bound` does in a component, but for that argument.
    const subscribe: Bound['subscribe'] = (run) => bound.subscribe(run, undefined)
    const holder = source.way
      ? fromStore({ subscribe, set: bound.set, update: bound.update })
      : bound
    const { setState, dispatch, update } = bound
    return {
      bound,
      setState,
      dispatch,
      update: update as Binding['update'],
      read: () => holder.current,
      assign: (value) => {
        holder.current = value
      },
    }
  },
  signal<Value>(initial: Value) {
    let current = $state.raw(initial)
    return { get: () => current, set: (value: Value) => (current = value) }
  },
  effect(work) {
    $effect(work)
  },
  watch(bindings, listener) {
    const [first, ...others] = (bindings as SvelteBinding[]).map(({ bound }) => bound)
    const stop =
      others.length > 0
        ? derived([first!, ...others], (values) => listener([...values])).subscribe(() => {})
        : first!.subscribe((value) => listener([value]))
    try {
      // With Svelte's own stores, a second call does no harm.
      $effect.pre(() => () => (stop(), stop()))
    } catch {
      // Svelte starts no effect in a teardown, so a watcher from there lasts as long as its store.
    }
  },
}
