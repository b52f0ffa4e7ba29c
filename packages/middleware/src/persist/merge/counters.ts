import type { Versions } from '../types.ts'
import { recordsOf, traceOf, type Id, type Survey } from './survey.ts'

/** A number from which ids are drawn, such as `nextId`, and that the other writer has changed. */
export interface Counter extends Versions<number> {
  place: number
  /** What to add for the next id: 1 if the counter holds the last one, and else 0. */
  offset: number
}

/** Unlike a total or a time, a counter moves by one for each id that it gives or takes back. */
export function findCounters(surveys: Versions<Survey>, mayHaveStaleIds: boolean): Counter[] {
  const own = changedIds(surveys.base, surveys.mine)
  const other = changedIds(surveys.base, surveys.theirs)
  return [...surveys.base.numbers].flatMap(([place, base]) => {
    const mine = surveys.mine.numbers.get(place)
    const theirs = surveys.theirs.numbers.get(place)
    if (mine === undefined || theirs === undefined || theirs === base) return []
    const offset = [0, 1].find(
      (each) =>
        own.isInStep(base, mine, each) || (mine >= base && other.isInStep(base, theirs, each)),
    )
    // Deletions leave gaps in the ids, and the edits may have deleted their one record again.
    const hasGaps = other.endsBefore(theirs) && (own.endsBefore(mine) || mine === base + 1)
    // A conflict may have taken away the records that would tell.
    const isCounter = offset !== undefined || hasGaps || mayHaveStaleIds
    return isCounter ? [{ base, mine, theirs, place, offset: offset ?? 0 }] : []
  })
}

/** Tells the ids that the counters give out between two of their values. */
export function idsBetween(
  counters: Counter[],
  from: (counter: Counter) => number,
  to: (counter: Counter) => number,
): (id: Id) => boolean {
  let [first, end] = [Infinity, -Infinity]
  for (const counter of counters.filter((each) => from(each) < to(each))) {
    first = Math.min(first, from(counter) + counter.offset)
    end = Math.max(end, to(counter) + counter.offset)
  }
  return (id) => first < end && numberIn(id) >= first && numberIn(id) < end
}

/** The number in an id such as 7 or `todo-7`. */
function numberIn(id: Id): number {
  return typeof id === 'string' ? Number(/^\D*(\d+)$/.exec(id)?.[1]) : NaN
}

/** Tests a number against the ids of the records that one writer has added and removed. */
function changedIds(before: Survey, after: Survey) {
  const count = (state: Survey, id: Id): number => recordsOf(traceOf(state, id)).length
  const surplus = (state: Survey, other: Survey): Set<number> =>
    new Set(
      [...state.traces.keys()].filter((id) => count(state, id) > count(other, id)).map(numberIn),
    )
  const [added, removed] = [surplus(after, before), surplus(before, after)]
  return {
    endsBefore: (value: number): boolean => added.has(value - 1),
    isInStep: (from: number, to: number, offset: number): boolean =>
      from < to
        ? added.has(from + offset) && added.has(to - 1 + offset)
        : to < from && removed.has(to + offset) && removed.has(from - 1 + offset),
  }
}
