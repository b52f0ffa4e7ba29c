import { isPlainObject } from 'keelstate/plugin'
import { attempt } from '../../shared/attempt.ts'
import type { Merged, MergeOptions } from '../parts.ts'
import type { Versions } from '../types.ts'
import { isPrimitive } from '../values.ts'
import { bothChanged, dropsChange, type Comparer } from './losses.ts'

/** Reads one field of any state. */
type Field = (state: unknown) => unknown

/**
 * `target`, with `source`'s value in each top-level field that `isTaken`. A state that is no plain
 * object counts as one field, with no key.
 */
export function takeFields(
  target: unknown,
  source: unknown,
  isTaken: (field: Field, key?: string) => boolean,
): unknown {
  if (!isPlainObject(target) || !isPlainObject(source)) {
    return isTaken((state) => state) ? source : target
  }
  let result = target
  for (const key in { ...target, ...source }) {
    const field: Field = (state) => (state as typeof target | undefined)?.[key]
    const isAlike = Object.is(target[key], source[key]) && key in target === key in source
    if (isAlike || !isTaken(field, key)) continue
    if (result === target) result = { ...target }
    if (Object.hasOwn(source, key)) result[key] = source[key]
    else delete result[key]
  }
  return result
}

/** Compares values as JSON would save them. It encodes each once, so none may change meanwhile. */
function compareAsJson(): Comparer {
  const texts = new Map<unknown, unknown>()
  function textOf(value: unknown): unknown {
    if (isPrimitive(value)) return typeof value === 'string' ? JSON.stringify(value) : value
    if (!texts.has(value)) texts.set(value, attempt(() => JSON.stringify(value)) ?? value)
    return texts.get(value)
  }
  return {
    same: (first, second) => Object.is(first, second) || textOf(first) === textOf(second),
    identify: (item) => (isPlainObject(item) ? textOf(item.id) : undefined),
  }
}

/** Makes the change from `base` to `mine` on `theirs`, one whole top-level field at a time. */
export function applyFields({ base, mine, theirs }: Versions<unknown>): unknown {
  const { same } = compareAsJson()
  return takeFields(
    theirs,
    mine,
    (field) => ![base, theirs].some((old) => same(field(old), field(mine))),
  )
}

/** The merge of `persistJson`: where both changed a top-level field, the later write wins it. */
export function mergeFields(
  { base, mine, theirs }: Versions<unknown>,
  { steps, check }: MergeOptions,
): Merged {
  const comparer = compareAsJson()
  const { same } = comparer
  // What a check fills in or drops along with an edit is no part of that edit.
  const known = attempt(() => check(base)) ?? base
  let conflict: unknown
  const state = takeFields(mine, theirs, (field) => {
    // A value that the edits went through is no news. It may come from a save that seemed to fail.
    if ([base, ...steps, mine].some((own) => same(field(own), field(theirs)))) return false
    if ([base, known].some((old) => same(field(old), field(mine)))) return true
    const versions = { base: field(base), mine: field(mine), theirs: field(theirs) }
    if (dropsChange(versions, comparer)) conflict = bothChanged()
    return false
  })
  try {
    return { state: check(state), conflict }
  } catch (refusal) {
    return { state: mine, conflict: refusal }
  }
}
