import type { Frame } from 'keelstate/conformance'
import * as react from 'react'
import {
  Component,
  createElement,
  lazy,
  Suspense,
  type FunctionComponent,
  type ReactNode,
} from 'react'
import { createPortal } from 'react-dom'

/** From React 19.2. */
export const Activity: typeof react.Activity | undefined = Reflect.get(react, 'Activity')

interface BoundaryProps {
  caught(retry: () => void): void
  children?: ReactNode
}

// React logs what a boundary catches.
class ErrorBoundary extends Component<BoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false }

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true }
  }

  override componentDidCatch(): void {
    this.props.caught(() => this.setState({ hasFailed: false }))
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children
  }
}

interface Props<View> {
  frame: Frame
  view: View
  Probe: FunctionComponent<{ view: View }>
}

// A component that suspends before it has mounted keeps no state of its own.
const lazyProbes = new WeakMap<Frame, unknown>()

export function Framed<View>({ frame, view, Probe }: Props<View>): ReactNode {
  const probe = createElement(Probe, { view })
  switch (frame.kind) {
    case 'portal':
      return createPortal(probe, frame.target)
    case 'keepAlive':
      return createElement(Activity!, {
        mode: frame.isHidden ? 'hidden' : 'visible',
        children: probe,
      })
    case 'errorBoundary':
      return createElement(ErrorBoundary, { caught: frame.caught }, probe)
    case 'suspense':
      return createElement(Suspense, { fallback: null }, probe)
    case 'lazy':
      if (!lazyProbes.has(frame))
        lazyProbes.set(
          frame,
          lazy(() => frame.loaded.then(() => ({ default: Probe }))),
        )
      return createElement(lazyProbes.get(frame) as typeof Probe, { view })
  }
}
