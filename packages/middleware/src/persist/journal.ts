import { toData, type Store, type WriteMeta } from 'keelstate'
import { isEqual } from '../../../core/src/equality.ts'
import { observeChanges, type Change } from '../shared/changes.ts'
import { createMeta, loads, restores } from '../shared/links.ts'
import { checkData } from '../shared/schema.ts'
import { share } from '../shared/share.ts'
import { encode } from './format.ts'
import { expectSameKind, mergeOverDefaults, repairJson, resetPicked } from './merge.ts'
import { rebase, type Source } from './rebase.ts'
import type { Settings } from './settings.ts'
import { keepUnchanged } from './unchanged.ts'

/** Beyond this, the oldest unsaved edits are joined into one. */
const MAX_EDITS = 100

/** The picked data as of one edit. */
export interface Checkpoint {
  data: unknown
  revision: number
}

/**
 * The store's side of persisting. It sees the state as three layers: the defaults (or the server's
 * data), then the stored data, then the edits that are not saved yet. When a lower layer arrives
 * late, it builds the state again in that order.
 */
export class Journal {
  #store: Store<unknown>
  #settings: Settings
  #defaults: unknown
  #stored: { data: unknown } | undefined
  /** The data before the unsaved edits. */
  #base: unknown
  /** The data after each unsaved edit. Time travel never gets in here, so it is never saved. */
  #edits: Checkpoint[] = []
  #revision = 0
  /** The encoded form of `#base` when it last needed no save. Mutation cannot reach a string. */
  #cleanText: string | undefined
  /** What to note down if a write that is on its way gets committed. */
  #onCommit = new WeakMap<WriteMeta, () => void>()

