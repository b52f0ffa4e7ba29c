import type { View, Write } from 'keelstate/conformance'
import { useStore, type StoreContext } from 'keelstate/preact'
import { h, type ComponentChildren } from 'preact'
import { useLayoutEffect } from 'preact/hooks'

type Handle = (selector?: View['selector']) => [unknown, Write]
export type PreactView = View<Handle, StoreContext<View['store']>>

// A view is bound the same way for as long as it is mounted, so the hooks keep their order.
function useBinding({ store, selector, handle, context }: PreactView): [unknown, Write] {
  if (handle) return handle(selector)
  if (context) return [context.useSelector(selector), context.useInstance().setState]
  return [useStore(store, selector), store.setState]
}

export function Probe({ view }: { view: PreactView }): ComponentChildren {
  const { text, children } = view.render(...useBinding(view))
  useLayoutEffect(() => view.mounted(), [])
  const probes = children.map((child) => h(Probe, { key: child.key, view: child }))
  const { context, store } = view.provide ?? {}
  return h(
    'div',
    null,
    h('p', null, text),
    context && store ? h(context.Provider, { store }, probes) : probes,
  )
}
