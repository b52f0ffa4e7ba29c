import { toData, type Store, type WriteMeta } from 'keelstate'
import { addHooks, flushWrites, isPlainObject } from 'keelstate/plugin'
import { logErrors } from '../shared/log-errors.ts'
import { nameOf } from '../shared/names.ts'
import { expectOption } from '../shared/options.ts'
import type { Disposes, UniversalPlugin } from '../shared/types.ts'
import { connect, type Command, type Monitor, type Recording } from './protocol.ts'

/**
 * The options of `devtools`.
 *
 * @example
 * const options: DevtoolsOptions = { name: 'cart', limit: 200 }
 */
export interface DevtoolsOptions {
  /** The store's name in the extension. */
  name?: string | undefined
  /** How many entries the extension lists. The default is 50. */
  limit?: number | undefined
}

/**
 * Shows the store in the Redux DevTools extension, with time travel. Without the extension it
 * does nothing.
 *
 * @example
 * const store = new Store({ count: 0 }).with(devtools({ name: 'counter' }))
 */
export function devtools({ name, limit = 50 }: DevtoolsOptions = {}): UniversalPlugin<
  Disposes | undefined
> {
  expectOption(Number.isInteger(limit) && limit >= 2, 'devtools: limit', 'a whole number above 1')
  return (store) => {
    const connection = connect(name, limit)
    return connection && attach(store, connection, limit)
  }
}

/** One line of the monitor. The extension holds only a copy of the state, so the real one is here. */
interface Entry<State> {
  id: number
  state: State
  isImported?: boolean
}

function attach<State>(store: Store<State>, connection: Monitor, limit: number): Disposes {
  let entries: Entry<State>[] = []
  let nextId = 1
  let isPaused = false

  function restart(state: State = store.getState()): void {
    entries = [{ id: 0, state }]
    nextId = 1
    connection.init(toData(state))
  }

  function record(state: State, meta: WriteMeta): void {
    if (!connection.send(toAction(meta), toData(state))) return
    entries.push({ id: nextId++, state })
    // As in the monitor, the oldest entry that remains takes the place and the id of the first.
    entries = entries.slice(-limit)
    entries[0]!.id = 0
  }

  function show(entry: Omit<Entry<State>, 'id'> | undefined): void {
    if (!entry) throw new Error('keelstate: this entry is not from the running page. Press Commit.')
    store.setState(() => entry.state, { origin: 'devtools', isTrusted: !entry.isImported })
  }

  function importRecording(recording: Partial<Recording> | undefined): void {
    const { computedStates, stagedActionIds, currentStateIndex = -1 } = recording ?? {}
    if (!Array.isArray(computedStates) || computedStates.length === 0) {
      throw new Error('keelstate: this file holds no states. Import a file made with Export.')
    }
    const imported = computedStates.map(({ state }, index) => ({
      id: stagedActionIds?.[index] ?? index,
      state: state as State,
      isImported: true,
    }))
    show(imported[currentStateIndex] ?? imported[imported.length - 1])
    entries = imported
    nextId = recording?.nextActionId ?? imported.length
    connection.send(null, recording)
  }

  function obey(command: Command): void {
    flushWrites(store)
    switch (command.type) {
      case 'JUMP_TO_ACTION':
        return show(entries.find(({ id }) => id === command.actionId))
      case 'JUMP_TO_STATE':
        return show(entries[command.index])
      case 'RESET':
        show({ state: store.getInitialState() })
        return restart()
      case 'ROLLBACK':
        show(entries[0])
        return restart()
      case 'COMMIT':
        return restart()
      case 'IMPORT_STATE':
        return importRecording(command.nextLiftedState)
      case 'PAUSE_RECORDING':
        isPaused = command.status ?? !isPaused
    }
  }

  logErrors(restart)
  const removeHooks = addHooks(store, {
    onCommit({ before, after, meta }) {
      if (meta.isReset) return logErrors(() => restart(after))
      if (isPaused || meta.origin === 'devtools') return
      if (!Object.is(before, after)) logErrors(() => record(after, meta))
    },
  })
  connection.subscribe(({ type, payload }) => {
    try {
      if (type === 'DISPATCH' && payload) obey(payload)
    } catch (error) {
      connection.error(error instanceof Error ? error.message : String(error))
    }
  })

  return {
    dispose() {
      flushWrites(store)
      removeHooks()
      connection.unsubscribe()
      entries = []
    },
  }
}

function toAction(meta: WriteMeta): { type: string; payload?: unknown } {
  const type = nameOf(meta)
  if (meta.origin !== 'dispatch' || meta.action === type) return { type }
  // The extension takes an object with an `action` field for its own wrapper around an action.
  const isUsable = isPlainObject(meta.action) && !('action' in meta.action)
  return isUsable ? { ...(meta.action as object), type } : { type, payload: meta.action }
}
