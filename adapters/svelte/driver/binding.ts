import type { Source, View, Write } from 'keelstate/conformance'
import { fromStore, type StoreContext } from 'keelstate/svelte'
import { untrack } from 'svelte'
import type { Writable } from 'svelte/store'

export interface Bound extends Writable<unknown> {
  current: unknown
  setState: Write
  dispatch?: Write
}

export type Handle = Bound & ((selector?: View['selector']) => Bound)
export type Context = StoreContext<View['store']>

export function bind({ store, selector, handle, context, way }: Source<Handle, Context>): Bound {
  // The result of `create` is a Svelte store itself.
  if (handle) return way && !selector ? handle : handle(selector)
  return (context ? context.useSelector(selector) : fromStore(store, selector)) as Bound
}

/** Binds a component's `view` prop. */
export function bindView(getView: () => View<Handle, Context>): [Bound, Write] {
  const first = untrack(getView)
  const selector = first.selector && ((state: unknown) => getView().selector!(state))
  const bound = bind(first.isFixed ? first : { ...first, store: () => getView().store, selector })
  return [bound, (first.handle && bound.dispatch) ?? bound.setState]
}
