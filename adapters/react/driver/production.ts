// React's production build has no `act`, and Testing Library cannot do without it.
import { createElement, startTransition, useEffect, type ReactNode } from 'react'
import { createRoot, hydrateRoot, type Root } from 'react-dom/client'

export interface Rendered {
  rerender(element: ReactNode): void
  unmount(): void
}

export function render(
  element: ReactNode,
  { container, hydrate }: { container: HTMLElement; hydrate: boolean },
): Rendered {
  const root = hydrate ? hydrateRoot(container, element) : createRoot(container)
  if (!hydrate) root.render(element)
  return { rerender: (next) => root.render(next), unmount: () => root.unmount() }
}

/** An effect can start a render whose effect starts another. */
const ROUNDS = 3

let lastInLine: Root | undefined

function Done({ resolve }: { resolve: () => void }): null {
  useEffect(resolve)
  return null
}

/** A transition is rendered after all other work, so its effect tells that React is idle. */
export async function act(work: () => unknown): Promise<void> {
  work()
  const root = (lastInLine ??= createRoot(document.createElement('div')))
  for (let round = 0; round < ROUNDS; round++) {
    await new Promise<void>((resolve) =>
      startTransition(() => root.render(createElement(Done, { resolve }))),
    )
  }
}
