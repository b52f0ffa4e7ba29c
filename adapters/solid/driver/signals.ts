import type { Signals, Source, View, Write } from 'keelstate/conformance'
import { useStore, type StoreContext } from 'keelstate/solid'
import {
  createEffect,
  createRenderEffect,
  createRoot,
  createSignal,
  untrack,
  type Accessor,
} from 'solid-js'
import { resource } from './majors.ts'

interface Bound {
  state: Accessor<unknown>
  setState: Write
  dispatch?: Write
}

export type Handle = (selector?: View['selector']) => Bound
export type Context = StoreContext<View['store']>

export function bind({ store, selector, handle, context }: Source<Handle, Context>): Bound {
  if (handle) return handle(selector)
  return context ? context.useSelector(selector) : useStore(store, selector)
}

/** Solid 2 tracks an effect's first function and wants a second. Solid 1 takes that for a value. */
const nothing = (): void => {}

export const signals: Signals<Handle, Context> = {
  own: (work) =>
    createRoot((dispose) => {
      work()
      return dispose
    }),
  bind(source) {
    const { state, ...writers } = bind(source)
    return { ...writers, read: state }
  },
  signal<Value>(initial: Value) {
    const [get, set] = createSignal({ value: initial })
    return { get: () => get().value, set: (value: Value) => void set({ value }) }
  },
  resource,
  effect: (work) => createEffect(() => work(), nothing),
  watch: (bindings, listener) =>
    createRenderEffect(() => {
      const values = bindings.map(({ read }) => read())
      untrack(() => listener(values))
    }, nothing),
}
