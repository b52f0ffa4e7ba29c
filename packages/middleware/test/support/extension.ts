import jsan from 'jsan'
import { vi } from 'vitest'

/**
 * Stands in for the Redux DevTools extension. It numbers, trims and serializes entries as the
 * extension's source does (pageScript/api/index.ts, and the app's updateState.ts and
 * monitorActions.ts), with the same serializer.
 */
export function installExtension() {
  let listeners = []
  let isPaused = false
  let predicate
  const copy = (value) => {
    const { replacer, options } = monitor.config.serialize
    return jsan.parse(jsan.stringify(value, replacer, undefined, options))
  }
  const monitor = {
    config: undefined,
    entries: [],
    nextId: 0,
    errors: [],
    /** The action types that the filter in the extension's settings hides. */
    denied: [],
    types: () => monitor.entries.map(({ action }) => action.type),
    isListening: () => listeners.length > 0,
    post: (message) => listeners.forEach((listener) => listener(message)),
    command(payload, entry?) {
      const state = entry && jsan.stringify(entry.state, null, undefined, true)
      monitor.post({ type: 'DISPATCH', payload, state })
    },
    jumpTo(index) {
      const entry = monitor.entries[index]
      monitor.command({ type: 'JUMP_TO_ACTION', actionId: entry.id }, entry)
    },
    pause(status) {
      isPaused = status
      monitor.command({ type: 'PAUSE_RECORDING', status })
    },
    export: () =>
      copy({
        actionsById: Object.fromEntries(monitor.entries.map(({ id, action }) => [id, { action }])),
        computedStates: monitor.entries.map(({ state }) => ({ state })),
        stagedActionIds: monitor.entries.map(({ id }) => id),
        currentStateIndex: monitor.entries.length - 1,
        nextActionId: monitor.nextId,
      }),
  }
  const connection = {
    init(state) {
      monitor.entries = [{ id: 0, action: { type: '@@INIT' }, state: copy(state) }]
      monitor.nextId = 1
    },
    send(action, state) {
      if (isPaused || monitor.denied.includes(action?.type)) return
      if (predicate && !predicate(state, action)) return
      if (action === null) {
        monitor.entries = state.stagedActionIds.map((id, index) => ({
          id,
          action: state.actionsById[id].action,
          state: state.computedStates[index].state,
        }))
        monitor.nextId = state.nextActionId
        return
      }
      const shown = copy(action.action || action)
      monitor.entries.push({ id: monitor.nextId++, action: shown, state: copy(state) })
      monitor.entries = monitor.entries.slice(-monitor.config.maxAge)
      monitor.entries[0].id = 0
    },
    subscribe: (listener) => void listeners.push(listener),
    unsubscribe: () => void (listeners = []),
    error: (message) => monitor.errors.push(message),
  }
  vi.stubGlobal('window', {
    __REDUX_DEVTOOLS_EXTENSION__: {
      connect(config) {
        monitor.config = config
        predicate = config.predicate
        return connection
      },
    },
  })
  return monitor
}
