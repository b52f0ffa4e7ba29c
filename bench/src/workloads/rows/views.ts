// What the components of all six frameworks share.

export interface Row {
  id: number
  label: string
}

export interface Fields {
  count: number
  /** 0 or 1. At 1, each row of the tree is given its neighbour's id. */
  flip: number
  /** The ids that the keyed list shows. */
  order: number[]
}

export interface State extends Fields {
  /** A row's id is its index. */
  rows: Row[]
}

/** How a React or Preact component reads one library. */
export interface Hooks {
  useField: <Key extends keyof Fields>(key: Key) => Fields[Key]
  useRow: (id: number) => Row
}

/** How a component of the other four reads one library. `id` reads the component's prop. */
export interface Bindings {
  field: <Key extends keyof Fields>(key: Key) => () => Fields[Key]
  row: (id: () => number) => () => Row
}

/** A counter above a tree of this many rows, or one flat list that is keyed by id. */
export type Layout = number | 'list'

export interface Range {
  start: number
  length: number
}

const FAN_OUT = 10

/** The children of one node of the tree. A range of length 1 is a row. */
export function split(start: number, length: number): Range[] {
  const step = Math.ceil(length / FAN_OUT)
  return Array.from({ length: Math.ceil(length / step) }, (_, index) => ({
    start: start + index * step,
    length: Math.min(step, length - index * step),
  }))
}

export function idAt(position: number, flip: number): number {
  return position ^ flip
}

export const renders = { count: 0 }

/** Templates pass their text through this, which counts their renders. */
export function show(text: string | number): string | number {
  renders.count++
  return text
}
