import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { ReadonlyView } from 'keelstate'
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
}

/** The first member types an unannotated step; the second admits a step that names its old type. */
type Migration = ((old: Record<string, unknown>) => unknown) | CallableFunction

/**
 * The options of `persist`. `Data` is the state without its getters.
 *
 * @example
 * const options: PersistOptions<{ theme: string }> = { key: 'settings', sync: true }
 */
export interface PersistOptions<Data, Picked = Data> {
  /** The name of the storage entry. */
  key: string
  /** The default is the browser's `localStorage`. */
  storage?: PersistStorage
  /** The version of the data. The default is `migrate.length`. */
  version?: number
  /** `migrate[n]` takes the data of version n, and returns that of version n + 1. */
  migrate?: readonly (Migration | undefined)[]
  /** Checks the whole state that a load gives. Its output is what is loaded. */
  schema?: StandardSchemaV1<unknown, Data>
  /** Chooses what is saved. */
  pick?: (data: Data) => Picked
  /** Makes the state from what was saved. The default merges plain objects at every depth. */
  merge?: (stored: NoInfer<Picked>, defaults: Data) => Data
  /** Loads what other tabs save, as soon as they save it. */
  sync?: boolean
  /** How many milliseconds a save waits for more edits. The default is 0: it starts at once. */
  wait?: number
  /** Is told of failures, in place of the console. */
  onError?: (error: PersistError) => void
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
 * What `persist` adds to a store, as `store.persist`.
 *
 * @example
 * await store.persist.ready
 * await store.persist.flush()
 */
export interface PersistControls {
  /** Resolves when the first read has ended, however it ended. It never rejects. */
  ready: Promise<void>
  status: ReadonlyView<PersistStatus>
  /** Resolves when every edit made so far is saved, or rejects with a `PersistError`. */
  flush: () => Promise<void>
  /** Removes the stored entry, or rejects with a `PersistError`. The state stays as it is. */
  clear: () => Promise<void>
}
