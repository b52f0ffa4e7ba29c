// A merge goes value by value, but one record may have a part in several values: a dictionary, a
// list of ids, two columns. Each rule here looks at one id, across the whole of the three states.
import type { Versions } from '../types.ts'
import type { Names } from './names.ts'
import { hasRecord, holdersOf, recordsOf, type Id, type Trace } from './survey.ts'

/** One id, and where each state has it. */
export interface Story extends Versions<Trace> {
  id: Id
}

/** What the rules may know of the states beyond one id. */
export interface Facts {
  same: Names['same']
  /** A counter such as `nextId` has given the id to both writers. */
  isDrawnByBoth: (id: Id) => boolean
  /** A save that this tab has missed may have given the id to another record. */
  isStale: (id: Id) => boolean
  /** Some id is held by just these places, in one of the three states. */
  hasPrecedent: (trace: Trace) => boolean
  /** In one of the three states, this place names something that has no record. */
  namesOtherThings: (place: number) => boolean
}

/** The two writers disagree about the id, so the merge must have it as the later write has it. */
type Dispute = (story: Story, facts: Facts) => boolean

/** The merge has the id in a way that neither writer meant. */
type Fault = (
  story: Story,
  merged: Trace,
  facts: Facts & { willBeDrawn: (id: Id) => boolean },
) => boolean

/** Each put it into a different list, and it would end in both. */
const isMovedByBoth: Dispute = ({ base, mine, theirs }) =>
  onlyIn(base, mine).some((place) => !theirs.has(place)) &&
  onlyIn(mine, base).some((place) => !theirs.has(place)) &&
  onlyIn(theirs, base).some((place) => !mine.has(place))

/** Adding an equal number or string to a list is no move, unless it left another list too. */
const isMovedAndDeleted: Dispute = ({ id, base, mine, theirs }) => {
  const hasMoved = (side: Trace): boolean =>
    onlyIn(base, side).length > 0 && onlyIn(side, base).length > 0
  const isRowWithNoId = typeof id === 'number'
  const hasDeleted = (side: Trace): boolean =>
    hasRecord(base) ? !hasRecord(side) : isRowWithNoId && side.size === 0
  return (hasMoved(mine) && hasDeleted(theirs)) || (hasMoved(theirs) && hasDeleted(mine))
}

/** The edited record would stay behind, beside the one that moved. */
const isMovedAndEdited: Dispute = ({ base, mine, theirs }, facts) => {
  const leavesBehind = (mover: Trace, editor: Trace): boolean =>
    recordsOf(mover).length >= recordsOf(base).length &&
    editedIn(base, editor, facts).some((place) => !mover.has(place))
  return leavesBehind(mine, theirs) || leavesBehind(theirs, mine)
}

/** Each added a record of its own under the id, in one place. */
export const isAddedByBoth: Dispute = ({ base, mine, theirs }, facts) =>
  editedIn(mine, theirs, facts).some((place) => !base.has(place))

/**
 * Each drew the id for a record of its own, in different places. With no counter, as with "the
 * highest id plus one", the records have one form. Two tables may each have a row 0 or 1.
 */
const isNumberedByBoth: Dispute = ({ id, base, mine, theirs }, { same, isDrawnByBoth }) => {
  const [[own], [other]] = [recordsOf(mine), recordsOf(theirs)]
  if (hasRecord(base) || !own || !other || same(own, other)) return false
  return isDrawnByBoth(id) || (Number(id) > 1 && same(Object.keys(own), Object.keys(other)))
}

/** What looks like an edit of the record may be another record that has been given its id. */
const isTouchedWithStaleId: Dispute = ({ id, base, mine, theirs }, facts) =>
  facts.isStale(id) &&
  [base, mine].some(hasRecord) &&
  [mine, theirs].every((side) => !isAlike(base, side, facts))

export const DISPUTES: Dispute[] = [
  isMovedByBoth,
  isMovedAndDeleted,
  isMovedAndEdited,
  isAddedByBoth,
  isNumberedByBoth,
  isTouchedWithStaleId,
]

/** A key, or a field such as `parentId`, names a record that was deleted or has been displaced. */
const namesMissingRecord: Fault = ({ base, mine, theirs }, merged, { namesOtherThings }) =>
  [base, mine, theirs].some(hasRecord) &&
  !hasRecord(merged) &&
  [...merged].some(([place, occurrence]) => occurrence !== 'item' && !namesOtherThings(place))

/**
 * A list has been won whole, so only part of a writer's change to the id is left: a record is
 * missing from its list of ids, or an id is in two lists, in none, or has lost its record.
 */
const isHalfMerged: Fault = ({ base, mine, theirs }, merged, { hasPrecedent }) => {
  const isNewItem = base.size === 0 && !hasRecord(mine) && !hasRecord(theirs)
  const isAsMeant = (place: number): boolean =>
    merged.has(place) === (mine.has(place) === base.has(place) ? theirs : mine).has(place)
  const isWhole = [base, mine, theirs].flatMap(holdersOf).every(isAsMeant)
  return !isNewItem && !isWhole && !isLike(merged, mine) && !hasPrecedent(merged)
}

/** A later edit has brought a deleted record back, but not to all of its lists. */
const isHalfRestored: Fault = ({ base, mine, theirs }, merged) =>
  hasRecord(base) && !hasRecord(theirs) && hasRecord(merged) && !isLike(merged, mine)

/** The id may name two records, and the merge has some of each. */
const mixesStaleRecords: Fault = ({ id, mine, theirs }, merged, facts) =>
  facts.isStale(id) &&
  hasRecord(merged) &&
  ![mine, theirs].some((side) => follows(merged, side, facts))

/** A counter has ended behind a record, and would give that record's id out again. */
const isAheadOfCounter: Fault = ({ id }, merged, { willBeDrawn }) =>
  willBeDrawn(id) && hasRecord(merged)

export const FAULTS: Fault[] = [
  namesMissingRecord,
  isHalfMerged,
  isHalfRestored,
  mixesStaleRecords,
  isAheadOfCounter,
]

/** The places that hold the id in `trace`, and not in `other`. */
function onlyIn(trace: Trace, other: Trace): number[] {
  return holdersOf(trace).filter((place) => !other.has(place))
}

/** The places where both have a record, and the two differ. */
function editedIn(before: Trace, after: Trace, { same }: Facts): number[] {
  return [...before.keys()].filter((place) => {
    const records = [before.get(place), after.get(place)]
    return records.every((record) => typeof record === 'object') && !same(records[0], records[1])
  })
}

/** True if the same places hold the id. */
function isLike(first: Trace, second: Trace): boolean {
  return onlyIn(first, second).length === 0 && onlyIn(second, first).length === 0
}

/** True if `trace` has nothing that `model` lacks, and lacks at most some references. */
export function follows(trace: Trace, model: Trace, { same }: Facts): boolean {
  return isLike(trace, model) && [...trace].every(([place, own]) => same(own, model.get(place)))
}

export function isAlike(first: Trace, second: Trace, facts: Facts): boolean {
  return first.size === second.size && follows(first, second, facts)
}
