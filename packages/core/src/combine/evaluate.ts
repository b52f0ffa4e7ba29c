import { describe } from '../errors.ts'
import { getInitialState, getServerState } from '../server/server-state.ts'
import type { Formula, Source } from './formula.ts'

/** Which of a store's states is asked for. Each has its own cache, as hydration reads two in turn. */
export type Moment = typeof CURRENT | typeof SERVER | typeof INITIAL
export const CURRENT = 0
export const SERVER = 1
export const INITIAL = 2

/** Stands in for a state whose computation threw. */
export class Failure {
  error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

/** A store that keeps throwing one error has not changed. */
export function isSame(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true
  return first instanceof Failure && second instanceof Failure && first.error === second.error
}

export interface Cell {
  formula: Formula
  originStates: unknown[]
  inputs: unknown[]
  /** The result, or a `Failure`. */
  outcome: unknown
  checkedInPass: number
  /** While the cell is being brought up to date, the next source to visit. Else `IDLE`. */
  cursor: number
  /** The cell to go on with when this one is up to date. */
  waiting: Cell | undefined
}

const IDLE = -1
const NOTHING = {}

// A write inside a batch, or to another library's store, may not have been announced yet, so every
// read asks the origins. Within one read, each cell asks once, however many paths lead to it.
let pass = 0
let isInPass = false

export function stateOf(store: Source, moment: Moment): unknown {
  try {
    if (moment === CURRENT) return store.getState()
    return moment === SERVER ? getServerState(store) : getInitialState(store)
  } catch (error) {
    return new Failure(error)
  }
}

/** Brings a formula up to date. */
export function evaluate(formula: Formula, moment: Moment): Pick<Cell, 'originStates' | 'outcome'> {
  const cell = cellOf(formula, moment)
  if (cell.cursor !== IDLE) return { ...cell, outcome: cycle() }
  const wasInPass = isInPass
  if (!wasInPass) pass++
  isInPass = true
  try {
    if (mayBeStale(cell, moment)) refresh(cell, moment)
  } finally {
    isInPass = wasInPass
  }
  return cell
}

function cycle(): Failure {
  return new Failure(new Error(describe('combine cycle')))
}

function cellOf(formula: Formula, moment: Moment): Cell {
  return (formula.cells[moment] ??= createCell(formula))
}

function createCell(formula: Formula): Cell {
  const { sources, origins } = formula
  const inputs = sources.map(() => NOTHING)
  return {
    formula,
    originStates: origins === sources ? inputs : origins.map(() => NOTHING),
    inputs,
    outcome: NOTHING,
    checkedInPass: 0,
    cursor: IDLE,
    waiting: undefined,
  }
}

function mayBeStale(cell: Cell, moment: Moment): boolean {
  if (cell.checkedInPass === pass || cell.cursor !== IDLE) return false
  cell.checkedInPass = pass
  const { originStates, inputs, formula } = cell
  // `recompute` is about to look at these very stores.
  if (originStates === inputs) return true
  let isStale = cell.outcome === NOTHING
  for (let index = 0; index < originStates.length; index++) {
    if (replace(originStates, index, stateOf(formula.origins[index]!, moment))) isStale = true
  }
  return isStale
}

/** Recomputes from the origins down. It is a loop, so that no chain is too long for the stack. */
function refresh(target: Cell, moment: Moment): void {
  let cell: Cell | undefined = target
  cell.cursor = 0
  while (cell) {
    const { upstream }: Formula = cell.formula
    if (cell.cursor < upstream.length) {
      const formula: Formula | undefined = upstream[cell.cursor++]
      const source: Cell | undefined = formula && cellOf(formula, moment)
      if (!source || !mayBeStale(source, moment)) continue
      source.waiting = cell
      source.cursor = 0
      cell = source
    } else {
      recompute(cell, moment)
      const waiting: Cell | undefined = cell.waiting
      cell.waiting = undefined
      cell.cursor = IDLE
      cell = waiting
    }
  }
}

function recompute(cell: Cell, moment: Moment): void {
  const { inputs, formula } = cell
  const { sources, upstream, compute, cells } = formula
  let hasChanged = cell.outcome === NOTHING
  let failure: Failure | undefined
  for (let index = 0; index < inputs.length; index++) {
    const source = sources[index]!
    const known = source._root ? undefined : upstream[index]?.cells[moment]
    const input = known?.cursor === IDLE ? known.outcome : stateOf(source, moment)
    if (replace(inputs, index, input)) hasChanged = true
    if (input instanceof Failure) failure ??= input
  }
  if (!hasChanged) return
  // A view that has hydrated must not get another object for the same data.
  const twin = cells.length > 1 ? findTwin(cell) : undefined
  // What `compute` reads or writes by itself is no part of this pass.
  isInPass = false
  try {
    cell.outcome = failure ?? (twin ? twin.outcome : compute(...inputs))
  } catch (error) {
    cell.outcome = new Failure(error)
  }
  isInPass = true
}

/** Finds another moment's evaluation of the same inputs. */
function findTwin({ formula, inputs }: Cell): Cell | undefined {
  return formula.cells.find(
    (other) =>
      other?.cursor === IDLE &&
      other.outcome !== NOTHING &&
      other.inputs.every((input, index) => Object.is(input, inputs[index])),
  )
}

/** Says whether the item was another. */
function replace(items: unknown[], index: number, item: unknown): boolean {
  if (isSame(items[index], item)) return false
  items[index] = item
  return true
}
