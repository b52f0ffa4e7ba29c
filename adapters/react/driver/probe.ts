import type { View, Write } from 'keelstate/conformance'
import { useStore, type StoreContext } from 'keelstate/react'
import { createElement, useCallback, useMemo, type ReactElement } from 'react'
import { Framed } from './frames.ts'

type Handle = ((selector?: View['selector']) => [unknown, Write]) & {
  useSelector(selector?: View['selector']): unknown
  writeOnly(): Write
}
export type ReactView = View<Handle, StoreContext<View['store']>>

// A view is bound the same way for as long as it is mounted, so the hooks keep their order.
function useBinding({ store, selector, handle, context, way }: ReactView): [unknown, Write] {
  if (handle) return way ? [handle.useSelector(selector), handle.writeOnly()] : handle(selector)
  if (context) return [context.useSelector(selector), context.useInstance().setState]
  return [useStore(store, selector), store.setState]
}

export function show(view: ReactView): ReactElement {
  const { key, frame } = view
  return frame
    ? createElement(Framed<ReactView>, { key, frame, view, Probe })
    : createElement(Probe, { key, view })
}

function Probe({ view }: { view: ReactView }): ReactElement {
  const [value, write] = useBinding(view)
  // A ref is attached with the layout effects, about which React 18 warns on the server.
  const ref = useCallback((node: Element | null) => {
    if (node) view.mounted()
  }, [])
  if (view.awaits && !view.awaits.isResolved) throw view.awaits
  const { text, children } = view.render(value, write)
  // A provider often passes on the one element that it was given, which stays the same.
  const onlyChild = view.provide && children.length === 1 ? children[0] : undefined
  const kept = useMemo(() => onlyChild && [show(onlyChild)], [onlyChild])
  const probes = kept ?? children.map(show)
  const { context, store } = view.provide ?? {}
  return createElement(
    'div',
    { ref },
    createElement('p', null, text),
    view.input &&
      createElement('input', {
        value: value as string,
        onChange: (event) => write(event.target.value),
      }),
    context && store ? createElement(context.Provider, { store }, probes) : probes,
  )
}
