import { useSelector } from '@tanstack/svelte-store'
import { fromStore } from 'keelstate/svelte'
import { flushSync, mount, unmount } from 'svelte'
import { focusModel, keelstateModel, tanstackModel } from '../rows/models.ts'
import { directBindings, focusBindings, memoBindings, selectorBindings } from '../rows/readers.ts'
import { entrantsIn } from '../rows/trials.ts'
import type { Bindings } from '../rows/views.ts'
import List from './List.svelte'
import { memo, runeModel } from './state.svelte.ts'
import Tree from './Tree.svelte'

const entrant = entrantsIn<Bindings>({
  flush: flushSync,
  mount: (target, layout, bindings) => {
    const app = mount(layout === 'list' ? List : Tree, {
      target,
      props: { bindings, size: layout },
    })
    flushSync()
    return () => flushSync(() => void unmount(app))
  },
})

function getterOf<Value>(box: { readonly current: Value }): () => Value {
  return () => box.current
}

export const entrants = {
  keelstate: entrant(
    keelstateModel,
    selectorBindings((store, selector) => getterOf(fromStore(store, selector))),
  ),
  focus: entrant(
    focusModel,
    focusBindings((getStore) => getterOf(fromStore(getStore))),
  ),
  tanstack: entrant(
    tanstackModel,
    selectorBindings((store, selector) => getterOf(useSelector(store, selector))),
  ),
  withMemo: entrant(
    tanstackModel,
    memoBindings((store, selector) => getterOf(useSelector(store, selector)), memo),
  ),
  rune: entrant(runeModel, directBindings),
}
