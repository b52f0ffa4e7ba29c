const ENTRANTS: Record<string, string> = {
  byId: '`byId`',
  index: 'By index',
  tanstack: 'TanStack Store',
  xstate: '@xstate/store',
  redux: 'react-redux',
  signals: 'Preact Signals',
  pinia: 'Pinia',
  rune: '`$state`',
  ngrx: 'NgRx SignalStore',
  listener: 'A listener per row',
  withMemo: 'The same, with a memo',
  solidStore: "Solid's store",
  persist: '`persist`',
  persistJson: '`persistJson`',
  validate: '`validate`',
  zod: 'A bare zod parse',
}

const ROW_ENTRANTS: Record<string, string> = {
  keelstate: 'keelstate, selectors',
  focus: 'keelstate, focus',
  rootWrites: 'keelstate, focus, root writes',
  objects: 'keelstate, object selectors',
  useShallow: 'zustand, `useShallow`',
  nanostores: 'nanostores, an atom per row',
}

export const METRICS: Record<string, string> = {
  increment: 'Unrelated write',
  replaceRow: 'One-row write',
  mount: 'Mount',
  unmount: 'Unmount',
  flip: 'New props',
  sort: 'Sort',
  filter: 'Filter',
  append: 'Append',
  heap: 'Heap per row',
}

export function labelOfEntrant(entrant: string): string {
  return ENTRANTS[entrant] ?? entrant
}

/** In the cases that render rows, where one library may take part in several ways. */
export function labelOfRowEntrant(entrant: string): string {
  return ROW_ENTRANTS[entrant] ?? labelOfEntrant(entrant)
}
