import type { Request } from '../../session.ts'

/** A place where a bundle runs, apart from the command, so that it can be ended whatever it does. */
export interface Host {
  /** Runs the bundle in fresh globals. */
  load(bundle: string): Promise<void>
  /** Rejects if the host has died. */
  ask(request: Request): Promise<unknown>
  /** Ends the host, even in the middle of an endless loop. `load` starts it again. */
  stop(): Promise<void>
}
