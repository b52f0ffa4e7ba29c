import { sharesIds } from './counters.ts'
import type { Names } from './names.ts'
import { containersOf, placesOf, recordsOf, survey, type Id, type Places } from './places.ts'
import type { Merge } from './rebase.ts'

/** One id's places in the base, the edits' state, the other writer's, and the defaults. */
type Sides = [old: Places, own: Places, other: Places, fixed: Places]

/**
 * A merge goes value by value, but one record may have a part in several: a dictionary, a list of
 * ids, two columns. A review follows each id through the whole state.
 */
export interface Review {
  /** False if a merged state has a record in a way that neither writer meant. */
  accepts: (state: unknown) => boolean
  /** True if this part of a state has an id that was wrong in the last merged state. */
  hasFault: (part: unknown) => boolean
}

/** `states` are in the order of `Sides`. */
export function startReview(states: unknown[], merge: Merge): Review {
  const { names } = merge
  const subjects = new Set<Id>()
  const surveys = states.map((state) => survey(state, names, subjects))
  // Which fields refer to a record is no part of its pattern, unless the record is missing.
  const patternOf = (places: Places): number =>
    names.of(
      (hasRecord(places) ? containersOf(places) : [...places.keys()]).map(String).sort().join(),
    )
  let faults = new Set<Id>()
  let patterns: Set<number> | undefined

  function isSound(id: Id, now: Places): boolean {
    const sides = surveys.map((each) => placesOf(each, id)) as Sides
    const [old, own, other] = sides
    if (isAmbiguous(sides, merge) || isLeftBehind(sides, names)) {
      if (isAlike(now, other, names) && isAlike(old, own, names)) return true
      merge.hasCollided ||= !isAlike(old, other, names) && !isAlike(own, other, names)
      return isAlike(now, own, names)
    }
    if (isPlainSum(sides, now) && !isDrawnTwice(id, sides, names)) return true
    // Edits that had not seen the stored data cannot have moved anything in it.
    if (merge.isLate && old.size === 0) return true
    if (now.size === 0) return own.size === 0 || other.size === 0
    // A new item that is no record may miss a list that has won whole.
    if (old.size === 0 && !sides.some(hasRecord)) return true
    // A deletion outlasts an earlier move, and a later edit brings its record back to every place.
    if (old.size > 0 && hasRecord(now) && (own.size === 0 || other.size === 0)) {
      return containersOf(now).length === containersOf(own).length
    }
    // Any other result has to be like what some id has had: one column, say, and not two or none.
    patterns ??= new Set(surveys.flatMap((each) => [...each.values()].map(patternOf)))
    return patterns.has(patternOf(now))
  }

  return {
    accepts(state) {
      const merged = survey(state, names, subjects)
      faults = new Set([...subjects].filter((id) => !isSound(id, placesOf(merged, id))))
      return faults.size === 0 && !sharesIds(surveys, merged, merge)
    },
    hasFault: (part) => [...survey(part, names, subjects).keys()].some((id) => faults.has(id)),
  }
}

function hasRecord(places: Places): boolean {
  return recordsOf(places).length > 0
}

function isAlike(first: Places, second: Places, names: Names): boolean {
  return (
    first.size === second.size &&
    [...first].every(
      ([place, record]) => second.has(place) && names.same(record, second.get(place)),
    )
  )
}

/** True if the id may name another record on each side, which no comparison tells from an edit. */
function isAmbiguous([old, own, , fixed]: Sides, merge: Merge): boolean | undefined {
  return hasRecord(old)
    ? merge.followsConflict && !hasRecord(fixed)
    : (merge.followsConflict || (merge.hasCollided && !merge.isLate)) && hasRecord(own)
}

/** True if the edits moved a record that the other writer changed in its old place. */
function isLeftBehind([old, own, other]: Sides, names: Names): boolean {
  return (
    recordsOf(own).length >= recordsOf(old).length &&
    [...other].some(
      ([place, record]) => old.get(place) && !own.has(place) && !names.same(record, old.get(place)),
    )
  )
}

/** True if no place was left by both writers, each change has been made, and no record has gone. */
function isPlainSum([old, own, other]: Sides, now: Places): boolean {
  return (
    (hasRecord(now) || !hasRecord(old)) &&
    [old, own, other]
      .flatMap(containersOf)
      .every((place) =>
        own.has(place) === other.has(place)
          ? own.has(place) || !old.has(place)
          : now.has(place) !== old.has(place),
      )
  )
}

/**
 * True if both gave one number to different records of one form, as "the highest id plus one" does.
 * Two tables may each have a first row.
 */
function isDrawnTwice(id: Id, [old, own, other]: Sides, names: Names): boolean | undefined {
  const [mine] = recordsOf(own)
  const [theirs] = recordsOf(other)
  return (
    +id > 1 &&
    !hasRecord(old) &&
    mine &&
    theirs &&
    !names.same(mine, theirs) &&
    names.same(Object.keys(mine), Object.keys(theirs))
  )
}
