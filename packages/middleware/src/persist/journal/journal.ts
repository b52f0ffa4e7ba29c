import { toData, type Update, type WriteMeta } from 'keelstate'
import { isEqual, type Commit } from 'keelstate/plugin'
import { logErrors } from '../../shared/log-errors.ts'
import { attempt } from '../../shared/attempt.ts'
import type { CopyReason } from '../kernel/copies.ts'
import type { Parts, Stored } from '../parts.ts'
import {
  latestOf,
  readBack,
  withDefaults,
  withoutStored,
  withStored,
  type Layers,
} from './layers.ts'
import { restore, snapshot, type Snapshot } from './saved-part.ts'

/** Beyond this, the oldest unsaved edits are joined into one. */
const MAX_EDITS = 100

/** Of a reset or a change of key. The initial state may be invalid, as an empty form is. */
const RESTART: WriteMeta = { origin: 'hydrate', isLoad: true, isTrusted: true, isReset: true }

/** A text to be written, and what to call once it has been. */
export interface Draft {
  text: string
  onSaved: () => void
}

type OnLoaded = (copyReason: CopyReason | undefined, conflict: unknown) => void

/**
 * The store's side of one key. It knows which edits are unsaved, and writes the state when other
 * data arrives under them. It knows nothing of storages.
 */
export class Journal {
  #parts: Parts
  #initial: Snapshot
  #layers: Layers
  /** The text of the state before the edits, if known. A load does not encode what it decoded. */
  #cleanText: string | undefined
  /** Picked as of the last commit: by the next, its source may have been changed in place. */
  #picked: unknown
  /** Counts the edits, so that a save knows which were made while it was under way. */
  #revision = 0
  /** The latest edit, as it was made. It is fresh until its writer has returned. */
  #lastEdit: { before: unknown; after: unknown; isFresh: boolean } | undefined
  /** What to do if this journal's own write, which is on its way, gets committed. */
  #proposal: { meta: WriteMeta; accept: () => void } | undefined
  /** What merging the unsaved edits has done so far. */
  #merges: { haveDisplaced?: boolean; mayReuseIds?: boolean } = {}
  /** The store has gone on to another key. The last edits are still merged and saved. */
  #isDetached = false

  constructor(parts: Parts, previous?: Journal) {
    const defaults = snapshot(parts, toData(parts.store.getState()))
    this.#parts = parts
    this.#initial = previous
      ? previous.#initial
      : snapshot(parts, toData(parts.store.getInitialState()))
    this.#layers = { defaults, states: [defaults.state] }
    this.#cleanText = defaults.text
    this.#picked = attempt(() => parts.pick(defaults.state))
  }

  get hasEdits(): boolean {
    return this.#layers.states.length > 1
  }

