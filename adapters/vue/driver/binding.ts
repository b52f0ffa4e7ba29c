import type { Source, View, Write } from 'keelstate/conformance'
import { useStore, type StoreContext } from 'keelstate/vue'
import { effectScope, toRef, type Ref } from 'vue'

export interface Bound {
  state: Ref<unknown>
  setState: Write
  dispatch?: Write
}

export type Handle = (selector?: View['selector']) => Bound
export type Context = StoreContext<View['store']>

export function bind({ store, selector, handle, context, way }: Source<Handle, Context>): Bound {
  if (handle) return handle(selector)
  if (context && way) return effectScope().run(() => context.useSelector(selector))!
  if (context) return context.useSelector(selector)
  return useStore(way && !('getState' in store) ? toRef(store) : store, selector)
}
