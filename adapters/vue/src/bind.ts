import type { Selector, StateOf, Subscribable } from 'keelstate'
import {
  createWriters,
  toUpdate,
  type AnyStore,
  type StoreSource,
  type Writers,
} from 'keelstate/adapter'
import { customRef, getCurrentScope, isRef, onMounted, onScopeDispose, type Ref } from 'vue'
import { Binding, untrack } from './reactivity.ts'
import { isHydrating, isServerRender } from './server.ts'

export type Bound<Source, State> = { state: State } & Writers<Source>

/** Without a selector, the ref of a writable store can be assigned to, as `v-model` does. */
export type WholeRef<Source> = Source extends { setState: unknown }
  ? Ref<StateOf<Source>>
  : Readonly<Ref<StateOf<Source>>>

type MaybeRefSource<Source> = StoreSource<Source> | Readonly<Ref<Source>>

/**
 * Reads a store as a ref, until the component or effect scope ends.
 *
 * @example
 * const { state: count, setState } = useStore(store, (state) => state.count)
 */
export function useStore<Source extends Subscribable<unknown>>(
  store: MaybeRefSource<Source>,
): Bound<Source, WholeRef<Source>>
export function useStore<Source extends Subscribable<unknown>, Value = StateOf<Source>>(
  store: MaybeRefSource<Source>,
  selector?: Selector<StateOf<Source>, Value>,
): Bound<Source, Readonly<Ref<Value>>>
export function useStore(
  store: MaybeRefSource<AnyStore>,
  selector?: Selector<unknown, unknown>,
): Bound<AnyStore, Ref<unknown>> {
  if (!getCurrentScope()) {
    throw new Error(
      'keelstate: nothing would end this subscription. Call useStore in setup() or inside effectScope().run(), or use store.getState() and store.subscribe().',
    )
  }
  const [hydrating, isServer] = [isHydrating(), isServerRender()]
  const source = (isRef(store) ? () => store.value : store) as StoreSource<AnyStore>
  const binding = new Binding(source, selector, hydrating || isServer)
  const writers = createWriters(source, untrack, binding.getStore)
  const state = customRef((track, trigger) => {
    binding.track = track
    binding.trigger = trigger
    return {
      get: (isServer ? binding.readOnServer : binding.read).bind(binding),
      set: selector ? refuseAssignment : createSetter(writers),
    }
  })
  if (hydrating) onMounted(binding.goLive.bind(binding))
  onScopeDispose(binding.end.bind(binding))
  return Object.assign({ state }, writers)
}

function createSetter(writers: unknown): (value: unknown) => void {
  const { setState } = writers as { setState: (update: unknown) => void }
  return (value) => setState(toUpdate(value))
}

function refuseAssignment(): never {
  throw new Error(
    'keelstate: a selection cannot be assigned to. Call setState, or bind useStore(focus(store, key)) with no selector.',
  )
}
