/** The part of the Redux DevTools extension's page API that is used here. */
interface Extension {
  connect(config: object): Connection
}

interface Connection {
  /** Empties the monitor, and makes `state` its entry 0. */
  init(state: unknown): void
  /** Adds an entry. With a null action, `state` is a whole recording that replaces the monitor's. */
  send(action: { type: string } | null, state: unknown): void
  subscribe(listener: (message: Message) => void): (() => void) | undefined
  unsubscribe(): void
  error(message: string): void
}

export interface Message {
  type: string
  payload?: Command
}

export type Command =
  | { type: 'JUMP_TO_ACTION'; actionId: number }
  | { type: 'JUMP_TO_STATE'; index: number }
  | { type: 'PAUSE_RECORDING'; status?: boolean }
  | { type: 'IMPORT_STATE'; nextLiftedState?: Partial<Recording> }
  | { type: 'RESET' | 'COMMIT' | 'ROLLBACK' }

/** What the extension calls the lifted state. */
export interface Recording {
  computedStates: { state: unknown }[]
  stagedActionIds: number[]
  currentStateIndex: number
  nextActionId: number
}

/** A connection that also knows which actions the monitor lists. */
export interface Monitor extends Pick<Connection, 'init' | 'subscribe' | 'unsubscribe' | 'error'> {
  /** As on a connection. Returns false if the user's action filter has dropped the entry. */
  send: (...entry: Parameters<Connection['send']>) => boolean
}

/** Connects to the extension, if this is a page that has it. */
export function connect(name: string | undefined, maxAge: number): Monitor | undefined {
  if (typeof window === 'undefined') return undefined
  const page = window as { __REDUX_DEVTOOLS_EXTENSION__?: Extension }
  let usesPredicate = false
  let isListed = false
  const connection = page.__REDUX_DEVTOOLS_EXTENSION__?.connect({
    name,
    maxAge,
    // The extension numbers only what gets past its filter, and asks the predicate about just that.
    // Other hosts of this protocol have neither, and never read the field.
    get predicate() {
      usesPredicate = true
      return () => (isListed = true)
    },
    // With these options the extension shows Map, Set and Date. It has no form for BigInt.
    serialize: {
      options: true,
      replacer: (_key: string, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value),
    },
    // What is left out, such as skipping and reordering, would have to run updaters again.
    features: { jump: true, pause: true, export: true, import: 'custom' },
  })
  if (!connection) return undefined
  return {
    init: (state) => connection.init(state),
    send(action, state) {
      isListed = false
      connection.send(action, state)
      return isListed || !usesPredicate
    },
    subscribe: (listener) => connection.subscribe(listener),
    unsubscribe: () => connection.unsubscribe(),
    error: (message) => connection.error(message),
  }
}
