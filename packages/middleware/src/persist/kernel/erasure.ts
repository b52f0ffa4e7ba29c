import { removeKept, type Entry } from './entry.ts'
import type { Steps } from './queue.ts'

/**
 * An entry that is merely missing says nothing, and other tabs keep their state: that is a `clear`.
 * The other two leave a mark, which is their name and a random number. After a `signout`, other
 * tabs load the initial data as if it had been saved. After a `reset` they also drop their edits.
 */
export type Erasure = 'clear' | 'signout' | 'reset'

export const MARK_SUFFIX = '.reset'

/** Gives an empty string if there is no mark. */
export function* readMark(entry: Entry): Steps<string> {
  const mark = (yield* entry('getItem', MARK_SUFFIX)) ?? ''
  // A storage that has only one place answers every key with its data.
  return /^(signout|reset) /.test(mark) ? mark : ''
}

/** A `signout` goes after the mark of the latest reset, which a frozen tab has yet to see. */
export function resetIn(mark: string | undefined): string {
  return mark?.match(/^reset \S+/)?.[0] ?? ''
}

/** Gives the mark that it left, if any. */
export function* erase(entry: Entry, erasure: Erasure): Steps<string | undefined> {
  // The mark comes second, so a tab that hears of it finds no old data to load.
  yield* entry('removeItem')
  if (erasure === 'clear') return undefined
  const earlier = erasure === 'signout' ? resetIn(yield* readMark(entry)) : ''
  const mark = `${earlier} ${erasure} ${Math.random()}`.trim()
  try {
    yield* entry('setItem', MARK_SUFFIX, mark)
    // Where there is no lock, another tab may have saved in between.
    yield* entry('removeItem')
  } finally {
    // The copies may be what leaves no room for the mark.
    if (erasure === 'reset') yield* removeKept(entry)
  }
  return mark
}