  constructor(store: Store<unknown>, settings: Settings) {
    this.#store = store
    this.#settings = settings
    this.#defaults = this.#base = toData(store.getState())
    this.#cleanText = this.#encodeBase()
    observeChanges(store, (change) => this.#observe(change))
    store.unshiftMiddleware((update, next, meta) => {
      if (meta.origin !== 'hydrate' || loads.has(meta)) return next(update)
      next((state: unknown) => {
        const server: unknown = typeof update === 'function' ? update(state) : update
        return this.#layOverServerData(server, meta)
      })
    })
  }

  get hasEdits(): boolean {
    return this.#edits.length > 0
  }

  get #latest(): unknown {
    return topOf(this.#base, this.#edits)
  }

  /** True if the part that is saved has moved on from the store's initial state. */
  differsFromInitial(): boolean {
    return this.#differs(toData(this.#store.getInitialState()), this.#latest)
  }

  checkpoint(): Checkpoint {
    return { data: this.#pick(this.#latest), revision: this.#revision }
  }

  /** Counts data that was changed in place as an edit, which no comparison of states can show. */
  noticeMutation(): void {
    if (this.hasEdits || this.#encodeBase() === this.#cleanText) return
    this.#edits.push({ data: this.#base, revision: ++this.#revision })
  }

  markSaved({ data, revision }: Checkpoint, text: string): void {
    this.#stored = { data }
    this.#cleanText = text
    this.#settle(revision)
  }

  /** The edits made so far stay in the state, and no longer need saving. */
  dismissEdits(): void {
    this.#settle(this.#revision)
    this.#cleanText = this.#encodeBase()
  }

  forgetStoredData(): void {
    this.#stored = undefined
  }

  /** Puts stored data under the unsaved edits. `onLoaded` runs if and when that is committed. */
  load(data: unknown, isJson: boolean, origin: 'hydrate' | 'sync', onLoaded: () => void): void {
    const { merge, pick } = this.#settings
    if (isJson) data = repairJson(data, this.#defaults)
    if (!merge) expectSameKind(data, this.#defaults, !isJson && !pick)
    this.#rebuild(createMeta(origin, loads), { data }, onLoaded)
  }

  /** Offers the stored data again, for a check that was not there when it was loaded. */
  reload(onLoaded: () => void): void {
    this.#rebuild(createMeta('hydrate', loads), this.#stored, onLoaded)
  }

  /** Takes the stored data out of the state again. */
  unload(): void {
    this.#rebuild(createMeta('hydrate', loads, restores), undefined, () => {})
  }

  #rebuild(meta: WriteMeta, stored: { data: unknown } | undefined, onDone: () => void): void {
    // As an updater this runs last, after any held writes have been committed and noted.
    this.#store.setState((state: unknown) => {
      let base = resetPicked(this.#base, this.#pick(this.#base), this.#defaults)
      if (stored) base = this.#layStoredOver(base, stored.data)
      const edits = this.#rebaseEdits(base, meta.origin === 'sync' ? 'tab' : 'late')
      this.#onCommit.set(meta, () => {
        this.#stored = stored
        this.#base = base
        this.#edits = edits
        onDone()
      })
      const current = toData(state)
      const next = share(current, topOf(base, edits))
      return Object.is(next, current) ? state : next
    }, meta)
  }

  #layStoredOver(defaults: unknown, stored: unknown): unknown {
    const { output, error } = this.#merge(stored, defaults)
    if (error) throw error
    if (!this.#stored) return output
    try {
      // Both are compared as states, since `pick` and `merge` may store a shape of their own.
      return keepUnchanged(this.#merge(this.#stored.data, defaults).output, output, this.#base)
    } catch {
      // That `merge` refuses what this store saved is no fault of the new data.
      return output
    }
  }

  #layOverServerData(server: unknown, meta: WriteMeta): unknown {
    const defaults = toData(server)
    // The stored data is in use already, so the schema's objection is no reason to drop it here.
    const base = this.#stored ? this.#merge(this.#stored.data, defaults).output : defaults
    const edits = this.#rebaseEdits(base, 'late')
    this.#onCommit.set(meta, () => {
      this.#defaults = defaults
      this.#base = base
      this.#edits = edits
    })
    return this.#stored || this.hasEdits ? topOf(base, edits) : server
  }

  #merge(stored: unknown, defaults: unknown): ReturnType<typeof checkData> {
    const { merge = mergeOverDefaults, schema } = this.#settings
    const merged = merge(stored, defaults)
    if (merged === undefined && stored !== undefined) {
      throw new TypeError('`merge` must return the whole state.')
    }
    return schema ? checkData(schema, merged) : { output: merged }
  }

  /** Edits stay apart: one that adds an item and one that removes it are not the same as none. */
  #rebaseEdits(target: unknown, source: Source): Checkpoint[] {
    let before = this.#base
    return this.#edits.map(({ data, revision }) => {
      target = rebase(before, data, target, source)
      before = data
      return { data: target, revision }
    })
  }

  #observe({ before, after, meta }: Change<unknown>): void {
    const isLoad = loads.has(meta)
    if (meta.origin === 'devtools' || (Object.is(before, after) && !isLoad)) return
    const data = toData(after)
    if (isLoad || meta.origin === 'hydrate') {
      const wasClean = this.#encodeBase() === this.#cleanText
      this.#onCommit.get(meta)?.()
      // What was committed counts, and middleware or a schema may have changed it on the way.
      if (this.hasEdits) this.#edits.at(-1)!.data = data
      else this.#base = data
      // What a load brings needs no save, and a mutation made before it still does.
      if (wasClean) this.#cleanText = this.#encodeBase()
    } else if (this.#differs(this.#latest, data)) {
      this.#edits.push({ data, revision: ++this.#revision })
    } else if (this.hasEdits) {
      this.#edits.push({ data, revision: this.#revision })
    } else {
      this.#base = data
    }
    if (this.#edits.length > MAX_EDITS) this.#edits.shift()
  }

  #encodeBase(): string | undefined {
    try {
      return encode(this.#settings.key, this.#pick(this.#base), this.#settings.version)
    } catch {
      // The save that meets this data reports it.
      return undefined
    }
  }

  #settle(revision: number): void {
    while (this.#edits[0] && this.#edits[0].revision <= revision) {
      this.#base = this.#edits.shift()!.data
    }
  }

  #differs(before: unknown, after: unknown): boolean {
    if (!this.#settings.pick) return !Object.is(before, after)
    try {
      return !isEqual(this.#pick(before), this.#pick(after))
    } catch {
      // A write never throws for persist's sake. The save calls `pick` again, and reports it.
      return true
    }
  }

  #pick(data: unknown): unknown {
    return this.#settings.pick ? this.#settings.pick(data) : data
  }
}

function topOf(base: unknown, edits: Checkpoint[]): unknown {
  return edits.length > 0 ? edits.at(-1)!.data : base
}
