import { logErrors } from '../shared/links.ts'
import { Entry } from './entry.ts'
import { isBadData, PersistError } from './error.ts'
import { decode, encode } from './format.ts'
import type { Checkpoint, Journal } from './journal.ts'
import { migrateData } from './migrate.ts'
import type { Steps } from './queue.ts'
import type { Settings } from './settings.ts'

interface Events {
  /** The stored text could not be loaded. Saving can go on, because the text will be kept. */
  onBadData: (error: PersistError) => void
  /** The stored text has been replaced or removed. */
  onWritten: () => void
}

/**
 * The storage's side of persisting. Every save starts with a read, and text is replaced only if it
 * is this store's own, has been loaded, or has been copied to a kept key. One job runs at a time.
 */
export class Keeper {
  /** True once a read has succeeded. */
  hasRead = false
  /** The stored text is of an older version than the data that was loaded from it. */
  isOutdated = false
  /** Why the stored text is not in the state, if it is not. */
  problem: PersistError | undefined

  #journal: Journal
  #settings: Settings
  #events: Events
  #entry: Entry
  /** What the storage held when it was last read or written. */
  #text: string | null = null
  #isTextLoaded = false
  /** A write that was reported as failed may have landed all the same. */
  #doubtfulWrite: { text: string; checkpoint: Checkpoint } | undefined
  #pendingClears = 0
  #wasCleared = false

  constructor(journal: Journal, settings: Settings, events: Events) {
    this.#journal = journal
    this.#settings = settings
    this.#events = events
    this.#entry = new Entry(settings.storage, settings.key)
  }

  get needsSave(): boolean {
    return this.#journal.hasEdits || this.isOutdated
  }

  get isAsync(): boolean {
    return this.#entry.isAsync
  }

  /** Reads the storage, and loads its text if somebody else wrote it. */
  *refresh(): Steps {
    const text = yield* this.#entry.read()
    const doubtful = this.#doubtfulWrite
    this.#doubtfulWrite = undefined
    if (doubtful?.text === text) this.#noteWritten(doubtful)
    else if (text !== this.#text) yield* this.#load(text)
    this.hasRead = true
  }

  /** Saves the unsaved edits. A flush also saves mutations, and fills a storage found empty. */
  *save(isFlush: boolean): Steps {
    yield* this.refresh()
    if (this.problem?.kind === 'newer') throw this.problem
    if (isFlush) this.#journal.noticeMutation()
    const isMissing = isFlush && !this.#isTextLoaded && !this.#wasCleared
    if (!this.needsSave && !(isMissing && this.#journal.differsFromInitial())) return
    // The edits that a waiting `clear` leaves are for the save that comes after it.
    if (this.#pendingClears > 0) return

    const write = this.#prepareWrite()
    if (write.text !== this.#text) {
      if (this.#text !== null && !this.#isTextLoaded) yield* this.#entry.keep(this.#text)
      this.#doubtfulWrite = write
      yield* this.#entry.write(write.text)
      this.#doubtfulWrite = undefined
    }
    this.#noteWritten(write)
  }

  /** Takes effect on the edits at once, and on the storage when the returned job is run. */
  clear(): Steps {
    this.#pendingClears++
    this.#journal.dismissEdits()
    return this.#remove()
  }

  /** Takes loaded data out of the state again if a check that was added since refuses it. */
  *recheck(): Steps {
    if (!this.#isTextLoaded) return
    const refusal = this.#offer((onLoaded) => this.#journal.reload(onLoaded))
    if (refusal) yield logErrors(() => this.#journal.unload())
  }

  *#remove(): Steps {
    try {
      yield* this.#entry.remove()
    } finally {
      this.#pendingClears--
    }
    this.#journal.forgetStoredData()
    this.#text = null
    this.problem = this.#doubtfulWrite = undefined
    this.isOutdated = this.#isTextLoaded = false
    this.hasRead = this.#wasCleared = true
    this.#events.onWritten()
  }

  *#load(text: string | null): Steps {
    let loaded: { data: unknown; isJson: boolean; version: number } | undefined
    let problem: PersistError | undefined
    try {
      const decoded =
        text === null ? undefined : decode(this.#settings.key, text, this.#settings.version)
      loaded = decoded && { ...decoded, data: yield* migrateData(decoded, this.#settings) }
    } catch (error) {
      problem = error as PersistError
    }
    // Data that the user has asked to remove does not come back into the state.
    if (this.#pendingClears > 0) return

    this.#text = text
    this.problem = problem
    this.isOutdated = this.#isTextLoaded = this.#wasCleared = false
    if (problem && isBadData(problem.kind)) this.#events.onBadData(problem)
    if (!loaded) return
    const { data, isJson, version } = loaded
    const origin = this.hasRead ? 'sync' : 'hydrate'
    this.#offer((onLoaded) => this.#journal.load(data, isJson, origin, onLoaded))
    this.isOutdated = this.#isTextLoaded && version < this.#settings.version
  }

  /** Runs a load, and returns its refusal. Middleware may also drop it, so only a commit counts. */
  #offer(load: (onLoaded: () => void) => void): PersistError | undefined {
    const text = this.#text
    this.#isTextLoaded = false
    try {
      load(() => {
        if (this.#text === text) this.#isTextLoaded = true
      })
    } catch (error) {
      if (!this.#isTextLoaded) {
        this.isOutdated = false
        this.problem = new PersistError('invalid', this.#settings.key, error)
        this.#events.onBadData(this.problem)
        return this.problem
      }
      // A listener threw. The load stands, and there is no writer to hand the error to.
      console.error(error)
    }
    return undefined
  }

  #prepareWrite(): { text: string; checkpoint: Checkpoint } {
    const { key, version } = this.#settings
    try {
      const checkpoint = this.#journal.checkpoint()
      return { text: encode(key, checkpoint.data, version), checkpoint }
    } catch (error) {
      throw error instanceof PersistError ? error : new PersistError('unserializable', key, error)
    }
  }

  #noteWritten({ text, checkpoint }: { text: string; checkpoint: Checkpoint }): void {
    const hasChanged = text !== this.#text
    this.#journal.markSaved(checkpoint, text)
    this.#text = text
    this.#isTextLoaded = true
    this.problem = undefined
    this.isOutdated = this.#wasCleared = false
    if (hasChanged) this.#events.onWritten()
  }
}
