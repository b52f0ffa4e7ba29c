import { Store, toData, type Update } from 'keelstate'
import { admit, isEqual, kindOf } from 'keelstate/plugin'
import { logErrors } from '../../shared/log-errors.ts'
import { attempt } from '../attempt.ts'
import { describe } from '../causes.ts'
import { contains } from '../codecs/foreign.ts'
import type { Codec, Journal } from '../kernel/parts.ts'
import type { PersistJsonOptions } from '../types.ts'
import { takeFields, withoutSavedFields } from './fields.ts'
import { loadMeta, RESTART, type LoadMeta } from './meta.ts'

/** The later write of a top-level field wins whole. */
export function byField(
  root: Store<unknown>,
  options: PersistJsonOptions<unknown>,
  codec: Codec,
): Journal {
  const { pick = (data) => data, merge = fillIn } = options
  const encode = (state: unknown): string | undefined => attempt(() => codec.encode(pick(state)))
  const initial = toData(root.getInitialState())
  const initialText = encode(initial)
  /** The saved part of `state`. A change in place cannot have reached its text, if there is one. */
  const savedPart = (state: unknown, text: string | undefined): unknown =>
    text ? codec.decode(text).data : pick(state)

  function fillIn(stored: unknown, defaults: unknown): unknown {
    // A whole state may be `null`. A picked `null` would take the other fields with it.
    const kind = (stored !== null || options.pick) && kindOf(defaults)
    if (kind && kind !== kindOf(stored)) throw new Error(describe('expected', kind))
    return kind === 'object' ? { ...(defaults as object), ...(stored as object) } : stored
  }

  /**
   * A write such as `state.list.push(item)` changes the initial state too. Its text knows better.
   */
  function restoreInitial(): unknown {
    if (encode(initial) === initialText) return initial
    const data = savedPart(initial, initialText)
    return merge(data, withoutSavedFields(initial, data, pick))
  }

  function open(defaults: unknown, isSuccessor?: boolean): Journal {
    let store = root
    let seen = store.getState()
    /** The store's data, apart from time travel. */
    let state = toData(seen)
    /** The state without the unsaved edits, and its text. */
    let clean = state
    let cleanText = encode(clean)
    /** The state as the latest edit left it, before any other tab's data was merged in. */
    let edited: unknown
    /** The state of a save that has not succeeded. Another tab may still have built on it. */
    let sent: unknown
    let isStored: boolean | undefined

    function hasEdits(): boolean {
      if (seen !== store.getState()) edited = state = toData((seen = store.getState()))
      return state !== clean
    }

    function dismiss(): boolean {
      hasEdits()
      const isSignOut = edited !== undefined && encode(edited) === initialText
      cleanText = encode((clean = state))
      edited = sent = isStored = undefined
      return isSignOut
    }

    /**
     * Makes a write that is no edit, in which what `findBase` gives becomes the clean state.
     * `findBase` runs in an updater, and so after any held writes.
     */
    function rebase(
      meta: LoadMeta,
      findBase: () => unknown,
      onDone?: (conflict: unknown) => void,
      isSignOut?: boolean,
      write = (update: Update<unknown>): void => store.setState(update, meta),
    ): void {
      const isFirst = meta.origin === 'hydrate'
      const oldDefaults = defaults
      let base: unknown
      let isEdited: boolean
      let conflict: unknown
      let result: unknown = {}

      function build(): unknown {
        hasEdits()
        base = findBase()
        isEdited = hasEdits()
        if (isFirst && !isEdited && !isStored) return base
        // Both as they would be loaded, so that what JSON or a check changes is no edit.
        const blank = withoutSavedFields(state, oldDefaults, pick)
        const unchecked = merge(savedPart(clean, cleanText), blank)
        const known = attempt(() => toData(admit(root, unchecked, meta))) ?? unchecked
        const mine = merge(savedPart(state, encode(state)), blank)
        const merged = takeFields(state, base, (field) => {
          const isMine =
            isEdited &&
            !(isEqual(field(known), field(mine)) && isEqual(field(sent ?? state), field(state)))
          // An edited object would bring back the rest of what it holds.
          if (isSignOut) return !isMine || typeof field(mine) === 'object'
          if (isEqual(field(known), field(base)) || isEqual(field(mine), field(base))) return false
          // An edit that was made to a default list never saw the items that it replaces.
          if (isMine && isFirst && typeof field(base) === 'object') conflict = true
          return !isMine
        })
        if (!isEdited || !meta.isLoad) return merged
        if (!isFirst) meta.beforeEdits = { state: base }
        try {
          return admit(root, merged, meta)
        } catch (refusal) {
          conflict = refusal
          return isSignOut ? base : state
        }
      }

      store.batch(() => {
        write(() => (result = build()))
        // Middleware has dropped the write.
        if (result !== seen && seen === store.getState()) return
        state = toData((seen = store.getState()))
        clean = isEdited ? base : state
        onDone?.(conflict)
        if (!isStored) cleanText = encode(clean)
      })
    }

    function restart(under: unknown): void {
      logErrors(() =>
        rebase(RESTART, () => {
          dismiss()
          return withoutSavedFields(under, defaults, pick)
        }),
      )
    }

    if (isSuccessor) restart(state)

    return {
      hasEdits,
      dismiss,
      reset: () => restart((defaults = restoreInitial())),

      middleware(update, next, meta) {
        function findBase(): unknown {
          defaults = toData(typeof update === 'function' ? update(seen) : update)
          return isStored ? merge(savedPart(clean, cleanText), defaults) : defaults
        }
        if (meta.origin === 'hydrate') rebase(meta, findBase, undefined, false, next)
        else if (meta.origin === 'devtools') {
          store.batch(() => {
            next(update)
            seen = store.getState()
          })
        } else next(update)
      },

      load(stored, isFirst, onLoaded) {
        const meta = loadMeta(isFirst)
        let isWhole = false
        function findBase(): unknown {
          if (!stored && !isFirst) defaults = restoreInitial()
          const blank = withoutSavedFields(state, defaults, pick)
          if (!stored) return blank
          const base = toData(admit(root, merge(stored.data, blank), meta))
          isWhole = contains(pick(base), stored.data)
          return base
        }
        function onDone(conflict: unknown): void {
          sent = undefined
          isStored = !!stored
          cleanText = stored?.isOutdated ? undefined : stored?.text
          // This plugin's own text looks like zustand's.
          onLoaded(isWhole && !conflict, conflict, !conflict)
        }
        rebase(meta, findBase, onDone, !stored)
      },

      prepare(isMissing) {
        hasEdits()
        const covered = state
        const text = codec.encode(pick(state))
        // What a load would refuse is not saved.
        merge(pick(state), defaults)
        const isNeeded = text !== cleanText || (!!isMissing && text !== initialText)
        sent = covered
        function onSaved(): void {
          sent = undefined
          clean = covered
          cleanText = text
          isStored ||= isNeeded
        }
        return [isNeeded && text, onSaved]
      },

      succeed(hadKey) {
        hasEdits()
        store = new Store((seen = state))
        // The server's data for one user is no default for the next.
        return open(hadKey || defaults === initial ? restoreInitial() : defaults, true)
      },
    }
  }

  return open(toData(root.getState()))
}
