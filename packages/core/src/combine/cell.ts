import { describe } from '../errors.ts'
import { getInitialState, getServerState } from '../server/server-state.ts'
import type { ReadableStore } from '../types.ts'
import type { Line } from './audience.ts'
import type { Formula } from './formula.ts'

/** Which of a store's states is asked for. Each has its own cells, as hydration reads two in turn. */
export type Moment = typeof CURRENT | typeof SERVER | typeof INITIAL
export const CURRENT = 0
export const SERVER = 1
export const INITIAL = 2

const NOTHING = {}
const IDLE = -1

/** Counts the changes that origins were found to have. */
let clock = 0
// A write inside a batch, or to another library's store, may not have been announced yet, so every
// read asks the origins. An origin may be made of combined stores too, and is asked once per pass.
let pass = 0
let isAsking = false

export function cellOf(formula: Formula, moment: Moment): Cell {
  return (formula.cells[moment] ??= new Cell(formula, moment))
}

/** A formula's last evaluation for one moment. */
export class Cell {
  formula: Formula
  moment: Moment
  store: ReadableStore<unknown> | undefined
  compute: Formula['compute']
  origins: Cell[]
  /** Found on the first visit. To find them here would recurse down the whole chain. */
  sources: Cell[] | undefined
  inputs: unknown[]
  /** The state, or what was thrown in its place. */
  outcome: unknown = NOTHING
  hasFailed = false
  /** The clock when an origin was found changed, or another cell was brought up to date. */
  time = -1
  askedInPass = 0
  /** While the cell is being brought up to date, the next source to visit. */
  cursor: number = IDLE
  /** The cell to go on with afterwards. */
  waiting: Cell | undefined
  hasTwins = false
  /** An origin has one while anybody listens. */
  line: Line | undefined

  constructor(formula: Formula, moment: Moment) {
    this.formula = formula
    this.moment = moment
    this.store = formula.store
    this.compute = formula.compute
    this.origins = formula.store ? [this] : formula.origins.map((origin) => cellOf(origin, moment))
    this.inputs = formula.sources.map(() => NOTHING)
    for (const twin of formula.cells) if (twin) twin.hasTwins = this.hasTwins = true
  }

  read(): unknown {
    this.update()
    if (this.cursor !== IDLE) throw new Error(describe('combine cycle'))
    if (this.hasFailed) throw this.outcome
    return this.outcome
  }

  update(): void {
    const { origins } = this
    let hasChanged = this.time < 0
    if (!isAsking) pass++
    for (let index = 0; index < origins.length; index++) {
      const origin = origins[index]!
      if (origin.askedInPass !== pass) ask(origin)
      if (origin.time > this.time) hasChanged = true
    }
    if (hasChanged && !this.store && this.cursor === IDLE) refresh(this)
  }
}

function ask(origin: Cell): void {
  const { moment } = origin
  const store = origin.store!
  let outcome: unknown
  let hasFailed = false
  const wasAsking = isAsking
  isAsking = true
  origin.askedInPass = pass
  try {
    if (moment === CURRENT) outcome = store.getState()
    else outcome = moment === SERVER ? getServerState(store) : getInitialState(store)
  } catch (error) {
    outcome = error
    hasFailed = true
  }
  isAsking = wasAsking
  if (Object.is(outcome, origin.outcome)) return
  origin.outcome = outcome
  origin.hasFailed = hasFailed
  origin.time = ++clock
}

function isStale({ origins, time, cursor }: Cell): boolean {
  if (cursor !== IDLE) return false
  for (let index = 0; index < origins.length; index++) if (origins[index]!.time > time) return true
  return time < 0
}

/** Recomputes from the origins down. It is a loop, so that no chain is too long for the stack. */
function refresh(target: Cell): void {
  const now = clock
  // What a `compute` reads or writes by itself is no part of this pass.
  const wasAsking = isAsking
  isAsking = false
  let cell: Cell | undefined = target
  cell.cursor = 0
  while (cell) {
    const sources: Cell[] = cell.sources ?? findSources(cell)
    if (cell.cursor < sources.length) {
      const source: Cell = sources[cell.cursor++]!
      if (!isStale(source)) continue
      source.waiting = cell
      source.cursor = 0
      cell = source
    } else {
      recompute(cell, sources)
      const waiting: Cell | undefined = cell.waiting
      cell.time = now
      cell.cursor = IDLE
      cell.waiting = undefined
      cell = waiting
    }
  }
  isAsking = wasAsking
}

function findSources(cell: Cell): Cell[] {
  return (cell.sources = cell.formula.sources.map((source) => cellOf(source, cell.moment)))
}

function recompute(cell: Cell, sources: Cell[]): void {
  const { inputs, compute } = cell
  let hasChanged = cell.time < 0
  let known: Pick<Cell, 'outcome' | 'hasFailed'> | undefined
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index]!.cursor === IDLE ? sources[index]! : cycle()
    if (source.hasFailed) known ??= source
    if (Object.is(source.outcome, inputs[index])) continue
    inputs[index] = source.outcome
    hasChanged = true
  }
  if (!hasChanged) return
  if (cell.hasTwins) known ??= findTwin(cell)
  cell.hasFailed = !!known?.hasFailed
  try {
    cell.outcome = known ? known.outcome : call(compute!, inputs)
  } catch (error) {
    cell.outcome = error
    cell.hasFailed = true
  }
}

/** Engines inline a plain call, and not one with a spread. */
function call(compute: NonNullable<Formula['compute']>, inputs: unknown[]): unknown {
  if (inputs.length === 1) return compute(inputs[0])
  return inputs.length === 2 ? compute(inputs[0], inputs[1]) : compute(...inputs)
}

function cycle(): Pick<Cell, 'outcome' | 'hasFailed'> {
  return { outcome: new Error(describe('combine cycle')), hasFailed: true }
}

/** Another moment's evaluation of the same inputs: a hydrated view must not get a second object. */
function findTwin({ formula, inputs }: Cell): Cell | undefined {
  return formula.cells.find(
    (other) =>
      other?.cursor === IDLE &&
      other.time >= 0 &&
      other.inputs.every((input, index) => Object.is(input, inputs[index])),
  )
}
