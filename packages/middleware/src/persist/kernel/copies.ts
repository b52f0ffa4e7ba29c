// Text that a save would lose is first copied to `<key>.kept`, `<key>.kept.2` and so on.
import { attempt } from '../../shared/attempt.ts'
import type { PersistError } from '../error.ts'
import type { Entry } from './entry.ts'
import type { Steps } from './queue.ts'

/**
 * - `unloaded`: it is not in the state, or not all of it. The copy stays, and no save comes first.
 * - `trimmed`: the same, but it may happen at every visit, as with a `merge` that drops stale rows.
 * - `conflict`: edits have displaced some of it. The copy gives way to newer ones, and to saves.
 */
export type CopyReason = 'unloaded' | 'trimmed' | 'conflict'

const MAX_CONFLICT_COPIES = 10
/** Another library's text, which is worth keeping, is among the first. */
const MAX_TRIMMED_COPIES = 2
const MAX_TRIES = 3
/** Copies are dropped here and removed by users, and a storage cannot list its keys. */
const MAX_GAP = 2 * MAX_CONFLICT_COPIES
/** This key lists the numbers of the copies that were made for conflicts, oldest first. */
const CONFLICTS_SUFFIX = '.conflicts'

export function* keepCopy(entry: Entry, text: string, reason: CopyReason): Steps {
  if (reason === 'conflict') return yield* tryToKeep(entry, text)
  const { slot, isKept } = yield* findSlot(entry, text)
  if (reason === 'trimmed' && slot > MAX_TRIMMED_COPIES) return
  const listed = yield* readConflicts(entry)
  if (listed.includes(slot)) yield* writeConflicts(entry, without(listed, slot))
  if (!isKept) yield* writeMakingRoom(entry, text, suffixOf(slot))
}

/** While the storage is full, drops the copies that were made for conflicts, oldest first. */
export function* writeMakingRoom(entry: Entry, text: string, suffix?: string): Steps {
  for (;;) {
    try {
      return yield* entry.write(text, suffix)
    } catch (error) {
      if (!isFull(error as PersistError) || !(yield* dropOldest(entry, 0))) throw error
    }
  }
}

export function* removeCopies(entry: Entry): Steps {
  for (let slot = 1, found = 0; slot <= found + MAX_GAP; slot++) {
    if ((yield* entry.read(suffixOf(slot))) === null) continue
    yield* entry.remove(suffixOf(slot))
    found = slot
  }
  if ((yield* readConflicts(entry)).length > 0) yield* entry.remove(CONFLICTS_SUFFIX)
}

/** A passing fault does not cost the copy, and a storage that goes on refusing it stops no save. */
function* tryToKeep(entry: Entry, text: string): Steps {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    try {
      return yield* keepForConflict(entry, text)
    } catch (error) {
      if ((error as PersistError).kind === 'read') throw error
    }
  }
}

function* keepForConflict(entry: Entry, text: string): Steps {
  if ((yield* findSlot(entry, text)).isKept) return
  yield* dropOldest(entry, MAX_CONFLICT_COPIES - 1)
  const { slot } = yield* findSlot(entry, text)
  try {
    yield* writeMakingRoom(entry, text, suffixOf(slot))
    yield* writeConflicts(entry, [...without(yield* readConflicts(entry), slot), slot])
  } catch (error) {
    // A copy that is not listed would never be dropped.
    yield* entry.remove(suffixOf(slot))
    throw error
  }
}

/** Drops the oldest copy that was made for a conflict, if there are more than `limit`. */
function* dropOldest(entry: Entry, limit: number): Steps<boolean> {
  const listed = yield* readConflicts(entry)
  if (listed.length <= limit) return false
  yield* entry.remove(suffixOf(listed[0]!))
  yield* writeConflicts(entry, listed.slice(1))
  return true
}

/** The first kept key that is free, or that has this text already. */
function* findSlot(entry: Entry, text: string): Steps<{ slot: number; isKept: boolean }> {
  for (let slot = 1; ; slot++) {
    const kept = yield* entry.read(suffixOf(slot))
    if (kept === null || kept === text) return { slot, isKept: kept === text }
  }
}

function* readConflicts(entry: Entry): Steps<number[]> {
  const text = yield* entry.read(CONFLICTS_SUFFIX)
  const listed = attempt((): unknown => JSON.parse(text ?? '[]'))
  return Array.isArray(listed) && listed.every(Number.isInteger) ? listed : []
}

function writeConflicts(entry: Entry, listed: number[]): Steps {
  if (listed.length === 0) return entry.remove(CONFLICTS_SUFFIX)
  return entry.write(JSON.stringify(listed), CONFLICTS_SUFFIX)
}

function without(listed: number[], slot: number): number[] {
  return listed.filter((other) => other !== slot)
}

function suffixOf(slot: number): string {
  return slot === 1 ? '.kept' : `.kept.${slot}`
}

/** Browsers say `QuotaExceededError`, SQLite that the disk is full, and files that there is no space. */
function isFull({ cause }: PersistError): boolean {
  return /quota|(\b|_)full\b|no space/i.test(String(cause))
}
