import type { View, Write } from 'keelstate/conformance'
import { useStore, type StoreContext } from 'keelstate/react'
import { createElement, useCallback, type ReactElement } from 'react'

type Handle = (selector?: View['selector']) => [unknown, Write]
export type ReactView = View<Handle, StoreContext<View['store']>>

// A view is bound the same way for as long as it is mounted, so the hooks keep their order.
function useBinding({ store, selector, handle, context }: ReactView): [unknown, Write] {
  if (handle) return handle(selector)
  if (context) return [context.useSelector(selector), context.useInstance().setState]
  return [useStore(store, selector), store.setState]
}

export function Probe({ view }: { view: ReactView }): ReactElement {
  const { text, children } = view.render(...useBinding(view))
  // A ref is attached with the layout effects, about which React 18 warns on the server.
  const ref = useCallback((node: Element | null) => {
    if (node) view.mounted()
  }, [])
  const probes = children.map((child) => createElement(Probe, { key: child.key, view: child }))
  const { context, store } = view.provide ?? {}
  return createElement(
    'div',
    { ref },
    createElement('p', null, text),
    context && store ? createElement(context.Provider, { store }, probes) : probes,
  )
}
