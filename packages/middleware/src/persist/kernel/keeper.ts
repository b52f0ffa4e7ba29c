import { PersistError } from '../error.ts'
import type { PersistJsonOptions } from '../types.ts'
import { keep, type Entry } from './entry.ts'
import { erase, readMark, resetIn, type Erasure } from './erasure.ts'
import { readText } from './migrate.ts'
import { announce } from './page.ts'
import type { Codec, Journal, Stored } from './parts.ts'
import type { Steps } from './queue.ts'

/** What the storage held when it was last read or written. */
interface Seen {
  text: string | null
  /** The text may be replaced with no copy. */
  isWhole?: boolean
  /** Its data, if another store wrote it and this one has loaded it. */
  loaded?: Stored | undefined
  /** Why it is not in the state. */
  problem?: PersistError
}

/** A write whose outcome the next read will show: one that failed may have landed all the same. */
interface Attempt {
  text: string
  onSaved: () => void
  /** An erasure may have come while it was under way, which the mark has yet to rule out. */
  isUnchecked: boolean | undefined
}

/**
 * The storage's side of one key. Every save starts with a read, and text is replaced only if it is
 * this store's own, has been loaded whole, or has been copied to a kept key. One job runs at a
 * time.
 */
export interface Keeper {
  status: () => { loaded: boolean; error: PersistError | undefined }
  needsSave: () => unknown
  /** Reads the storage, and loads its text if somebody else wrote it. */
  refresh: (heardMark?: string | null) => Steps
  /** Saves the unsaved edits. A flush also fills a storage found empty. */
  save: (isFlush?: boolean) => Steps
  /** Takes effect on the journal at once, and on the storage with the next job, whichever it is. */
  erase: (isReset?: boolean) => Steps
  /** Takes loaded data out of the state again if a check that was added since refuses it. */
  recheck: () => void
}

/** `onProblem` is told of text that could not be loaded whole, which fails no job. */
export function createKeeper(
  entry: Entry,
  journal: Journal,
  codec: Codec,
  options: PersistJsonOptions<unknown>,
  onProblem: (problem: PersistError) => void,
  onFirstRead: () => void,
): Keeper {
  const { key, call } = entry
  let seen: Seen = { text: null }
  let attempt: Attempt | undefined
  let hasRead = false
  /** The mark of the latest erasure that this store has followed, once it has looked. */
  let mark: string | undefined
  /** An erasure that has yet to succeed. Nothing is loaded or saved meanwhile. */
  let erasure: Erasure | undefined

  const needsSave = (): unknown => journal.hasEdits() || erasure || seen.loaded?.isOutdated
  const report = (problem: PersistError): void => onProblem((seen.problem = problem))

  function* finishErasure(): Steps {
    const asked = erasure
    if (!asked) return
    mark = (yield* erase(entry, asked)) ?? mark
    if (erasure === asked) erasure = undefined
    seen = { text: null, isWhole: true }
    attempt = undefined
    if (options.sync || asked !== 'clear') announce(key)
  }

  function* refresh(heardMark?: string | null): Steps {
    yield* finishErasure()
    // The first load does not wait for the mark. A second look follows it, and learns that.
    const latest = hasRead ? (yield* readMark(entry)) || (heardMark ?? '') : undefined
    let text = yield* call('getItem', key)
    if (text !== seen.text && text === attempt?.text) noteWritten(attempt)
    // On that second look, only a changed text shows that the mark may be new.
    if (latest && latest !== mark && (mark !== undefined || text !== seen.text)) {
      const isReset = resetIn(latest) !== resetIn(mark)
      if (attempt?.isUnchecked && text === attempt.text) {
        yield* call('removeItem', key)
        text = null
      }
      seen = { text: null }
      if (isReset) journal.reset()
      else offer(undefined, false)
    }
    mark = latest
    attempt = undefined
    if (text !== seen.text) {
      seen = { text }
      try {
        const stored = text !== null && (yield* readText(key, text, codec, options))
        // Data that the user has asked to remove does not come back into the state.
        if (stored && !erasure) offer(stored, !hasRead)
      } catch (problem) {
        report(problem as PersistError)
      }
    }
    if (!hasRead) onFirstRead()
    hasRead = true
  }

  function offer(stored: Stored | undefined, isFirst: boolean): void {
    let isCommitted = false
    try {
      journal.load(stored, isFirst, (isWhole, conflict) => {
        isCommitted = true
        seen.loaded = stored
        seen.isWhole = isWhole && !!stored
        if (conflict) report(new PersistError('conflict', key, conflict))
      })
    } catch (cause) {
      // If a listener threw, the load stands, and there is no writer to hand the error to.
      if (isCommitted) console.error(cause)
      else report(new PersistError('invalid', key, cause))
    }
  }

  function noteWritten({ text, onSaved }: Attempt): void {
    seen = { text, isWhole: true }
    if (!erasure) onSaved()
    if (options.sync) announce(key)
  }

  function* save(isFlush?: boolean): Steps {
    // The first save to a slow storage follows a single read, and leaves the mark for afterwards.
    const isHasty =
      entry.isAsync && !erasure && (seen.text ?? (yield* call('getItem', key))) === null
    if (!isHasty) yield* refresh()
    if (seen.problem?.kind === 'newer') throw seen.problem
    // The edits that a waiting erasure leaves are for the save that comes after it.
    if (erasure || !(isFlush || needsSave())) return

    let prepared: ReturnType<Journal['prepare']>
    try {
      prepared = journal.prepare(isFlush && !seen.isWhole)
    } catch (cause) {
      throw new PersistError('unserializable', key, cause)
    }
    const [text, onSaved] = prepared
    if (text && text !== seen.text) {
      if (seen.text !== null && !seen.isWhole) yield* keep(entry, seen.text)
      attempt = { text, onSaved, isUnchecked: entry.isAsync }
      yield* call('setItem', key, text)
      noteWritten(attempt)
    } else onSaved()
    seen.loaded = undefined
    if (!entry.isAsync) return
    if ((yield* readMark(entry)) !== mark) yield* refresh()
    attempt = undefined
  }

  return {
    status: () => ({ loaded: hasRead, error: seen.problem }),
    needsSave,
    refresh,
    save,
    erase(isReset) {
      if (isReset) {
        erasure = 'reset'
        journal.reset()
      } else {
        const isSignOut = journal.dismiss() && seen.text
        erasure ??= isSignOut ? 'signout' : 'clear'
      }
      return finishErasure()
    },
    recheck() {
      const { loaded, text } = seen
      if (!loaded) return
      seen = { text }
      offer(loaded, true)
      if (!seen.loaded) offer(undefined, true)
    },
  }
}
