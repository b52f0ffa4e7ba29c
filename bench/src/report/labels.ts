export const ENTRANTS: Record<string, string> = {
  keelstate: 'keelstate, selectors',
  focus: 'keelstate, focus',
  focusedWrites: 'keelstate, focus, focused writes',
  zustand: 'zustand',
  tanstack: 'TanStack Store',
  xstate: '@xstate/store',
  redux: 'react-redux',
  nanostores: 'nanostores, an atom per row',
  none: 'no store',
}

export const METRICS: Record<string, string> = {
  increment: 'Unrelated write',
  replaceRow: 'One-row write',
  mount: 'Mount',
  unmount: 'Unmount',
  heap: 'Heap per row',
}

export function isOurs(entrant: string): boolean {
  return ['keelstate', 'focus', 'focusedWrites'].includes(entrant)
}
