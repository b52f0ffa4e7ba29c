import { isPlainObject, kindOf } from 'keelstate/plugin'
import { isPrimitive } from '../values.ts'
import {
  arrange,
  hasMoved,
  includesInOrder,
  isFixed,
  isMergeable,
  withReplacements,
  type Lists,
} from './lists.ts'
import { fromEntries, hasId, isList, type Entries, type Names } from './names.ts'

/** One merge: what it needs, and what it has found. */
export interface Merge {
  names: Names
  /**
   * The data under the edit arrived late, so the edit's writer saw only defaults, which must not
   * push that data out. Otherwise another tab changed the same data, and the edit is the later
   * write.
   */
  isLate?: boolean
  /** A conflict has been settled since the two sides parted, so an id may name two records. */
  followsConflict?: boolean
  /** Both sides have their own record under one id or key, and the edit's has won. */
  hasCollided?: boolean
  /** The edits drew an id that the other side has drawn too, and perhaps deleted. */
  hasRedrawn?: boolean
  /** The numbers that both sides raised or one lowered, each of which may be a counter of ids. */
  counters?: [before: number, after: number, target: number][]
}

/**
 * Makes the edit that turned `before` into `after` on `target` instead. It works from the two
 * states, because running an updater or a reducer again would repeat its side effects.
 */
export function rebase(before: unknown, after: unknown, target: unknown, merge: Merge): unknown {
  const { names, isLate } = merge
  if (typeof before === 'number' && typeof after === 'number' && typeof target === 'number') {
    if (Math.min(after, target) !== before) merge.counters?.push([before, after, target])
  }
  if (names.same(before, after)) return target
  if (names.same(before, target) || names.same(after, target)) return after
  const kind = kindOf(after)
  if (!kind || kind === 'date') return after
  // The first addition to a collection that has no default must not drop the stored items.
  if (isLate && kind !== 'object') before ??= fromEntries(new Map(), after)
  if (kindOf(before) !== kind || kindOf(target) !== kind || names.isCycle(after)) return after

  if (isList(after)) {
    const lists = [before, after, target].map((list) => [...(list as unknown[])]) as Lists
    const isKeys = kind === 'set' && lists.every((list) => list.every(isPrimitive))
    const items = rebaseList(lists, isKeys, merge)
    return items ? fromEntries(items, target) : after
  }
  // Fields never cross from one record to another. A default is no record of its own: it stood in
  // for the stored one, even if its id was made up at start-up.
  if (!names.sameId(before, after) || (!isLate && !names.sameId(before, target))) return after
  const [old, mine, theirs] = [before, after, target].map(names.entriesOf)
  return fromEntries(rebaseEntries(old!, mine!, theirs!, merge), target)
}

function rebaseEntries(before: Entries, after: Entries, target: Entries, merge: Merge): Entries {
  const result = new Map(target)
  for (const key of before.keys()) if (!after.has(key)) result.delete(key)
  for (const [key, value] of after) {
    if (!target.has(key)) {
      if (!before.has(key) || !merge.names.same(before.get(key), value)) result.set(key, value)
    } else if (before.has(key))
      result.set(key, rebase(before.get(key), value, target.get(key), merge))
    else result.set(key, joinAdditions(value, target.get(key), merge))
  }
  return result
}

/** The value under a key that both sides added. */
function joinAdditions(mine: unknown, theirs: unknown, merge: Merge): unknown {
  if (!isPlainObject(mine) || !isPlainObject(theirs)) return rebase(undefined, mine, theirs, merge)
  // Under a key that has no default, the edit's fields are additions to the stored ones.
  if (merge.isLate && !hasId(mine) && !hasId(theirs)) return rebase({}, mine, theirs, merge)
  if (!merge.names.same(mine, theirs)) merge.hasCollided = true
  return mine
}

/** Merges item by item, or gives nothing if the edit's list is to win whole. */
function rebaseList(lists: Lists, isKeys: boolean, merge: Merge): Entries | undefined {
  const { names, isLate } = merge
  const [before, after, target] = lists
  const areRows = lists.every((list) => list.every(hasId))
  if (!isKeys && !areRows && (isLate ? isFixed(lists, names) : !isMergeable(lists, names))) {
    return undefined
  }
  const old = names.entriesOf(before)!
  const mine = names.entriesOf(after)!
  const theirs = names.entriesOf(isLate && !areRows ? withReplacements(lists, names) : target)!
  const items = rebaseEntries(old, mine, theirs, merge)
  // With no ids, an edited item is a new one, whose place only the edit's own list shows.
  const isMyOrder =
    !isLate &&
    (hasMoved(old, mine) ||
      (!areRows &&
        !includesInOrder(after, before, names) &&
        includesInOrder(target, before, names)))
  return isMyOrder ? arrange(items, mine, theirs) : arrange(items, theirs, mine)
}
