// The state of every random program's stores, and the ways to change and select it.
import { exact } from 'keelstate'
import { show } from '../harness/expect.ts'

export interface State {
  a: number
  b: number
  rows: { id: number; count: number }[]
}

/** The stores agree on `a` and differ on `b`, so that a swap changes only some selections. */
export function firstState(store: number): State {
  return { a: 0, b: store * 10, rows: [0, 1].map((id) => ({ id, count: 0 })) }
}

/** No store ever has it. Applied to this, a write that was resolved too early gives another result. */
export const DECOY: State = { a: 50, b: 50, rows: [] }

function freeId({ rows }: State): number {
  let id = 0
  while (rows.some((row) => row.id === id)) id++
  return id
}

export type EditName =
  | 'a + 1'
  | 'a change everywhere'
  | 'b + 1'
  | 'a = 0'
  | 'an equal copy'
  | 'no change'
  | 'a new row'
  | 'one row less'
  | 'the rows reversed'
  | 'a row changed'

export const EDITS: Record<EditName, (state: State) => State> = {
  'a + 1': (state) => ({ ...state, a: state.a + 1 }),
  'a change everywhere': (state) =>
    EDITS['a row changed']({ ...state, a: state.a + 1, b: state.b + 1 }),
  'b + 1': (state) => ({ ...state, b: state.b + 1 }),
  'a = 0': (state) => ({ ...state, a: 0 }),
  'an equal copy': (state) => ({ ...state, rows: state.rows.map((row) => ({ ...row })) }),
  'no change': (state) => state,
  'a new row': (state) => ({ ...state, rows: [{ id: freeId(state), count: 0 }, ...state.rows] }),
  'one row less': (state) => ({ ...state, rows: state.rows.slice(1) }),
  'the rows reversed': (state) => ({ ...state, rows: state.rows.toReversed() }),
  'a row changed': (state) => ({
    ...state,
    rows: state.rows.map((row, index) => (index ? row : { ...row, count: row.count + 1 })),
  }),
}

export function reducer(state: unknown, { update }: { update: unknown }): unknown {
  return typeof update === 'function' ? update(state) : update
}

export const FAILING = 'a, and throws if that is 1' as const
const FAILURE = new Error('this selector fails')
const FAILED = 'an error'

type NamedSelector =
  | typeof FAILING
  | 'a'
  | 'b'
  | 'rows'
  | 'ids'
  | '{ isEven }'
  | 'a falsy value'
  | 'exact(rows)'

/** A number selects the row with that id, and throws if there is none. */
export type SelectorName = NamedSelector | number

const SELECTORS: Record<NamedSelector, (state: State) => unknown> = {
  a: (state) => state.a,
  [FAILING]: ({ a }) => {
    if (a === 1) throw FAILURE
    return a
  },
  b: (state) => state.b,
  rows: (state) => state.rows,
  ids: (state) => state.rows.map(({ id }) => id).join(),
  '{ isEven }': (state) => ({ isEven: state.a % 2 === 0 }),
  'a falsy value': (state) => [undefined, NaN, NaN, null, false][state.a % 5],
  'exact(rows)': exact((state) => state.rows),
}

export function selectorOf(name: SelectorName): (state: State) => unknown {
  if (typeof name === 'string') return SELECTORS[name]
  return (state) => state.rows.find(({ id }) => id === name)!.count
}

export function select(name: SelectorName | undefined, state: State): unknown {
  return name === undefined ? state : selectorOf(name)(state)
}

/** Gives a text in place of the error of the selector that fails. */
export function catching(read: () => unknown): unknown {
  try {
    return read()
  } catch (error) {
    if (error !== FAILURE) throw error
    return FAILED
  }
}

/** What a view shows. Its id comes first, so that a text on the page says whose it is. */
export function viewText(id: string, value: unknown): string {
  return `${id}: ${show(value)}`
}

export function idOf(text: string): string {
  return text.split(':')[0]!
}

/** Whether the view must hold the store's current object, and not an equal one. */
export function isExact(name: SelectorName | undefined): boolean {
  return name === undefined || name === 'exact(rows)'
}

/** A view at one moment. */
export interface Reading {
  store: number
  selector?: SelectorName | undefined
  state: State
}

/**
 * Whether a selection stayed the same over these moments. A framework may apply a new selector
 * later than a write that followed it, so every selector is tried on every state.
 */
export function isSteady(readings: Reading[]): boolean {
  const results = readings.flatMap(({ selector }) =>
    readings.map(({ state }) =>
      isExact(selector) ? select(selector, state) : show(catching(() => select(selector, state))),
    ),
  )
  return hasOneStore(readings) && new Set(results).size === 1 && results[0] !== show(FAILED)
}

export function hasOneStore(readings: Reading[]): boolean {
  return readings.every(({ store }) => store === readings[0]!.store)
}
