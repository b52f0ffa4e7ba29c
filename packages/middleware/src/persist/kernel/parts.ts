import type { Middleware } from 'keelstate'
import type { PersistJsonOptions } from '../types.ts'
import type { openEntry } from './entry.ts'

/** The options that the kernel reads, once they have been checked. */
export interface Settings extends PersistJsonOptions<unknown> {
  version: number
  /** Takes the place of the usual way to the storage. */
  openEntry?: typeof openEntry
}

/** What a codec makes of a text. */
export interface Decoded {
  data?: unknown
  /** `Infinity` stands for a format of a later release. */
  version: number
  /** The text is to be saved again, even with no edit. */
  isOutdated?: boolean
}

/** Turns the picked data into text and back. It knows nothing of stores or storages. */
export interface Codec {
  /** Throws if the data would not come back as it is. */
  encode: (data: unknown) => string
  /** Throws if the text is in no format that it knows. */
  decode: (text: string) => Decoded
}

/** Data at the present version, and the text that it came from. */
export interface Stored extends Decoded {
  text: string
}

/**
 * `conflict` is given if unsaved edits displaced something that the text's writer had added.
 * `mayRecur` says that every load may leave as much out, as with a `merge` that drops stale rows.
 */
export type OnLoaded = (isWhole: boolean, conflict?: unknown, mayRecur?: boolean) => void

/**
 * The store's side of one key, and the conflict policy: it knows which edits are unsaved, and what
 * the state is when other data arrives under them. It knows nothing of storages.
 */
export interface Journal {
  /** Is given every write that is no load. */
  middleware: Middleware<unknown>
  hasEdits: () => boolean
  /**
   * Puts stored data under the unsaved edits, or with none, the defaults if `isFirst` and else the
   * initial data. It throws to refuse the data. Middleware may also drop it, so only a call of
   * `onLoaded` counts.
   */
  load: (stored: Stored | undefined, isFirst: boolean, onLoaded: OnLoaded) => void
  /**
   * Gives the text to save, if there is any need, and the function to call when it is saved. With
   * `isMissing`, any state but the initial one needs saving.
   */
  prepare: (isMissing?: boolean) => [text: string | false, onSaved: () => void]
  /** Goes back to the initial state, and drops the edits. */
  reset: () => void
  /** The edits stay in the state, and need no save. Says whether they look like signing out. */
  dismiss: () => boolean
  /**
   * Hands the store to the journal of another key, which takes the saved part out of the state.
   * This one goes on with a state of its own, so that its last edits can be saved.
   */
  succeed: (hadKey: boolean) => Journal
}
