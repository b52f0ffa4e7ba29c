import { findWebStorage } from '../platform.ts'
import { removeCopies } from './copies.ts'
import { Entry } from './entry.ts'
import type { Steps } from './queue.ts'

/**
 * An entry that is merely missing says nothing, and other tabs keep their state: that is a `clear`.
 * The other two leave a mark, which is their name and a random number. After a `signout`, other
 * tabs load the initial data as if it had been saved. After a `reset` they also drop their edits.
 */
export type Erasure = 'clear' | 'signout' | 'reset'

export const MARK_SUFFIX = '.reset'
/** Tabs that have a storage each find the mark of a reset under this key of `localStorage`. */
export const SHARED_MARK_SUFFIX = '.reset.tabs'

/** Gives an empty string if there is no mark. */
export function* readMark(entry: Entry): Steps<string> {
  const mark = (yield* entry.read(MARK_SUFFIX)) ?? ''
  // A storage that has only one place answers every key with its data.
  return /^(signout|reset) /.test(mark) ? mark : ''
}

/** The part of a mark that tells of a reset. */
export function resetIn(mark: string | undefined): string {
  return mark?.match(/^reset \S+/)?.[0] ?? ''
}

/** Gives the mark that it left, if any. */
export function* erase(entry: Entry, erasure: Erasure, isPerTab: boolean): Steps<string | void> {
  if (erasure === 'clear') return yield* entry.remove()
  // A `signout` goes after the mark of the latest reset, which a frozen tab has yet to see.
  const earlier = erasure === 'signout' ? resetIn(yield* readMark(entry)) : ''
  const mark = `${earlier} ${erasure} ${Math.random()}`.trim()
  yield* replaceWithMark(entry, mark)
  if (erasure === 'reset' && isPerTab) yield* sharedEntry(entry).write(mark, SHARED_MARK_SUFFIX)
  return mark
}

/** Carries out another tab's reset in this tab's own storage, unless that has been done. */
export function* repeatSharedReset(entry: Entry, heardMark: string | undefined): Steps {
  const mark = resetIn((yield* sharedEntry(entry).read(SHARED_MARK_SUFFIX)) ?? heardMark)
  if (mark && mark !== resetIn(yield* readMark(entry))) yield* replaceWithMark(entry, mark)
}

/** Where the browser has no `localStorage`, this entry stores nothing. */
function sharedEntry({ key }: Entry): Entry {
  return new Entry(findWebStorage('localStorage') ? key : '', { version: 0 })
}

function* replaceWithMark(entry: Entry, mark: string): Steps {
  // The mark comes second, so a tab that hears of it finds no old data to load.
  yield* entry.remove()
  try {
    yield* entry.write(mark, MARK_SUFFIX)
    // Where there is no lock, another tab may have saved in between.
    yield* entry.remove()
  } finally {
    // The copies may be what leaves no room for the mark.
    if (mark === resetIn(mark)) yield* removeCopies(entry)
  }
}
