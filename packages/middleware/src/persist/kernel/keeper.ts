import { logErrors } from '../../shared/log-errors.ts'
import { keptKey, logError, PersistError } from '../error.ts'
import { expectBrowser } from '../platform.ts'
import type { PersistJsonOptions, PersistStatus, PersistStorage } from '../types.ts'
import { announce, lock, watchPage } from './page.ts'
import type { Codec, Journal, Stored } from './parts.ts'
import { isThenable, type Steps } from './queue.ts'

/**
 * The storage's side of one key. Every save starts with a read, and text is replaced only if it is
 * this store's own, has been loaded whole, or has been copied to a kept key.
 */
export interface Keeper {
  /** The first read, which has started. */
  ready: Promise<void>
  status: () => PersistStatus
  /** Reads the storage, and loads its text if somebody else wrote it. */
  reload: () => Promise<void>
  /** Saves the unsaved edits, if there are any. */
  save: () => void
  /** Also saves what was changed in place, and fills a storage found empty. */
  flush: () => Promise<void>
  /** Takes effect on the journal at once, and on the storage with the next job, whichever it is. */
  erase: (isReset?: boolean) => Promise<void>
  /** Takes loaded data out of the state again if a check that was added since refuses it. */
  recheck: () => void
  stop: () => void
}

/**
 * The kinds of erasure. An entry that is merely missing says nothing, so one that other tabs must
 * follow leaves a mark under `<key>.reset`: a random number with the erasure's sign.
 */
const RESET = 1
/** Other tabs load the initial data, as if it had been saved. */
const SIGN_OUT = -1
const UNMARKED = -2

/** Users remove kept copies that they have recovered, and a storage cannot list its keys. */
const MAX_GAP = 10

