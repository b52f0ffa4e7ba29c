import { checkDriver } from './check-driver.ts'
import { hasCapability, type Driver } from './driver.ts'
import { runOnPage, runOnServer, type Result } from './run.ts'
import type { Handoff } from './scenario.ts'
import { scenarios } from './scenarios/index.ts'

export interface DriverInfo {
  name: string
  version: string | null
  rendersOnServer: boolean
}

export type Request =
  | { type: 'describe'; exportName: string }
  | { type: 'server'; exportName: string; id: string }
  | { type: 'page'; exportName: string; id: string; handoff?: Handoff | undefined }

/** Takes a `Request` and answers it. Both are JSON text, since they cross realms and processes. */
export type Answer = (request: string) => Promise<string>

/** Where a bundle leaves its `Answer`. */
export interface SessionGlobal {
  keelstateConformance?: Answer
}

/** The command bundles this with a driver's module, and runs the bundle in a child or a browser. */
export function openSession(driverModule: Record<string, unknown>): void {
  const answer = async (request: Request): Promise<DriverInfo | Result> => {
    const driver = pickDriver(driverModule, request.exportName)
    if (request.type === 'describe') {
      const rendersOnServer = hasCapability(driver, 'renderToString')
      return { name: driver.name, version: driver.version ?? null, rendersOnServer }
    }
    const scenario = scenarios.find(({ id }) => id === request.id)!
    return request.type === 'server'
      ? runOnServer(scenario, driver)
      : runOnPage(scenario, driver, request.handoff)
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
