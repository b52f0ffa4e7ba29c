import type { Store } from 'keelstate'
import type { PersistOptions, Versions } from './types.ts'

/** The options, once they have been checked, and the store that they are for. */
export interface Settings extends PersistOptions<unknown> {
  store: Store<unknown>
  version: number
  pick: (state: unknown) => unknown
  hasPick: boolean
  isPerTab: boolean
}

/** Turns the picked data into text and back. */
export interface Codec {
  /** Throws if the data would not come back as it is. Equal data gives equal text. */
  encode: (data: unknown) => string
  /** Adds what the format records about a save. */
  stamp?: (text: string, conflicts: number | undefined) => string
  /** Throws if the text is in no format that it knows. */
  decode: (text: string) => Decoded
}

export interface Decoded {
  data?: unknown
  /** `Infinity` stands for a format of a later release. */
  version: number
  /** How many saves may have given an id to another record. */
  conflicts?: number | undefined
  /** The text is to be saved again, even with no edit. */
  isOutdated?: boolean
  /** The text is plain JSON, which has no Map, Set or Date, and may be another library's. */
  isJson?: boolean
  /** It may as well be this plugin's own, since `persistJson` writes what zustand writes. */
  mayBeOwn?: boolean
  /** The text has more than the data. */
  isPartial?: boolean
}

/** Data at the present version, and the text that it came from. */
export interface Stored extends Decoded {
  text: string
}

/** Gives the state to commit in place of a candidate, or throws to refuse it. */
export type Check = (state: unknown) => unknown

export interface MergeOptions {
  /** The states that this tab's edits went through, between `base` and `mine`. */
  steps: unknown[]
  /** `theirs` is the result of the first read, so the edits were made to mere defaults. */
  isFirstRead: boolean
  /** A save that this tab has missed may have given one of its ids to another record. */
  mayHaveStaleIds: boolean
  defaults: unknown
  check: Check
}

export interface Merged {
  state: unknown
  /** The steps as they would have been on top of `theirs`, if they can still be told apart. */
  steps?: unknown[]
  /** Why something that the other writer did is not in the state. */
  conflict?: unknown
  /** An id may now name another record than it does in other tabs. */
  mayReuseIds?: boolean
}

/** What the kernel is given: the settings, and all in which `persist` and `persistJson` differ. */
export interface Parts extends Settings {
  codec: Codec
  /** The checked state that stored data gives. `blank` has the defaults in its saved part. */
  toState: (stored: Partial<Decoded>, blank: unknown, check: Check) => unknown
  /** Throws if a load would refuse this picked data. */
  expectLoadable: (data: unknown, defaults: unknown) => void
  /** Makes the change from `base` to `mine` on `theirs`, whose other parts stay as they are. */
  applyChange: (versions: Versions<unknown>, isFirstRead: boolean) => unknown
  mergeEdits: (versions: Versions<unknown>, options: MergeOptions) => Merged
  /** Runs the `schema` option, and excuses what is just as wrong in `known`. */
  applySchema?: (state: unknown, known: unknown) => unknown
  /** Whether a `clear()` straight after this edit of the picked data means a sign-out. */
  isSignOut?: (before: unknown, after: unknown, initial: unknown) => boolean
}
