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

export const INDIRECT_WAY = 'a ref of the store, or a context in an inner scope'

export function bind({ store, selector, handle, context, way }: Source<Handle, Context>): Bound {
  const isIndirect = way === INDIRECT_WAY
  if (handle) return handle(selector)
  if (context && isIndirect) return effectScope().run(() => context.useSelector(selector))!
  if (context) return context.useSelector(selector)
  return useStore(isIndirect && !('getState' in store) ? toRef(store) : store, selector)
}