export function openKeeper(
  key: string,
  journal: Journal,
  codec: Codec,
  options: PersistJsonOptions<unknown>,
  enqueue: (job: Steps) => void,
  onStatus: () => void,
  onHide: () => void,
): Keeper {
  const { storage, migrate = [], version = migrate.length, sync, onError = logError } = options
  /** What the job under way is doing, and so the kind of any error that it meets. */
  let stage: PersistError['kind']
  let isAsync: boolean | undefined
  let hasRead = false
  let isSaveQueued: boolean | undefined
  /** What the storage held when it was last read or written. */
  let text: string | null = null
  /** That text's data, if another store wrote it and this one has loaded it. */
  let loaded: Stored | undefined
  /** That text may be replaced with no copy. */
  let isWhole: boolean | undefined
  /** Why that text is not in the state. */
  let problem: PersistError | undefined
  /** Why the latest job failed. */
  let failure: PersistError | undefined
  /** The mark as last read, which is 0 if there is none. */
  let mark: number | undefined
  /** Text that was written with no look at the mark first. */
  let hastyText: string | undefined
  /** The erasure that has yet to succeed. Nothing is loaded or saved meanwhile. */
  let erasure = 0

  const needsSave = (): unknown => journal.hasEdits() || erasure || loaded?.isOutdated

  function noteText(next: string | null, isOwn?: boolean): void {
    text = next
    isWhole = isOwn
    loaded = problem = undefined
  }

  function report(cause: unknown): PersistError {
    const error = new PersistError(stage, key, cause)
    logErrors(() => onError(error))
    return error
  }

  /** With no key, nothing is stored. */
  function* call(method: keyof PersistStorage, ...args: string[]): Steps<string | null> {
    stage = method === 'getItem' ? 'read' : 'write'
    let answer = key
      ? (storage ?? expectBrowser('localStorage').localStorage)[method](
          ...(args as [string, string]),
        )
      : null
    if (isThenable(answer)) {
      isAsync = true
      answer = yield answer
    }
    return (answer as string | undefined) ?? null
  }

  function* readMark(): Steps<number> {
    return Number(yield* call('getItem', `${key}.reset`)) || 0
  }

  function* finishErasure(): Steps {
    const asked = erasure
    if (!asked) return
    // The mark comes second, so a tab that hears of it finds no old data to load.
    yield* call('removeItem', key)
    if (asked !== UNMARKED)
      yield* call('setItem', `${key}.reset`, `${(mark = asked * Math.random())}`)
    for (let count = 1, found = 0; asked === RESET && count <= found + MAX_GAP; count++) {
      if ((yield* call('getItem', keptKey(key, count))) === null) continue
      yield* call('removeItem', keptKey(key, count))
      found = count
    }
    if (erasure === asked) erasure = 0
    noteText(null, true)
    if (sync || asked !== UNMARKED) announce(key)
  }

  function* refresh(): Steps {
    yield* finishErasure()
    // The first load does not wait for the mark. A second look follows it, and learns that.
    const latest = hasRead ? yield* readMark() : undefined
    let found = yield* call('getItem', key)
    if (latest && latest !== mark && (mark !== undefined || found !== text)) {
      if (latest > 0 && found === hastyText) {
        yield* call('removeItem', key)
        found = null
      }
      noteText(null)
      if (latest > 0) journal.reset()
      else if (found === null) offer(undefined, false)
    }
    mark = latest
    hastyText = undefined
    if (found !== text) {
      noteText(found)
      if (found !== null) yield* load(found)
    }
    if (!hasRead) void reload()
    hasRead = true
  }

  function* load(found: string): Steps {
    try {
      stage = 'unreadable'
      const stored = { ...codec.decode(found), text: found }
      stage = 'newer'
      if (stored.version > version) throw new Error(`It has version ${stored.version}.`)
      stage = 'migration'
      for (let from = Math.floor(stored.version); from < version; from++) {
        const data = (migrate[from] as ((old: unknown) => unknown) | undefined)?.(stored.data)
        stored.data = isThenable(data) ? yield data : data
        stored.isOutdated = true
        if (stored.data === undefined) throw new Error(`migrate[${from}] gave no data.`)
      }
      // Data that the user has asked to remove does not come back into the state.
      if (!erasure) offer(stored, !hasRead)
    } catch (cause) {
      problem = report(cause)
    }
  }

  function offer(stored: Stored | undefined, isFirst: boolean): void {
    loaded = isWhole = undefined
    try {
      journal.load(stored, isFirst, (whole, conflict) => {
        loaded = stored
        isWhole = whole && !!stored
        stage = 'conflict'
        if (conflict) problem = report(conflict)
      })
    } catch (cause) {
      stage = 'invalid'
      // If a listener threw, the load stands, and there is no writer to hand the error to.
      if (isWhole === undefined) problem = report(cause)
      else console.error(cause)
    }
  }

  function* save(isFlush?: boolean): Steps {
    isSaveQueued = false
    if (!isFlush && !needsSave()) return
    // A first save to a slow storage is often a page's last act, so the mark is read afterwards.
    const isHasty = isAsync && !erasure && (text ?? (yield* call('getItem', key))) === null
    if (!isHasty) yield* refresh()
    stage = 'newer'
    if (problem?.kind === stage) throw problem.cause
    // The edits that a waiting erasure leaves are for the save that comes after it.
    if (erasure) return

    stage = 'unserializable'
    const [next, onSaved] = journal.prepare(isFlush && !isWhole)
    if (next && next !== text) {
      for (let count = 1, kept = null; !isWhole && kept !== text; count++) {
        kept = yield* call('getItem', keptKey(key, count))
        if (kept === null) yield* call('setItem', keptKey(key, count), (kept = text!))
      }
      if (isHasty) hastyText = next
      yield* call('setItem', key, next)
      noteText(next, true)
      if (sync) announce(key)
    }
    if (!erasure) onSaved()
    failure = loaded = undefined
    if (isHasty) yield* refresh()
  }

  function run(job: Steps): Promise<void> {
    function* locked(resolve: () => void, reject: (error: unknown) => void): Steps {
      const held = isAsync && lock(key)
      const release = held && ((yield held) as (() => void) | false)
      try {
        yield* job
        if (!needsSave()) failure = undefined
        resolve()
      } catch (cause) {
        // A failure that goes on is reported once, so an `onError` that writes cannot loop.
        if (stage !== (failure ?? problem)?.kind) failure = report(cause)
        reject(new PersistError(stage, key, cause))
      }
      if (release) release()
      onStatus()
    }
    const outcome = new Promise<void>((resolve, reject) => enqueue(locked(resolve, reject)))
    // The failure has been reported, so a caller that does not wait has missed nothing.
    outcome.catch(() => {})
    return outcome
  }

  function reload(): Promise<void> {
    return run(refresh())
  }

  return {
    ready: reload(),
    stop: watchPage(key, sync, isAsync, onHide, reload),
    status: () => ({ loaded: hasRead, unsaved: journal.hasEdits(), error: failure ?? problem }),
    reload,
    save() {
      if (isSaveQueued || !needsSave()) return
      isSaveQueued = true
      void run(save())
    },
    flush: () => run(save(true)),
    erase(isReset) {
      if (isReset) erasure = RESET
      else if (journal.dismiss() && text) erasure ||= SIGN_OUT
      erasure ||= UNMARKED
      if (isReset) journal.reset()
      return run(finishErasure())
    },
    recheck() {
      if (!loaded) return
      offer(loaded, true)
      if (!loaded) offer(undefined, true)
    },
  }
}
