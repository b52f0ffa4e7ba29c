import { checkDriver } from './check-driver.ts'
import { mistakes } from './diagnosis/mistakes.ts'
import { withPatience } from './diagnosis/patience.ts'
import type { Driver } from './driver.ts'
import { describeDriver, type DriverInfo } from './driver-info.ts'
import { runOnPage, runOnServer, type Result } from './run.ts'
import type { Handoff } from './scenario.ts'
import { scenarios } from './scenarios/index.ts'

/** One of a bundle's drivers. The others are its neighbours on the page. */
export interface Choice {
  /** The export to take from each of the bundle's modules. */
  exportNames: string[]
  index: number
}

export interface Task {
  id: string
  handoff?: Handoff | undefined
  /** Waits long after each step, in place of the driver's `act`. */
  patient?: boolean
}

export type Request = Choice & ({ type: 'describe' } | ({ type: 'server' | 'page' } & Task))

/** Takes a `Request` and answers it. Both are JSON text, since they cross realms and processes. */
export type Answer = (request: string) => Promise<string>

/** Where a bundle leaves its `Answer`. */
export interface SessionGlobal {
  keelstateConformance?: Answer
}

/** The command bundles this with drivers' modules, and runs the bundle in a child or a browser. */
export function openSession(...modules: Record<string, unknown>[]): void {
  // A framework's own frames would fill the default of ten.
  Error.stackTraceLimit = 40
  const answer = async (request: Request): Promise<DriverInfo | Result> => {
    const drivers = modules.map((module, index) => pickDriver(module, request.exportNames[index]!))
    const driver = drivers.splice(request.index, 1)[0]!
    if (request.type === 'describe') return describeDriver(driver)
    const scenario = [...scenarios, ...mistakes].find(({ id }) => id === request.id)!
    if (request.type === 'server') return runOnServer(scenario, driver, request.handoff)
    const runner = request.patient ? withPatience(driver) : driver
    return runOnPage(scenario, runner, request.handoff, drivers)
  }
  ;(globalThis as SessionGlobal).keelstateConformance = async (request) =>
    JSON.stringify(await answer(JSON.parse(request) as Request))
}

function pickDriver(driverModule: Record<string, unknown>, exportName: string): Driver {
  if (!(exportName in driverModule)) {
    const others = Object.keys(driverModule).map((name) => `#${name}`)
    throw new Error(
      `It has no export named "${exportName}". Write \`export default defineDriver({ ... })\`` +
        (others.length > 0 ? `, or end the argument with one of ${others.join(', ')}.` : '.'),
    )
  }
  checkDriver(driverModule[exportName])
  return driverModule[exportName] as Driver
}
