import {
  toData,
  type ReadableStore,
  type ReadonlyView,
  type Store,
  type WriteMeta,
} from 'keelstate'
import { addHooks, createStatus, flushWrites, isEqual, type Commit } from 'keelstate/plugin'
import { expectDuration, expectOption } from '../shared/options.ts'
import type { Disposes, PluginTarget, UniversalPlugin } from '../shared/types.ts'
import { trackFields, WHOLE_STATE, type Tracked } from './fields.ts'
import { Steps } from './steps.ts'

/**
 * The options of `history`. `Field` is a key of the state.
 *
 * @example
 * const options: HistoryOptions<'shapes'> = { limit: 20, groupWithin: 500, fields: ['shapes'] }
 */
export interface HistoryOptions<Field = never> {
  /** How many steps can be undone. The default is 100. */
  limit?: number | undefined
  /** An edit that follows another within this many milliseconds joins its step. */
  groupWithin?: number | undefined
  /** The top-level fields to track. Edits of others are no steps, and undo leaves them alone. */
  fields?: readonly Field[] | undefined
}

/**
 * What `history` adds to a store, as `store.history`.
 *
 * @example
 * if (store.history.status.getState().canUndo) store.history.undo()
 */
export interface HistoryControls {
  undo: () => void
  redo: () => void
  /** Joins all edits into one step, until the returned function, `undo` or `redo` is called. */
  group: () => () => void
  /** Forgets every step, and leaves the state as it is. */
  clear: () => void
  status: ReadonlyView<{ canUndo: boolean; canRedo: boolean }>
}

type Additions = Disposes & { history: HistoryControls }

/** A plugin for any store. Its second signature lets `with` say whose fields `fields` names. */
type HistoryPlugin<State> = UniversalPlugin<Additions> &
  ((store: ReadableStore<State> & PluginTarget) => Additions)

type FieldOf<State> =
  | keyof State
  | (State extends object ? keyof State : unknown extends State ? PropertyKey : never)

/**
 * Adds undo and redo. A batch is one step, together with what listeners write in answer to it.
 * Undo never goes back past loaded data.
 *
 * @example
 * const store = new Store({ text: '' }).with(history({ limit: 50 }))
 * store.setState({ text: 'a' })
 * store.history.undo()
 */
export function history<State>({
  limit = 100,
  groupWithin = 0,
  fields,
}: HistoryOptions<NoInfer<FieldOf<State>>> = {}): HistoryPlugin<State> {
  const isCount = limit === Infinity || (Number.isInteger(limit) && limit >= 0)
  expectOption(isCount, 'history: limit', 'a whole number of steps, or Infinity')
  expectDuration(groupWithin, 'history: groupWithin')
  const tracked = fields === undefined ? WHOLE_STATE : trackFields(fields)
  return (target: PluginTarget) => {
    const store = target as Store<unknown>
    tracked.expectState?.(store.getState())
    return attach(store, new Steps(limit, groupWithin), tracked)
  }
}

function attach(store: Store<unknown>, steps: Steps, tracked: Tracked): Additions {
  const [status, publish] = createStatus({ canUndo: false, canRedo: false })
  const publishStatus = (): void =>
    publish({ canUndo: steps.past.length > 0, canRedo: steps.future.length > 0 })
  /** The stack that each undo or redo takes its state from. */
  const sources = new WeakMap<WriteMeta, unknown[]>()
  /** True from an edit until listeners have heard of it. */
  let isEditing = false

  // The stacks move when a write lands, so a write that middleware refuses leaves them alone.
  function onCommit(commit: Commit<unknown>): void {
    const { before, after, meta, isAnswer } = commit
    const source = sources.get(meta)
    const isNews =
      meta.isLoad || meta.isReset || meta.origin === 'hydrate' || meta.origin === 'sync'
    if (source || isNews || meta.origin === 'devtools') {
      isEditing = false
      if (source) steps.move(source, before)
      else if (isNews) onNews(commit)
      else steps.endStep()
    } else if (!Object.is(before, after)) {
      // As a step of its own, a listener's answer to an undo would be made again by each undo.
      isEditing ||= !isAnswer
      if (isEditing && tracked.differs(before, after, Object.is)) {
        steps.record(before, (start) => !tracked.differs(toData(start), toData(after), isEqual))
      }
    }
    publishStatus()
  }

  /** An earlier snapshot would erase data that came from elsewhere. */
  function onNews({ before, after, meta }: Commit<unknown>): void {
    const isWhole = tracked === WHOLE_STATE
    // Even a load that changes nothing may hold data that an edit hides. Another tab, though,
    // must not cost the steps of some fields each time that it saves others.
    const mayHideData = meta.isLoad && (isWhole || meta.origin !== 'sync')
    const hasChanged = tracked.differs(before, after, isWhole ? Object.is : isEqual)
    if (!hasChanged && !mayHideData && !meta.isReset) return
    steps.forget()
    const { beforeEdits } = meta
    if (meta.isReset) steps.endGroups()
    else if (beforeEdits && tracked.differs(beforeEdits.state, toData(after), isEqual)) {
      steps.record(beforeEdits.state)
    }
  }

  function travel(source: unknown[]): void {
    flushWrites(store)
    steps.endGroups()
    if (source.length === 0) return
    const target = (state: unknown): unknown =>
      source.length > 0 ? tracked.restore(source[source.length - 1], state) : state
    // Old values of some fields beside new values of others are a state that nobody has checked.
    const isTrusted = Object.is(target(store.getState()), source[source.length - 1])
    const meta: WriteMeta = { origin: 'history', isTrusted }
    sources.set(meta, source)
    store.setState(target, meta)
  }

  function group(...parameters: unknown[]): () => void {
    const usage = 'called with no callback: const end = group(), then the edits, then end()'
    expectOption(typeof parameters[0] !== 'function', 'history: group', usage)
    flushWrites(store)
    const end = steps.startGroup()
    return () => {
      flushWrites(store)
      end()
    }
  }

  function forget(): void {
    steps.forget()
    publishStatus()
  }

  const removeHooks = addHooks(store, {
    onCommit,
    onSettle() {
      isEditing = false
      steps.endTurn()
    },
  })

  return {
    history: {
      undo: () => travel(steps.past),
      redo: () => travel(steps.future),
      group,
      clear() {
        flushWrites(store)
        forget()
      },
      status,
    },
    dispose() {
      removeHooks()
      forget()
    },
  }
}
