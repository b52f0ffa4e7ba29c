import { unfinished, type Result } from '../run.ts'
import type { DriverInfo } from '../driver-info.ts'
import type { Task } from '../session.ts'
import { withTimeout } from '../timeout.ts'
import type { Side } from './bundle.ts'
import type { Host } from './hosts/host.ts'
import { tracerFor } from './stack.ts'
import { nameDrivers, type Target } from './targets.ts'
import { messageOf, UsageError } from './usage-error.ts'

/** Starting a process or a browser is slow on a busy machine, and is not a scenario's time. */
const MIN_LOAD_TIMEOUT = 60_000

const LOAD_ADVICE: Record<Side, string> = {
  page: '',
  server:
    '\nA driver with renderToString is also loaded in Node, with no DOM. Move what needs one into mount and hydrate.',
}

export interface Supervisor {
  describe(): Promise<DriverInfo>
  /** `index` says whose turn it is, if the bundle has several drivers. */
  run(task: Task, index?: number): Promise<Result>
  stop(): Promise<void>
}

export interface Assignment {
  targets: Target[]
  side: Side
  bundle: string
  timeout: number
}

/** Runs one side of a bundle's scenarios in a host, so that no failure reaches the next scenario. */
export function supervise(host: Host, { targets, side, bundle, timeout }: Assignment): Supervisor {
  const exportNames = targets.map(({ exportName }) => exportName)
  const trace = tracerFor(bundle)
  let loaded: DriverInfo | undefined
  /** A scenario has caused an error on purpose since the last load, which may have left a wreck. */
  let isSuspect = false

  const load = async (): Promise<DriverInfo> => {
    isSuspect = false
    await host.load(bundle)
    return (await host.ask({ type: 'describe', exportNames, index: 0 })) as DriverInfo
  }

  const describe = async (): Promise<DriverInfo> => {
    try {
      return (loaded ??= await withTimeout(load(), Math.max(timeout, MIN_LOAD_TIMEOUT)))
    } catch (error) {
      const frames = trace((error as Error).stack)?.replace(/^/gm, '    ')
      throw new UsageError(
        `${nameDrivers(targets)} could not be loaded on the ${side}: ${messageOf(error)}${frames ? `\n${frames}` : ''}${LOAD_ADVICE[side]}`,
      )
    }
  }

  const run = async (task: Task, index = 0): Promise<Result> => {
    await describe()
    let result: Result
    try {
      const answer = host.ask({ type: side, exportNames, index, ...task })
      result = (await withTimeout(answer, timeout)) as Result
    } catch (error) {
      await host.stop()
      result = unfinished(error as Error)
    }
    if (result.status !== 'fail') {
      // A server starts each render from nothing.
      isSuspect ||= !!result.provoked && side === 'page'
      return result
    }
    // A failure can leave a framework in mid-render, or leave timers behind.
    loaded = undefined
    if (isSuspect) return run(task, index)
    result.failure.stack = trace(result.failure.stack)
    return result
  }

  return { describe, run, stop: () => host.stop() }
}
