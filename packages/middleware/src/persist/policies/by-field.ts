import { toData, type Store, type Update } from 'keelstate'
import { isEqual, kindOf } from 'keelstate/plugin'
import { logErrors } from '../../shared/log-errors.ts'
import { attempt } from '../attempt.ts'
import type { Codec, Journal } from '../kernel/parts.ts'
import type { PersistJsonOptions } from '../types.ts'
import { takeFields, withoutSavedFields, type Field } from './fields.ts'
import { loadMeta, RESTART } from './meta.ts'

function mergeFields(stored: unknown, defaults: unknown): unknown {
  const kind = kindOf(defaults)
  if (kind && kind !== kindOf(stored)) throw new Error(`It is no ${kind}.`)
  return kind === 'object' ? { ...(defaults as object), ...(stored as object) } : stored
}

/** The later write of a top-level field wins whole. */
export function byField(
  store: Store<unknown>,
  { pick = (data) => data, merge = mergeFields }: PersistJsonOptions<unknown>,
  codec: Codec,
): Journal {
  const encode = (state: unknown): string | undefined => attempt(() => codec.encode(pick(state)))
  const initial = toData(store.getInitialState())
  const initialText = encode(initial)
  /** The saved part of `state`. A change in place cannot have reached its text, if there is one. */
  const savedPart = (state: unknown, text: string | undefined): unknown =>
    text ? codec.decode(text).data : pick(state)

  /**
   * A write such as `state.list.push(item)` changes the initial state too. Its text knows better.
   */
  function restoreInitial(): unknown {
    if (encode(initial) === initialText) return initial
    const data = savedPart(initial, initialText)
    return merge(data, withoutSavedFields(initial, data, pick))
  }

  function open(defaults: unknown): Journal & { restart: (under: unknown) => void } {
    let seen = store.getState()
    /** The store's data, apart from time travel. */
    let state = toData(seen)
    /** The state when it last needed no save, and its text. */
    let clean = state
    let cleanText = encode(state)
    /** The state as the latest edit left it, before any other tab's data was merged in. */
    let edited: [unknown] | undefined
    let isStored: boolean | undefined
    let isDetached: boolean | undefined

    function hasEdits(isOwnWrite?: boolean): boolean {
      if (!isDetached && seen !== store.getState()) {
        state = toData((seen = store.getState()))
        if (!isOwnWrite) edited = [state]
      }
      return state !== clean
    }

    /** Makes a write that is no edit. As an updater, `build` runs after any held writes. */
    function rebuild(
      write: (update: Update<unknown>) => void,
      build: (isEdited: boolean) => unknown,
      onDone?: () => void,
    ): void {
      store.batch(() => {
        let isEdited = false
        let result: unknown = {}
        const update = (): unknown => (result = build((isEdited = hasEdits())))
        if (isDetached) seen = state = update()
        else write(update)
        // Middleware has dropped the write.
        if (result !== seen && seen === store.getState()) return
        hasEdits(true)
        if (!isEdited) clean = state
        onDone?.()
      })
    }

    function dismiss(): boolean {
      hasEdits()
      isStored = false
      cleanText = encode((clean = state))
      const isSignOut = !!edited && encode(edited[0]) === initialText
      edited = undefined
      return isSignOut
    }

    function restart(under: unknown): void {
      logErrors(() =>
        rebuild(
          (update) => store.setState(update, RESTART),
          () => withoutSavedFields(under, defaults, pick),
          dismiss,
        ),
      )
    }

    return {
      hasEdits,
      dismiss,
      restart,
      reset: () => restart((defaults = restoreInitial())),

      middleware(update, next, meta) {
        if (meta.origin === 'hydrate') {
          rebuild(next, (isEdited) => {
            defaults = toData(typeof update === 'function' ? update(seen) : update)
            if (isStored) {
              const saved = savedPart(clean, cleanText)
              // A field that the stored text lacks still has its old default.
              const isDefault = (field: Field): boolean => !isEdited && field(saved) === undefined
              return merge(takeFields(pick(state), saved, isDefault), defaults)
            }
            const before = clean
            cleanText = encode((clean = defaults))
            if (!isEdited) return defaults
            return takeFields(defaults, state, (field) => field(before) !== field(state))
          })
        } else if (meta.origin === 'devtools') {
          store.batch(() => {
            next(update)
            seen = store.getState()
          })
        } else next(update)
      },

      load(stored, isFirst, onLoaded) {
        const meta = loadMeta(isFirst)
        let isWhole = true
        rebuild(
          (update) => store.setState(update, meta),
          (isEdited) => {
            if (!stored && !isFirst) defaults = restoreInitial()
            const blank = withoutSavedFields(state, defaults, pick)
            // All three as they would be loaded, so that what JSON leaves out is no difference.
            const [known, mine, theirs] = [
              savedPart(clean, cleanText),
              savedPart(state, encode(state)),
              stored ? stored.data : pick(defaults),
            ].map((data) => merge(data, blank))
            // The usual first load has nothing to compare.
            if (isFirst && !isEdited) return theirs
            if (isEdited && !isFirst) meta.beforeEdits = { state: theirs }
            return takeFields(state, theirs, (field) => {
              const isMine = isEdited && !isEqual(field(known), field(mine))
              // After a sign-out, an edited object would bring back the rest of what it holds.
              if (!stored)
                return !isMine || typeof field(mine) === 'object' || field(clean) === field(state)
              if (isEqual(field(known), field(theirs)) || isEqual(field(mine), field(theirs)))
                return false
              // An edit that was made to a default list never saw the items that it replaces.
              if (isMine && isFirst && typeof field(theirs) === 'object') isWhole = false
              return !isMine
            })
          },
          () => {
            isStored = !!stored
            cleanText = stored ? (stored.isOutdated ? undefined : stored.text) : encode(defaults)
            onLoaded(isWhole, !isWhole)
          },
        )
      },

      prepare(isMissing) {
        hasEdits()
        const covered = state
        const text = codec.encode(pick(state))
        // What a load would refuse is not saved.
        merge(pick(state), defaults)
        return [
          (text !== cleanText || (!!isMissing && text !== initialText)) && text,
          () => {
            clean = covered
            isStored ||= text !== cleanText
            cleanText = text
          },
        ]
      },

      succeed(hadKey) {
        hasEdits()
        isDetached = true
        // The server's data for one user is no default for the next.
        const journal = open(hadKey || defaults === initial ? restoreInitial() : defaults)
        journal.restart(state)
        return journal
      },
    }
  }

  return open(toData(store.getState()))
}
