import { toData, type Store, type Update } from 'keelstate'
import { isEqual, isPlainObject, kindOf } from 'keelstate/plugin'
import { logErrors } from '../../shared/log-errors.ts'
import { attempt } from '../attempt.ts'
import type { Codec, Journal } from '../kernel/parts.ts'
import type { PersistJsonOptions } from '../types.ts'
import { loadMeta, RESTART } from './meta.ts'

/**
 * `target`, with `source`'s value in each top-level field that `isTaken`. A state that is no plain
 * object counts as one field.
 */
function takeFields(
  target: unknown,
  source: unknown,
  isTaken: (field: (state: unknown) => unknown) => boolean,
): unknown {
  if (!isPlainObject(target) || !isPlainObject(source)) {
    return isTaken((state) => state) ? source : target
  }
  const result = { ...target }
  for (const key in { ...target, ...source }) {
    if (!isTaken((state) => (state as typeof target | undefined)?.[key])) continue
    if (key in source) result[key] = source[key]
    else delete result[key]
  }
  return result
}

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

  function open(defaults: unknown): Journal & { restart: (under: unknown) => void } {
    let seen = store.getState()
    /** The store's data, apart from time travel. */
    let state = toData(seen)
    /** The state when it last needed no save, and its text. */
    let clean = state
    let cleanText = encode(state)
    let isStored: boolean | undefined
    let isDetached: boolean | undefined

    function hasEdits(): boolean {
      if (!isDetached && seen !== store.getState()) state = toData((seen = store.getState()))
      return state !== clean
    }

    /** `under`, with `data` in the place of its saved part. */
    function withSaved(data: unknown, under: unknown): unknown {
      const picked = pick(under)
      return merge(
        data,
        takeFields(under, defaults, (field) => field(picked) !== undefined),
      )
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
        hasEdits()
        if (!isEdited) clean = state
        onDone?.()
      })
    }

    function dismiss(): boolean {
      hasEdits()
      isStored = false
      cleanText = encode((clean = state))
      return cleanText === initialText
    }

    function restart(under: unknown): void {
      logErrors(() =>
        rebuild(
          (update) => store.setState(update, RESTART),
          () =>
            attempt(() =>
              withSaved(savedPart(defaults, defaults === initial ? initialText : undefined), under),
            ) ?? initial,
          dismiss,
        ),
      )
    }

    return {
      hasEdits,
      dismiss,
      restart,
      reset: () => restart((defaults = initial)),

      middleware(update, next, meta) {
        if (meta.origin === 'hydrate') {
          rebuild(next, (isEdited) => {
            defaults = toData(typeof update === 'function' ? update(seen) : update)
            if (isStored) return merge(pick(state), defaults)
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
            const absent = isFirst ? pick(defaults) : savedPart(initial, initialText)
            // All three as they would be loaded, so that what JSON leaves out is no difference.
            const [known, mine, theirs] = [
              savedPart(clean, cleanText),
              savedPart(state, encode(state)),
              stored ? stored.data : absent,
            ].map((data) => withSaved(data, state))
            // The usual first load has nothing to compare.
            if (isFirst && !isEdited) return theirs
            if (isEdited && !isFirst) meta.beforeEdits = { state: theirs }
            return takeFields(state, theirs, (field) => {
              if (isEqual(field(known), field(theirs)) || isEqual(field(mine), field(theirs)))
                return false
              if (!isEdited || isEqual(field(known), field(mine))) return true
              // After a sign-out, an edited object would bring back the rest of what it holds.
              if (!stored) return typeof field(mine) === 'object'
              // An edit that was made to a default list never saw the items that it replaces.
              if (isFirst && typeof field(theirs) === 'object') isWhole = false
              return false
            })
          },
          () => {
            isStored = !!stored
            cleanText = stored?.isOutdated ? undefined : stored?.text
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
        const journal = open(hadKey ? initial : defaults)
        journal.restart(state)
        return journal
      },
    }
  }

  return open(toData(store.getState()))
}
