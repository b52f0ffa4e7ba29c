import { placesOf, recordsOf, type Survey } from './places.ts'
import type { Merge } from './rebase.ts'

/** The ids such as 7 or `todo-7` that more records have in `state` than in `other`, as numbers. */
function surplusIds(state: Survey, other: Survey): Set<number> {
  return new Set(
    [...state]
      .filter(([id, places]) => recordsOf(places).length > recordsOf(placesOf(other, id)).length)
      .map(([id]) => Number(/^\D*(\d+)$/.exec(id as string)?.[1])),
  )
}

/** Unlike a total or a time, a counter moves by one for each id that it gives or takes back. */
function spans(ids: Set<number>, from: number, to: number): boolean {
  return from < to && ids.has(from) && ids.has(to - 1)
}

/**
 * True if ids are drawn from a counter, and `merged` has a record with an id that the other side
 * drew too, or that a later edit would.
 */
export function sharesIds([base, mine, theirs]: Survey[], merged: Survey, merge: Merge): boolean {
  const added = surplusIds(mine!, base!)
  const removed = surplusIds(base!, mine!)
  const theyAdded = surplusIds(theirs!, base!)
  const theyRemoved = surplusIds(base!, theirs!)
  /** A counter holds the next id, or the last one. */
  const hasDrawn = (before: number, after: number): boolean =>
    spans(added, before, after) || spans(added, before + 1, after + 1)
  const counters = merge.counters!.filter(
    ([before, after, target]) =>
      hasDrawn(before, after) ||
      spans(removed, after, before) ||
      spans(theyRemoved, target, before) ||
      // The edits may have deleted their record again.
      (after === before + 1 && (merge.hasCollided || spans(theyAdded, after, target))) ||
      // Deletions leave gaps in the ids, but on both sides the number is just past a new id.
      (added.has(after - 1) && theyAdded.has(target - 1)) ||
      // After a conflict, any number may be a counter.
      merge.followsConflict,
  )
  // The other writer may have deleted its record with that id, which a third tab still holds.
  merge.hasRedrawn ||= counters.some(
    ([before, after, target]) => hasDrawn(before, after) && target > before,
  )
  // The merge has the edits' value of a counter, or the other writer's if they left it alone.
  return [mine!, theirs!].some((side) => {
    const values = counters
      .filter(([before, after]) => (before === after) === (side === theirs))
      .flat()
      .sort((first, second) => first - second)
    return [...surplusIds(merged, side)].some(
      (id) => id >= values[0]! && id <= values[values.length - 1]!,
    )
  })
}
