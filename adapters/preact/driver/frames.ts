import type { Frame } from 'keelstate/conformance'
import { h, type ComponentChildren, type FunctionComponent } from 'preact'
import type * as Compat from 'preact/compat'
import { useErrorBoundary, useState } from 'preact/hooks'

// compat patches Preact's options, so it is loaded late: the rules before it run on Preact alone.
let compat: typeof Compat | undefined

export async function loadCompat(): Promise<void> {
  compat ??= await import('preact/compat')
}

interface BoundaryProps {
  caught?: (retry: () => void) => void
  children?: ComponentChildren
}

export function ErrorBoundary({ caught, children }: BoundaryProps): ComponentChildren {
  const [error, retry] = useErrorBoundary((thrown) => {
    console.error(thrown)
    caught?.(retry)
  })
  return error ? null : children
}

interface Props<View> {
  frame: Frame
  view: View
  Probe: FunctionComponent<{ view: View }>
}

const lazyProbes = new WeakMap<Frame, unknown>()

export function Framed<View>({ frame, view, Probe }: Props<View>): ComponentChildren {
  const [, setLoaded] = useState(false)
  const probe = h(Probe, { view })
  if (frame.kind === 'errorBoundary') return h(ErrorBoundary, { caught: frame.caught }, probe)
  if (!compat) {
    void loadCompat().then(() => setLoaded(true))
    return null
  }
  if (frame.kind === 'portal') return compat.createPortal(probe, frame.target)
  if (frame.kind !== 'lazy') return h(compat.Suspense, { fallback: null }, probe)
  if (!lazyProbes.has(frame))
    lazyProbes.set(
      frame,
      compat.lazy(() => frame.loaded.then(() => ({ default: Probe }))),
    )
  return h(lazyProbes.get(frame) as typeof Probe, { view })
}