  /** Is told of each commit to the store. */
  observe({ before, after, meta }: Commit<unknown>): void {
    const own = this.#proposal?.meta === meta ? this.#proposal : undefined
    if (meta.origin === 'devtools' || (Object.is(before, after) && !own)) return
    const state = toData(after)
    const pickedBefore = this.#picked
    this.#picked = attempt(() => this.#parts.pick(state))
    this.#proposal = undefined
    if (own) own.accept()
    else if (attempt(() => this.#isEdit(state, pickedBefore)) !== false) {
      const edit = { before: latestOf(this.#layers), after: state, isFresh: true }
      this.#lastEdit = edit
      void Promise.resolve().then(() => (edit.isFresh = false))
      this.#addEdit(state)
    } else if (this.hasEdits) this.#addEdit(state)
    // What was committed counts, and middleware or a schema may have changed it on the way.
    this.#layers.states.splice(-1, 1, state)
  }

  /** Turns a write of the server's data into one that puts that data under the other layers. */
  underlay(update: Update<unknown>, meta: WriteMeta): (state: unknown) => unknown {
    return (state) => {
      const server: unknown = typeof update === 'function' ? update(state) : update
      const defaults = snapshot(this.#parts, toData(server))
      const laid = this.#propose(meta, withDefaults(this.#parts, this.#exposed(), defaults))
      return this.#layers.stored || this.hasEdits ? laid : server
    }
  }

  /**
   * Puts stored data under the unsaved edits, or throws to refuse it. Middleware may also drop the
   * write, so only a call of `onLoaded` counts.
   */
  load(stored: Stored, isFirstRead: boolean, onLoaded: OnLoaded): void {
    const meta: WriteMeta = { origin: isFirstRead ? 'hydrate' : 'sync', isLoad: true }
    this.#write(meta, () => {
      const merges = (this.#merges = this.hasEdits ? this.#merges : {})
      const loaded = withStored(this.#parts, this.#exposed(), stored, meta, !!merges.mayReuseIds)
      const { layers, isWhole, conflict } = loaded
      merges.mayReuseIds ||= !!loaded.mayReuseIds
      // Until the edits are saved, any later text may have what they displaced.
      merges.haveDisplaced ||= !!conflict
      let copyReason: CopyReason | undefined = merges.haveDisplaced ? 'conflict' : undefined
      if (!isWhole) copyReason = stored.mayBeOwn ? (copyReason ?? 'trimmed') : 'unloaded'
      // What lies under the edits, for `history`, is known only now that the write is under way.
      if (this.hasEdits && !isFirstRead)
        Object.assign(meta, { beforeEdits: { state: layers.states[0] } })
      return this.#propose(meta, layers, () => onLoaded(copyReason, conflict))
    })
  }

  /** Takes the stored data out of the state, for the defaults or after a sign-out the initial data. */
  unload(isSignOut: boolean): void {
    const meta: WriteMeta = { origin: isSignOut ? 'sync' : 'hydrate', isLoad: true }
    const defaults = isSignOut ? this.#initial : this.#layers.defaults
    this.#replace(meta, () => withoutStored(this.#parts, this.#layers, defaults))
  }

  /** Goes back to the initial state, and drops the edits. */
  reset(): void {
    const defaults = this.#initial
    this.#lastEdit = undefined
    this.#replace(RESTART, () => ({ defaults, states: [restore(this.#parts, defaults)] }))
  }

  /** Takes the store over from the journal of another key, and that key's data out of the state. */
  succeed(previous: Journal, hadKey: boolean): void {
    previous.#isDetached = true
    // The server's data for one user is no default for the next.
    const defaults = hadKey ? this.#initial : previous.#layers.defaults
    const states = [latestOf(previous.#layers)]
    this.#replace(RESTART, () => withoutStored(this.#parts, { defaults, states }, defaults))
  }

  /** The edits stay in the state, and need no save. Says whether they look like signing out. */
  dismiss(): boolean {
    const { pick, isSignOut } = this.#parts
    const edit = this.#lastEdit
    this.#lastEdit = undefined
    this.#adopt({ defaults: this.#layers.defaults, states: [latestOf(this.#layers)] })
    if (!edit) return false
    if (this.#textOf(edit.after) === this.#initial.text) return true
    const { before, after, isFresh } = edit
    return (
      isFresh && !!attempt(() => isSignOut?.(pick(before), pick(after), pick(this.#initial.state)))
    )
  }

  /** Gives nothing if no save is needed. With `isMissing`, any state but the initial one needs it. */
  draft(isMissing: boolean): Draft | undefined {
    const { pick, codec, expectLoadable, version } = this.#parts
    const { stored, defaults } = this.#layers
    const state = latestOf(this.#layers)
    if (!this.hasEdits && this.#isMutated(state)) this.#addEdit(state)
    const isNeeded = this.hasEdits || stored?.isOutdated
    if (!isNeeded && !(isMissing && this.#textOf(state) !== this.#initial.text)) return undefined

    const data = pick(state)
    const encoded = codec.encode(data)
    expectLoadable(data, defaults.state)
    const conflicts = this.#merges.mayReuseIds ? (stored?.conflicts ?? 0) + 1 : stored?.conflicts
    const text = codec.stamp?.(encoded, conflicts) ?? encoded
    const revision = this.#revision
    const onSaved = (): void => {
      const states = this.#layers.states.slice(revision - this.#revision - 1)
      this.#layers = { ...this.#layers, stored: { data, text, conflicts, version }, states }
      this.#cleanText = encoded
      this.#merges = {}
    }
    return { text, onSaved }
  }

  #textOf(state: unknown): string | undefined {
    return snapshot(this.#parts, state).text
  }

  #addEdit(state: unknown): void {
    this.#revision++
    if (this.#layers.states.push(state) > MAX_EDITS) this.#layers.states.splice(1, 1)
  }

  #isEdit(state: unknown, pickedBefore: unknown): boolean {
    const { pick, hasPick } = this.#parts
    const picked = this.#picked
    if (!hasPick || !isEqual(pickedBefore, picked)) return true
    // Data that looks the same may have been changed in place and then copied. Encoding it is
    // spared only when the write was to other fields, and `pick` has gathered the same values.
    const hasSameValues =
      pickedBefore === picked || (isEqual(pickedBefore, picked, 1) && picked !== pick(state))
    const isToOtherFields = hasSameValues && !isEqual(latestOf(this.#layers), state, 1)
    return !isToOtherFields && this.#isMutated(state)
  }

  #isMutated(state: unknown): boolean {
    const text = this.#textOf(state)
    return (
      text === undefined || (text !== this.#layers.stored?.text && text !== this.#findCleanText())
    )
  }

  #findCleanText(): string | undefined {
    if (!this.#layers.stored) return this.#cleanText
    return (this.#cleanText ??= attempt(() => this.#textOf(readBack(this.#parts, this.#layers))))
  }

  /** The layers, with what was changed in place before the edits as an edit of its own. */
  #exposed(): Layers {
    const { states } = this.#layers
    if (!this.hasEdits) return this.#layers
    const pristine = restore(this.#parts, { state: states[0], text: this.#findCleanText() })
    return { ...this.#layers, states: pristine === states[0] ? states : [pristine, ...states] }
  }

  #adopt(next: Layers): void {
    this.#layers = next
    this.#cleanText = next.stored ? undefined : this.#textOf(next.states[0])
  }

  /** Gives the state to commit. As an updater's result, it follows any held writes. */
  #propose(meta: WriteMeta, next: Layers, onDone?: () => void): unknown {
    const accept = (): void => {
      this.#adopt(next)
      onDone?.()
    }
    if (this.#isDetached) accept()
    else this.#proposal = { meta, accept }
    const state = this.#parts.store.getState()
    return isEqual(toData(state), latestOf(next), 1) ? state : latestOf(next)
  }

  #write(meta: WriteMeta, update: () => unknown): void {
    if (this.#isDetached) update()
    else this.#parts.store.setState(update, meta)
  }

  #replace(meta: WriteMeta, build: () => Layers): void {
    logErrors(() => this.#write(meta, () => this.#propose(meta, build())))
  }
}
