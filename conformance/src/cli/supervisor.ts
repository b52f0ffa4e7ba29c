import { unfinished, type Result } from '../run.ts'
import type { Handoff } from '../scenario.ts'
import type { DriverInfo } from '../session.ts'
import { withTimeout } from '../timeout.ts'
import type { Side } from './bundle.ts'
import type { Host } from './hosts/host.ts'
import type { Target } from './targets.ts'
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
  run(id: string, handoff?: Handoff): Promise<Result>
  stop(): Promise<void>
}

export interface Assignment {
  target: Target
  side: Side
  bundle: string
  timeout: number
}

/** Runs one side of a driver's scenarios in a host, so that no failure reaches the next scenario. */
export function supervise(host: Host, { target, side, bundle, timeout }: Assignment): Supervisor {
  const { exportName, source } = target
  let loaded: DriverInfo | undefined

  const load = async (): Promise<DriverInfo> => {
    await host.load(bundle)
    return (await host.ask({ type: 'describe', exportName })) as DriverInfo
  }

  const describe = async (): Promise<DriverInfo> => {
    try {
      return (loaded ??= await withTimeout(load(), Math.max(timeout, MIN_LOAD_TIMEOUT)))
    } catch (error) {
      throw new UsageError(
        `The driver ${source} could not be loaded on the ${side}: ${messageOf(error)}${LOAD_ADVICE[side]}`,
      )
    }
  }

  const run = async (id: string, handoff?: Handoff): Promise<Result> => {
    await describe()
    let result: Result
    try {
      const answer = host.ask({ type: side, exportName, id, handoff })
      result = (await withTimeout(answer, timeout)) as Result
    } catch (error) {
      await host.stop()
      result = unfinished(error as Error)
    }
    // A failure can leave a framework in mid-render, or leave timers behind.
    if (result.status === 'fail') loaded = undefined
    return result
  }

  return { describe, run, stop: () => host.stop() }
}
