import { toData, type Store, type WriteMeta } from 'keelstate'
import { addHooks, isEqual, isPlainObject, type Commit } from 'keelstate/plugin'
import { logErrors } from '../../shared/log-errors.ts'
import { attempt } from '../attempt.ts'
import { withField } from '../codecs/format.ts'
import type { Codec, Journal } from '../kernel/parts.ts'
import type { PersistOptions } from '../types.ts'
import { createBuilder, latestOf, type Layers } from './layers.ts'
import { loadMeta, RESTART } from './meta.ts'

/** Beyond this, the oldest unsaved edits are joined into one. */
const MAX_EDITS = 100

interface Opened extends Journal {
  observe: (commit: Commit<unknown>) => void
  restart: (build: () => Layers) => void
}

/**
 * Keeps the state after each unsaved edit, so that the edits can be made again on other data.
 */
export function byEdit(
  store: Store<unknown>,
  options: PersistOptions<unknown> & { version: number },
  codec: Codec,
): Journal {
  const { pick = (data) => data } = options
  const builder = createBuilder(store, options, codec)
  const { encode, restore } = builder
  const initial = toData(store.getInitialState())
  const initialText = encode(initial)

  function open(): Opened {
    const start = toData(store.getState())
    let layers: Layers = { defaults: start, states: [start] }
    let defaultsText = start === initial ? initialText : encode(start)
    /** The text of the first of the states, if known. Loading does not encode what it decoded. */
    let cleanText = defaultsText
    /** Picked as of the last commit: by the next, its source may have been changed in place. */
    let picked = attempt(() => pick(start))
    /** Counts the edits, so that a save knows which were made while it was under way. */
    let revision = 0
    /** The latest edit, as it was made. It is fresh until its writer has returned. */
    let lastEdit: { before: unknown; after: unknown; isFresh: boolean } | undefined
    /** What to do if the write that is on its way gets committed. */
    let proposal: { meta: WriteMeta; accept: () => void } | undefined
    /** The unsaved edits have displaced something that another writer added. */
    let hasDisplaced = false
    /** They have done that, or drawn another writer's id again. The next save tells stale tabs. */
    let isContested = false
    let isDetached = false

    const hasEdits = (): boolean => layers.states.length > 1

    function findCleanText(): string | undefined {
      return (cleanText ??= attempt(() => encode(builder.readBack(layers))))
    }

    function isMutated(state: unknown): boolean {
      const text = encode(state)
      if (text === undefined) return true
      if (text === (cleanText ?? layers.stored?.text)) return false
      // What the text lacks is read back from the defaults, which may be what was changed.
      return text !== findCleanText() || encode(layers.defaults) !== defaultsText
    }

    function isEdit(state: unknown, before: unknown): boolean {
      if (!options.pick || !isEqual(before, picked)) return true
      // Data that looks the same may have been changed in place and then copied. Encoding it is
      // spared only when the write was to other fields, and `pick` has gathered the same values.
      const isSame = before === picked || (isEqual(before, picked, 1) && picked !== pick(state))
      return (!isSame || isEqual(latestOf(layers), state, 1)) && isMutated(state)
    }

    function addEdit(state: unknown): void {
      revision++
      if (layers.states.push(state) > MAX_EDITS) layers.states.splice(1, 1)
    }

    function adopt(next: Layers): void {
      if (next.defaults !== layers.defaults) defaultsText = encode(next.defaults)
      layers = next
      cleanText = next.stored ? undefined : encode(next.states[0])
    }

    /** The layers, with what was changed in place before the edits as an edit of its own. */
    function exposed(): Layers {
      if (!hasEdits()) return layers
      const [base] = layers.states
      const pristine = restore(base, findCleanText())
      return pristine === base ? layers : { ...layers, states: [pristine, ...layers.states] }
    }

    /** Gives the state to commit. As an updater's result, it follows any held writes. */
    function propose(meta: WriteMeta, next: Layers, onDone?: () => void): unknown {
      function accept(): void {
        adopt(next)
        onDone?.()
      }
      if (isDetached) accept()
      else proposal = { meta, accept }
      const state = store.getState()
      return isEqual(toData(state), latestOf(next), 1) ? state : latestOf(next)
    }

    function write(meta: WriteMeta, update: () => unknown): void {
      if (isDetached) update()
      else store.setState(update, meta)
    }

    function restart(build: () => Layers): void {
      lastEdit = undefined
      logErrors(() => write(RESTART, () => propose(RESTART, build())))
    }

    const journal: Opened = {
      hasEdits,

      observe({ before, after, meta }) {
        const own = proposal?.meta === meta ? proposal : undefined
        if (meta.origin === 'devtools' || (Object.is(before, after) && !own)) return
        const state = toData(after)
        const pickedBefore = picked
        picked = attempt(() => pick(state))
        proposal = undefined
        if (own) own.accept()
        else if (attempt(() => isEdit(state, pickedBefore)) !== false) {
          const edit = { before: latestOf(layers), after: state, isFresh: true }
          lastEdit = edit
          void Promise.resolve().then(() => (edit.isFresh = false))
          addEdit(state)
        } else if (hasEdits()) addEdit(state)
        // What was committed counts, and middleware or a schema may have changed it on the way.
        layers.states.splice(-1, 1, state)
      },

      middleware(update, next, meta) {
        if (meta.origin !== 'hydrate') return next(update)
        next((state: unknown) => {
          const server: unknown = typeof update === 'function' ? update(state) : update
          const laid = propose(meta, builder.withDefaults(exposed(), toData(server)))
          return layers.stored || hasEdits() ? laid : server
        })
      },

      load(stored, isFirst, onLoaded) {
        const meta = loadMeta(isFirst)
        write(meta, () => {
          if (!stored) {
            const defaults = isFirst ? layers.defaults : restore(initial, initialText)
            return propose(meta, builder.unload(layers, defaults), () => onLoaded(false))
          }
          // Until the edits are saved, any later text may have what they displaced.
          if (!hasEdits()) hasDisplaced = isContested = false
          const {
            layers: next,
            isWhole,
            conflict,
            hasRedrawn,
          } = builder.load(exposed(), stored, meta, isContested)
          if (hasEdits() && !isFirst) meta.beforeEdits = { state: next.states[0] }
          if (conflict) hasDisplaced = true
          if (conflict || hasRedrawn) isContested = true
          return propose(meta, next, () => onLoaded(isWhole && !hasDisplaced, conflict))
        })
      },

      prepare(isMissing) {
        const state = latestOf(layers)
        if (!hasEdits() && isMutated(state)) addEdit(state)
        const isNeeded =
          hasEdits() || layers.stored?.isOutdated || (isMissing && encode(state) !== initialText)
        if (!isNeeded) return [false, () => {}]
        const covered = revision
        const data = pick(state)
        const encoded = codec.encode(data)
        builder.expectLoadable(data, layers.defaults)
        const conflicts = isContested
          ? (layers.stored?.conflicts ?? 0) + 1
          : layers.stored?.conflicts
        const savedAt = options.maxAge && Date.now()
        const text = withField(withField(encoded, 'conflicts', conflicts), 'savedAt', savedAt)
        function onSaved(): void {
          const states = layers.states.slice(covered - revision - 1)
          layers = { defaults: layers.defaults, stored: { data, text, conflicts }, states }
          cleanText = encoded
          hasDisplaced = isContested = false
        }
        return [text, onSaved]
      },

      reset: () =>
        restart(() => {
          const defaults = restore(initial, initialText)
          return { defaults, states: [defaults] }
        }),

      dismiss() {
        const edit = lastEdit
        lastEdit = undefined
        adopt({ defaults: layers.defaults, states: [latestOf(layers)] })
        if (!edit) return false
        if (encode(edit.after) === initialText) return true
        const isTakenBack = (): boolean =>
          hasTakenBack(pick(edit.before), pick(edit.after), pick(initial))
        return edit.isFresh && !!attempt(isTakenBack)
      },

      succeed(hadKey) {
        isDetached = true
        // The server's data for one user is no default for the next.
        const defaults = hadKey
          ? restore(initial, initialText)
          : restore(layers.defaults, defaultsText)
        current = open()
        current.restart(() => builder.unload({ defaults, states: [latestOf(layers)] }, defaults))
        return current
      },
      restart,
    }
    return journal
  }

  let current = open()
  addHooks(store, { onCommit: (commit) => current.observe(commit) })
  return current
}

/** True if the edit put a field back to its initial value, as signing out does to a token. */
function hasTakenBack(before: unknown, after: unknown, initial: unknown, depth = 3): boolean {
  if (isEqual(before, after)) return false
  if (isEqual(after, initial)) return true
  if (depth === 0 || !isPlainObject(before) || !isPlainObject(after) || !isPlainObject(initial))
    return false
  return Object.keys(before).some((key) =>
    hasTakenBack(before[key], after[key], initial[key], depth - 1),
  )
}
