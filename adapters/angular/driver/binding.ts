import type { Signal } from '@angular/core'
import { connectStore, type ConnectOptions, type StoreContext } from 'keelstate/angular'
import type { Source, View, Write } from 'keelstate/conformance'

export interface Bound {
  state: Signal<unknown>
  setState: Write
  dispatch?: Write
  destroy(): void
}

export type Handle = (selector: View['selector'], options?: ConnectOptions) => Bound
export type Context = StoreContext<View['store']>

export function bind(
  { store, selector, handle, context }: Source<Handle, Context>,
  options?: ConnectOptions,
): Bound {
  if (handle) return handle(selector, options)
  return context
    ? context.injectSelector(selector, options)
    : connectStore(store, selector, options)
}
