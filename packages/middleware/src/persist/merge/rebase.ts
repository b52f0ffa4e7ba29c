import { isEqual, isPlainObject, kindOf } from 'keelstate/plugin'
import type { Versions } from '../types.ts'
import { isPrimitive } from '../values.ts'
import {
  arrange,
  includesInOrder,
  isMergeable,
  isReordered,
  isTuple,
  withReplacements,
} from './lists.ts'
import { dropsChange } from './losses.ts'
import { fromEntries, isList, type Entries, type Names } from './names.ts'

export interface Context {
  names: Names
  /** The edit was made to mere defaults, which must not push the stored data out. */
  isFirstRead: boolean
  /** Only objects and Maps are merged. */
  keepsListsWhole?: boolean
}

export interface Rebased<Value = unknown> {
  value: Value
  /** Some change of the other writer's is not in the value. */
  isLossy: boolean
}

/**
 * Makes the edit that turned `base` into `mine` on `theirs` instead, value by value. It works from
 * the states, because running an updater or a reducer again would repeat its side effects.
 */
export function rebase(versions: Versions<unknown>, context: Context): Rebased {
  const { base, mine, theirs } = versions
  const { names } = context
  if (names.same(base, mine) || names.same(mine, theirs)) return { value: theirs, isLossy: false }
  if (base === theirs) return { value: mine, isLossy: false }

  const parts = rebaseParts(versions, context)
  if (!parts) return { value: mine, isLossy: dropsChange(versions, names) }
  // Other parts of the data may refer to this value, and would not to a copy.
  const isAllMine = isEqual(parts.value, names.entriesOf(mine), 1)
  return { value: isAllMine ? mine : fromEntries(parts.value, theirs), isLossy: parts.isLossy }
}

/** Gives nothing if the value cannot be taken apart, so that the edit wins it whole. */
function rebaseParts(versions: Versions<unknown>, context: Context): Rebased<Entries> | undefined {
  const { names, isFirstRead } = context
  const { mine, theirs } = versions
  const kind = kindOf(mine)
  if (!kind || kind === 'date' || kindOf(theirs) !== kind || names.isCycle(mine)) return undefined
  const base = versions.base ?? (isFirstRead ? emptyBase(versions, names) : undefined)
  if (kindOf(base) !== kind) return undefined
  if (isList(mine)) return rebaseList({ base, mine, theirs } as Versions<unknown[]>, context)

  // Fields never cross from one record to another. A default is no record of its own: it stood in
  // for the stored one, even if its id was made up at start-up.
  const isSameRecord = (other: unknown): boolean => names.identify(base) === names.identify(other)
  if (!isSameRecord(mine) || !(isFirstRead || isSameRecord(theirs))) return undefined
  const entries = mapVersions({ base, mine, theirs }, (value) => names.entriesOf(value)!)
  const { value, isLossy } = rebaseEntries(entries, context)
  const isMyOrder = names.same(base, theirs)
  return { value: isMyOrder ? arrange(value, entries.mine, entries.theirs) : value, isLossy }
}

/** An early addition to something that has no default must not drop the stored parts. */
function emptyBase({ base, mine, theirs }: Versions<unknown>, names: Names): unknown {
  const replacesWhole = isPlainObject(mine) && (base === null || names.hasId(theirs))
  return replacesWhole ? undefined : fromEntries(new Map(), mine)
}

function rebaseEntries(
  { base, mine, theirs }: Versions<Entries>,
  context: Context,
): Rebased<Entries> {
  const result = new Map(theirs)
  let isLossy = false
  for (const [key, value] of base) {
    if (mine.has(key) || !result.delete(key)) continue
    isLossy ||= dropsChange(
      { base: value, mine: undefined, theirs: theirs.get(key) },
      context.names,
    )
  }
  for (const [key, value] of mine) {
    const isDeleted = base.has(key) && !theirs.has(key)
    if (isDeleted && context.names.same(base.get(key), value)) continue
    const part = rebase({ base: base.get(key), mine: value, theirs: theirs.get(key) }, context)
    result.set(key, part.value)
    isLossy ||= part.isLossy
  }
  return { value: result, isLossy }
}

function rebaseList(versions: Versions<unknown[]>, context: Context): Rebased<Entries> | undefined {
  const { names, isFirstRead } = context
  if (context.keepsListsWhole) return undefined
  const lists = mapVersions(versions, (list) => [...list])
  const isSet = kindOf(versions.mine) === 'set'
  const areAll = (test: (item: unknown) => boolean): boolean =>
    Object.values(lists).every((list) => list.every(test))
  const areRows = areAll(names.hasId)
  const isUntouched = names.same(versions.base, versions.theirs)
  if (!isUntouched && !areRows) {
    const isWhole = isFirstRead ? isTuple(lists, names) : !isMergeable(lists, names)
    if (isWhole && !(isSet && areAll(isPrimitive))) return undefined
    if (isFirstRead) lists.theirs = withReplacements(lists, names)
  }

  const { base, mine, theirs } = mapVersions(lists, (list) => names.entriesOf(list)!)
  const { value: items, isLossy } = rebaseEntries({ base, mine, theirs }, context)
  // With no ids, an edited item is a new one, whose place only the edit's own list shows.
  const hasOnlyGrown = (list: unknown[]): boolean => includesInOrder(list, lists.base, names)
  const hasEditedItems = !areRows && !hasOnlyGrown(lists.mine) && hasOnlyGrown(lists.theirs)
  const isMyOrder = isUntouched || (!isFirstRead && (isReordered(base, mine) || hasEditedItems))
  if (!isMyOrder) return { value: arrange(items, theirs, mine), isLossy }
  const dropsOrder = !isSet && isReordered(base, theirs) && isReordered(mine, theirs)
  return { value: arrange(items, mine, theirs), isLossy: isLossy || dropsOrder }
}

export function mapVersions<From, To>(
  { base, mine, theirs }: Versions<From>,
  convert: (version: From) => To,
): Versions<To> {
  return { base: convert(base), mine: convert(mine), theirs: convert(theirs) }
}
