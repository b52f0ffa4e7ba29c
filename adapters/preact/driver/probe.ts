import type { View, Write } from 'keelstate/conformance'
import { useStore, type StoreContext } from 'keelstate/preact'
import { h, type ComponentChildren } from 'preact'
import { useLayoutEffect, useMemo } from 'preact/hooks'
import { withAddOn } from './add-on.ts'
import { Framed } from './frames.ts'

type Handle = ((selector?: View['selector']) => [unknown, Write]) & {
  useSelector(selector?: View['selector']): unknown
  writeOnly(): Write
}
export type PreactView = View<Handle, StoreContext<View['store']>>

// A view is bound the same way for as long as it is mounted, so the hooks keep their order.
function useBinding({ store, selector, handle, context, way }: PreactView): [unknown, Write] {
  if (handle) return way ? [handle.useSelector(selector), handle.writeOnly()] : handle(selector)
  if (context) return [context.useSelector(selector), context.useInstance().setState]
  return [useStore(store, selector), store.setState]
}

export function show(view: PreactView): ComponentChildren {
  const { key, frame } = view
  return frame ? h(Framed<PreactView>, { key, frame, view, Probe }) : h(Probe, { key, view })
}

function Probe({ view }: { view: PreactView }): ComponentChildren {
  const [value, write] = view.way ? useBinding(view) : withAddOn(() => useBinding(view))
  useLayoutEffect(() => view.mounted(), [])
  if (view.awaits && !view.awaits.isResolved) throw view.awaits
  const { text, children } = view.render(value, write)
  // A provider often passes on the one element that it was given, which stays the same.
  const onlyChild = view.provide && children.length === 1 ? children[0] : undefined
  const kept = useMemo(() => onlyChild && [show(onlyChild)], [onlyChild])
  const probes = kept ?? children.map(show)
  const { context, store } = view.provide ?? {}
  const onInput = (event: Event): void => write((event.target as HTMLInputElement).value)
  return h(
    'div',
    null,
    h('p', null, text),
    view.input && h('input', { value: value as string, onInput }),
    context && store ? h(context.Provider, { store }, probes) : probes,
  )
}
