import { logErrors } from '../../shared/log-errors.ts'
import { logError, PersistError } from '../error.ts'
import type { PersistStatus } from '../types.ts'
import { keep, openEntry } from './entry.ts'
import { erase, readMark, resetIn, type Erasure } from './erasure.ts'
import { readText } from './migrate.ts'
import { announce, lock } from './page.ts'
import type { Codec, Journal, Settings, Stored } from './parts.ts'
import type { Steps } from './queue.ts'

/**
 * The storage's side of one key. Every save starts with a read, and text is replaced only if it is
 * this store's own, has been loaded whole, or has been copied to a kept key. A session outlives a
 * change of key until its edits are saved.
 */
export interface Session {
  key: string
  /** True once the storage has answered with a promise. */
  isAsync: () => boolean | undefined
  status: () => PersistStatus
  /** Reads the storage, and loads its text if somebody else wrote it. */
  reload: (heardMark?: string | null) => Promise<void>
  /** Saves the unsaved edits, if there are any. */
  save: () => void
  /** Also fills a storage that was found empty. */
  flush: () => Promise<void>
  /** These two take effect on the journal at once, and on the storage with the next job. */
  clear: () => Promise<void>
  reset: () => Promise<void>
  /** Takes loaded data out of the state again if a check that was added since refuses it. */
  recheck: () => void
}

/** What the storage held when it was last read or written. */
interface Seen {
  text: string | null
  /** The text may be replaced with no copy. */
  isWhole?: boolean
  /** What its load left out, the next may leave out too. */
  mayRecur?: boolean | undefined
  /** Its data, if another store wrote it and this one has loaded it. */
  loaded?: Stored | undefined
  /** Why it is not in the state, or not all of it. That fails no job. */
  error?: PersistError
}

export function openSession(
  key: string,
  journal: Journal,
  codec: Codec,
  settings: Settings,
  enqueue: (job: Steps) => void,
  onStatus: () => void,
): Session {
  const { storage, sync, onError = logError } = settings
  let isAsync: boolean | undefined
  let hasRead = false
  let seen: Seen = { text: null }
  /** A write whose outcome the next read will show: one that failed may still have landed. */
  let attempt: [text: string, onSaved: () => void] | undefined
  /** The mark of the latest erasure that this store has followed, once it has looked. */
  let mark: string | undefined
  /** An erasure that has yet to succeed. Nothing is loaded or saved meanwhile. */
  let erasure: Erasure | undefined
  /** Why the latest job failed, until what it left undone has been done. */
  let failure: PersistError | undefined
  let isSaveQueued: boolean | undefined

  const entry = (settings.openEntry ?? openEntry)(key, storage, () => (isAsync = true))
  const needsSave = (): unknown => journal.hasEdits() || erasure || seen.loaded?.isOutdated
  const report = (error: PersistError): void => logErrors(() => onError(error))
  const reload = (heardMark?: string | null): Promise<void> => run(refresh(heardMark))

  function run(job: Steps): Promise<void> {
    const outcome = new Promise<void>((resolve, reject) => enqueue(supervise(job, resolve, reject)))
    // The failure has been reported, so a caller that does not wait has missed nothing.
    outcome.catch(() => {})
    return outcome
  }

  /** Runs a job under the key's lock, and tells the user how it went. */
  function* supervise(job: Steps, resolve: () => void, reject: (error: unknown) => void): Steps {
    const held = isAsync && lock(key)
    const release = held && ((yield held) as (() => void) | false)
    try {
      yield* job
      if (!needsSave()) failure = undefined
      resolve()
    } catch (error) {
      // A failure that goes on is reported once, so an `onError` that writes cannot loop.
      const isNew = (error as PersistError).kind !== (failure ?? seen.error)?.kind
      if (isNew) report((failure = error as PersistError))
      reject(error)
    }
    if (release) release()
    onStatus()
  }

  function* finishErasure(): Steps {
    const asked = erasure
    if (!asked) return
    mark = (yield* erase(entry, asked)) ?? mark
    if (erasure === asked) erasure = undefined
    seen = { text: null, isWhole: true }
    attempt = undefined
    if (sync || asked !== 'clear') announce(key)
  }

  function* refresh(heardMark?: string | null): Steps {
    yield* finishErasure()
    // The first load does not wait for the mark. A second look follows it, and learns that.
    const latest = hasRead ? (yield* readMark(entry)) || (heardMark ?? '') : undefined
    let text = yield* entry('getItem')
    const isOwn = text === attempt?.[0]
    if (isOwn && text !== seen.text) noteWritten(...attempt!)
    // On that second look, only a changed text shows that the mark may be new.
    if (latest && latest !== mark && (mark !== undefined || text !== seen.text)) {
      // The erasure came while the write was under way, which is taken back.
      if (isOwn) {
        yield* entry('removeItem')
        text = null
      }
      seen = { text: null }
      if (resetIn(latest) === resetIn(mark)) offer(undefined, false)
      else journal.reset()
    }
    mark = latest
    attempt = undefined
    if (text !== seen.text) {
      seen = { text }
      try {
        const stored = text !== null && (yield* readText(key, text, codec, settings))
        // Data that the user has asked to remove does not come back into the state.
        if (stored && !erasure) offer(stored, !hasRead)
      } catch (error) {
        report((seen.error = error as PersistError))
      }
    }
    if (!hasRead) void reload()
    hasRead = true
  }

  function offer(stored: Stored | undefined, isFirst: boolean): void {
    let isCommitted = false
    try {
      journal.load(stored, isFirst, (isWhole, conflict, mayRecur) => {
        isCommitted = true
        seen.loaded = stored
        seen.isWhole = isWhole
        seen.mayRecur = mayRecur
        if (conflict) report((seen.error = new PersistError('conflict', key, conflict)))
      })
    } catch (cause) {
      // If a listener threw, the load stands, and there is no writer to hand the error to.
      if (isCommitted) console.error(cause)
      else report((seen.error = new PersistError('invalid', key, cause)))
    }
  }

  function noteWritten(text: string, onSaved: () => void): void {
    seen = { text, isWhole: true }
    if (!erasure) onSaved()
    if (sync) announce(key)
  }

  function* save(isFlush?: boolean): Steps {
    isSaveQueued = false
    if (!(isFlush || needsSave())) return
    // The first save to a slow storage follows a single read, and leaves the mark for afterwards.
    // That tells of an erasure only if there is an earlier mark to compare it with.
    const isHasty =
      isAsync && !erasure && mark !== undefined && (seen.text ?? (yield* entry('getItem'))) === null
    if (!isHasty) yield* refresh()
    if (seen.error?.kind === 'newer') throw seen.error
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
      if (seen.text !== null && !seen.isWhole) yield* keep(entry, seen.text, seen.mayRecur)
      attempt = [text, onSaved]
      yield* entry('setItem', '', text)
      noteWritten(text, onSaved)
    } else onSaved()
    seen.loaded = undefined
    if (isAsync && (yield* readMark(entry)) !== mark) yield* refresh()
    attempt = failure = undefined
  }

  return {
    key,
    isAsync: () => isAsync,
    status: () => ({ loaded: hasRead, unsaved: journal.hasEdits(), error: failure ?? seen.error }),
    reload,
    save() {
      if (isSaveQueued || !needsSave()) return
      isSaveQueued = true
      void run(save())
    },
    flush: () => run(save(true)),
    clear() {
      const isSignOut = journal.dismiss() && seen.text
      erasure ??= isSignOut ? 'signout' : 'clear'
      return run(finishErasure())
    },
    reset() {
      erasure = 'reset'
      journal.reset()
      return run(finishErasure())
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
