import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { ReadableStore, ReadonlyView } from 'keelstate'
import type { PersistError } from './error.ts'

/**
 * Keeps strings by key. Each method may answer at once or with a promise.
 *
 * @example
 * import { del, get, set } from 'idb-keyval'
 * const storage: PersistStorage = { getItem: get, setItem: set, removeItem: del }
 */
export interface PersistStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  setItem(key: string, text: string): unknown
  removeItem(key: string): unknown
  /** Each tab has data of its own, as in `sessionStorage`, so each has to carry out a reset. */
  isPerTab?: boolean | undefined
}

/** The first member types an unannotated step; the second admits a step that names its old type. */
type Migration = ((old: Record<string, unknown>) => unknown) | CallableFunction

/**
 * The options of `persistJson`. `Data` is the state without its getters, and `Given` what a
 * function of yours may return for it.
 *
 * @example
 * const options: PersistJsonOptions<{ theme: string }> = { key: 'settings', sync: true }
 */
export interface PersistJsonOptions<Data, Picked = Data, Given = Data> {
  /** The name of the storage entry, or a store of it. While that has none, nothing is saved. */
  key: string | ReadableStore<string | null | undefined>
  /** The default is the browser's `localStorage`. */
  storage?: PersistStorage | undefined
  /** The version of the data. The default is `migrate.length`. */
  version?: number | undefined
  /** `migrate[n]` takes the data of version n, and returns that of version n + 1. */
  migrate?: readonly (Migration | undefined)[] | undefined
  /** Chooses what is saved. */
  pick?: ((data: Data) => Picked) | undefined
  /** Makes the state from what was saved. By default, the defaults fill in what it lacks. */
  merge?: ((stored: NoInfer<Picked>, defaults: Data) => Given) | undefined
  /** Loads what other tabs save, as soon as they save it. */
  sync?: boolean | undefined
  /** How many milliseconds a save waits for more edits. The default is 0: it starts at once. */
  wait?: number | undefined
  /** Is told of failures, in place of the console. */
  onError?: ((error: PersistError) => void) | undefined
}

/**
 * What `resolve` is given: the state before this tab's unsaved edits, after them, and as stored.
 */
export interface Versions<Data> {
  base: Data
  mine: Data
  theirs: Data
}

/**
 * The options of `persist`. `Data` is the state without its getters, and `Given` what a
 * function of yours may return for it.
 *
 * @example
 * const options: PersistOptions<{ theme: string }> = { key: 'settings', maxAge: 86_400 }
 */
export interface PersistOptions<Data, Picked = Data, Given = Data> extends PersistJsonOptions<
  Data,
  Picked,
  Given
> {
  /** Checks what is loaded, merged and saved, as a whole state. Its output is what is loaded. */
  schema?: StandardSchemaV1<unknown, Given> | undefined
  /**
   * Gives the state when stored data arrives under unsaved edits, in place of the built-in merge.
   */
  resolve?: ((versions: Versions<Data>) => Given) | undefined
  /** The fields that identify a row, of which the first that it has counts. The default is `['id']`. */
  idFields?: readonly string[] | undefined
  /** Seconds from the last save. Older data is not loaded, and is removed. */
  maxAge?: number | undefined
  /** Reads text in no known format, such as another library's, or returns nothing. */
  parse?:
    | ((text: string) => { data: unknown; version?: number | undefined } | null | undefined | void)
    | undefined
}

/**
 * The state of `store.persist.status`.
 *
 * @example
 * const { loaded, unsaved, error } = store.persist.status.getState()
 */
export interface PersistStatus {
  /** The storage has been read, so the state is not waiting for stored data. */
  loaded: boolean
  /** Some edit is not in the storage yet. */
  unsaved: boolean
  /** The latest failure, until it has been overcome. */
  error: PersistError | undefined
}

/**
 * What `persist` or `persistJson` adds to a store, as `store.persist`.
 *
 * @example
 * await store.persist.ready
 * await store.persist.flush()
 */
export interface PersistControls {
  /**
   * Resolves when the first read of the present key has ended, however it ended. It never rejects.
   */
  ready: Promise<void>
  status: ReadonlyView<PersistStatus>
  /**
   * Is aborted when the present user's data leaves the store, by a reset in any tab or a change of
   * key. A new signal then takes its place, so read it anew for each request.
   */
  readonly signal: AbortSignal
  /** Resolves when every edit made so far is saved, or rejects with a `PersistError`. */
  flush: () => Promise<void>
  /** Removes the stored entry, or rejects with a `PersistError`. The state stays as it is. */
  clear: () => Promise<void>
  /** Signs out: every tab goes back to the initial state, and the entry and its copies go. */
  reset: () => Promise<void>
  /** Reads the storage now, or rejects with a `PersistError`. Unsaved edits stay on top. */
  reload: () => Promise<void>
}
