import { useSelector } from '@tanstack/vue-store'
import { useStore } from 'keelstate/vue'
import { createPinia, defineStore } from 'pinia'
import { computed, createApp, nextTick } from 'vue'
import { focusModel, keelstateModel, mutatingWrites, tanstackModel } from '../rows/models.ts'
import { directBindings, focusBindings, memoBindings, selectorBindings } from '../rows/readers.ts'
import { entrantsIn } from '../rows/trials.ts'
import type { Bindings, State } from '../rows/views.ts'
import List from './List.vue'
import Tree from './Tree.vue'

const entrant = entrantsIn<Bindings>({
  // Vue has no synchronous flush. It renders in the next microtask.
  flush: (write) => {
    write()
    return nextTick()
  },
  mount: (container, layout, bindings) => {
    const app =
      layout === 'list'
        ? createApp(List, { bindings })
        : createApp(Tree, { bindings, size: layout })
    app.mount(container)
    return () => app.unmount()
  },
})

function getterOf<Value>(ref: { readonly value: Value }): () => Value {
  return () => ref.value
}

function piniaModel(initial: State) {
  const store = defineStore('table', { state: () => initial })(createPinia())
  return { store, ...mutatingWrites((change) => change(store)) }
}

export const entrants = {
  keelstate: entrant(
    keelstateModel,
    selectorBindings((store, selector) => getterOf(useStore(store, selector).state)),
  ),
  focus: entrant(
    focusModel,
    focusBindings((getStore) => getterOf(useStore(getStore).state)),
  ),
  tanstack: entrant(
    tanstackModel,
    selectorBindings((store, selector) => getterOf(useSelector(store, selector))),
  ),
  withMemo: entrant(
    tanstackModel,
    memoBindings(
      (store, selector) => getterOf(useSelector(store, selector)),
      (compute) => getterOf(computed(compute)),
    ),
  ),
  pinia: entrant(piniaModel, directBindings),
}
