import { PersistError } from '../error.ts'
import type { Draft, Journal } from '../journal/journal.ts'
import type { Parts, Stored } from '../parts.ts'
import type { PersistStatus } from '../types.ts'
import { keepCopy, writeMakingRoom, type CopyReason } from './copies.ts'
import { Entry } from './entry.ts'
import * as marks from './marks.ts'
import { readText } from './migrate.ts'
import { announce, requestLock, type Lock } from './page.ts'
import type { Steps } from './queue.ts'

/**
 * What the storage held when it was last read or written: this store's `own` text, or another
 * writer's that was `loaded` or `refused`. A flush fills an `empty` entry, but not an `erased` one.
 */
type Held = { error?: PersistError | undefined; copyReason?: CopyReason | undefined } & (
  | { is: 'unread' | 'empty' | 'erased'; text: null }
  | { is: 'own' | 'refused'; text: string }
  | { is: 'loaded'; text: string; stored: Stored }
)

export interface Host {
  enqueue: (job: Steps) => Promise<void>
  report: (error: PersistError) => void
  publishStatus: () => void
  /** Has the journal go back to the initial state. */
  resetState: (journal: Journal) => void
}

/**
 * The storage's side of one key: load, follow a reset, save. Every save starts with a read, and
 * replaces text only if that is this store's own, has been loaded whole, or has been copied. A
 * session outlives a change of key until its edits are saved.
 */
export class Session {
  readonly entry: Entry
  readonly journal: Journal
  #parts: Parts
  #host: Host

  #held: Held = { is: 'unread', text: null }
  /** The mark of the latest erasure that this store knows of, or nothing until it has looked. */
  #mark: string | undefined
  /** An erasure that has yet to succeed. Nothing is loaded or saved meanwhile. */
  #pendingErasure: marks.Erasure | undefined
  /** A write that may have landed though it failed, or have crossed a reset. A read will show. */
  #unconfirmed: Draft | undefined
  /** Why the latest job failed, until what it left undone has been done. */
  #failure: PersistError | undefined
  #isSaveQueued = false
  /** Of the job that is running. */
  #lock: Lock | undefined

  constructor(key: string, journal: Journal, parts: Parts, host: Host) {
    this.entry = new Entry(key, parts)
    this.journal = journal
    this.#parts = parts
    this.#host = host
  }

  get status(): PersistStatus {
    const { is, error } = this.#held
    return {
      loaded: is !== 'unread',
      unsaved: this.journal.hasEdits,
      error: this.#failure ?? error,
    }
  }

  reload(heardMark?: string): Promise<void> {
    return this.#run(this.#load(heardMark))
  }

  /** Saves the unsaved edits, if there are any. */
  save(): void {
    if (this.#isSaveQueued || !this.#needsSave) return
    this.#isSaveQueued = true
    void this.#run(this.#save(false))
  }

  /** Also finds changes that were made in place, and fills an entry that was found empty. */
  flush(): Promise<void> {
    return this.#run(this.#save(true))
  }

  /** `clear` and `reset` take effect on the state at once, and on the storage with the next job. */
  clear(): Promise<void> {
    const isSignOut = this.journal.dismiss() && this.#held.text !== null
    this.#pendingErasure ??= isSignOut ? 'signout' : 'clear'
    return this.#run(this.#erase())
  }

  reset(): Promise<void> {
    this.#pendingErasure = 'reset'
    this.#host.resetState(this.journal)
    return this.#run(this.#erase())
  }

  /** Takes loaded data out of the state again if a check that was added since refuses it. */
  recheck(): void {
    if (this.#held.is !== 'loaded') return
    this.#offer(this.#held.stored, true)
    if (this.#held.is !== 'loaded') this.journal.unload(false)
  }

  get #needsSave(): boolean {
    const isOutdated = this.#held.is === 'loaded' && !!this.#held.stored.isOutdated
    return this.journal.hasEdits || !!this.#pendingErasure || isOutdated
  }

  #run(job: Steps): Promise<void> {
    return this.#host.enqueue(this.#supervise(job))
  }

  /** Asks for the key's lock, runs a job, and tells the user how it went. */
  *#supervise(job: Steps): Steps {
    this.#lock = this.entry.isAsync ? requestLock(this.entry.key) : undefined
    try {
      yield* job
      if (!this.#needsSave) this.#failure = undefined
    } catch (error) {
      // A failure that goes on is reported once, so an `onError` that writes cannot loop.
      const isNew = (error as PersistError).kind !== this.status.error?.kind
      if (isNew) this.#host.report((this.#failure = error as PersistError))
      throw error
    } finally {
      this.#lock?.release()
      this.#host.publishStatus()
    }
  }

  /** Reads the storage, and loads its text if somebody else wrote it. */
  *#load(heardMark?: string): Steps {
    const { entry } = this
    if (this.#lock) yield this.#lock.granted
    yield* this.#erase()
    if (this.#parts.isPerTab) yield* marks.repeatSharedReset(entry, heardMark)
    const isFirstRead = this.#held.is === 'unread'
    const mark = isFirstRead ? undefined : (yield* marks.readMark(entry)) || (heardMark ?? '')
    const text = yield* this.#followMark(mark, yield* entry.read())
    // The first load does not wait for the mark, which a second one learns.
    if (isFirstRead) void this.reload()
    else if (text === this.#held.text) return

    if (text === null) this.#held = { is: 'empty', text }
    else {
      try {
        const stored = yield* readText(entry.key, text, this.#parts)
        // Data that the user has asked to remove does not come back into the state.
        if (!this.#pendingErasure) this.#offer(stored, isFirstRead)
      } catch (error) {
        this.#refuse(text, error as PersistError)
      }
    }
  }

  /** The text counts as refused until its data has been committed. */
  #offer(stored: Stored, isFirstRead: boolean): void {
    const { key } = this.entry
    const { text } = stored
    let isCommitted = false
    this.#refuse(text)
    try {
      this.journal.load(stored, isFirstRead, (copyReason, conflict) => {
        isCommitted = true
        const error = conflict ? new PersistError('conflict', key, conflict) : undefined
        this.#held = { is: 'loaded', text, stored, copyReason, error }
        if (error) this.#host.report(error)
      })
    } catch (cause) {
      // If a listener threw, the load stands, and there is no writer to hand the error to.
      if (isCommitted) console.error(cause)
      else this.#refuse(text, new PersistError('invalid', key, cause))
    }
  }

  #refuse(text: string, error?: PersistError): void {
    this.#held = { is: 'refused', text, copyReason: 'unloaded', error }
    if (error) this.#host.report(error)
  }

  /** Follows another tab's erasure, if the mark tells of a new one. Gives the text to go on with. */
  *#followMark(mark: string | undefined, text: string | null): Steps<string | null> {
    const landed = text === this.#unconfirmed?.text ? this.#unconfirmed : undefined
    if (landed && text !== this.#held.text) this.#noteSaved(landed)
    // At the first look, a mark may be years old. It counts only if the text has just gone.
    const isNew =
      this.#mark === undefined ? text === null && this.#held.text !== null : mark !== this.#mark
    if (mark && isNew) {
      // The erasure came while this tab's write was under way, so that write is taken back.
      if (landed) yield* this.entry.remove()
      this.#held = { is: 'empty', text: null }
      if (marks.resetIn(mark) === marks.resetIn(this.#mark)) this.journal.unload(true)
      else this.#host.resetState(this.journal)
    }
    this.#mark = mark
    this.#unconfirmed = undefined
    return landed ? this.#held.text : text
  }

  *#erase(): Steps {
    const erasure = this.#pendingErasure
    if (!erasure) return
    if (this.#lock) yield this.#lock.granted
    this.#mark = (yield* marks.erase(this.entry, erasure, this.#parts.isPerTab)) ?? this.#mark
    // A `reset` that was called meanwhile still has to be done.
    if (this.#pendingErasure === erasure) this.#pendingErasure = undefined
    this.#held = { is: 'erased', text: null }
    this.#unconfirmed = undefined
    if (this.#parts.sync || erasure !== 'clear') announce(this.entry.key)
  }

  *#save(isFlush: boolean): Steps {
    const { entry } = this
    this.#isSaveQueued = false
    if (!isFlush && !this.#needsSave) return
    const isUnchanged = yield* this.#isUnchanged()
    if (!isUnchanged) yield* this.#load()
    const held = this.#held
    if (held.error?.kind === 'newer') throw held.error
    // The edits that a waiting erasure leaves are for the save that comes after it.
    if (this.#pendingErasure || (!isFlush && !this.#needsSave)) return

    const draft = this.#draft(isFlush && (held.is === 'empty' || !!held.copyReason))
    if (draft && draft.text !== held.text) {
      if (held.copyReason) yield* keepCopy(entry, held.text!, held.copyReason)
      this.#unconfirmed = draft
      yield* writeMakingRoom(entry, draft.text)
    }
    if (draft) this.#noteSaved(draft)
    // A slow storage leaves time for a reset between the read and the write.
    if (entry.isAsync && (yield* marks.readMark(entry)) !== this.#mark) {
      // Under the lock, it came before the read. The text was then the next user's, though equal.
      if (isUnchanged && held.text !== null) yield* entry.write(held.text)
      yield* this.#load()
    }
    this.#unconfirmed = this.#failure = undefined
  }

  /**
   * A closing page has time for few answers from the browser. So a save asks for the lock and the
   * text together, writes if nothing has changed, and looks at the mark afterwards.
   */
  *#isUnchanged(): Steps<boolean> {
    const { text } = this.#held
    if (!this.entry.isAsync || this.#pendingErasure || this.#mark === undefined) return false
    if (!this.#lock) return text === null && (yield* this.entry.read()) === null
    return (yield* this.entry.read()) === text && (yield this.#lock.wasFree) === true
  }

  #draft(isMissing: boolean): Draft | undefined {
    try {
      return this.journal.draft(isMissing)
    } catch (cause) {
      throw new PersistError('unserializable', this.entry.key, cause)
    }
  }

  #noteSaved({ text, onSaved }: Draft): void {
    if (this.#parts.sync && text !== this.#held.text) announce(this.entry.key)
    this.#held = { is: 'own', text }
    if (!this.#pendingErasure) onSaved()
  }
}
