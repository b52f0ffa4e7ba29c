import { hasCapability, type Capability, type Driver } from './driver.ts'
import { CORE_FEATURES, FRAMEWORK_FEATURES, FRAMEWORK_FIELDS } from './features.ts'
import type { Abilities } from './random/program.ts'

/** What the gate needs to know of a driver that runs in another process. */
export interface DriverInfo extends Abilities {
  name: string
  version: string | null
  hasAct: boolean
}

const CAPABILITIES: Capability[] = [
  ...CORE_FEATURES,
  ...FRAMEWORK_FEATURES,
  ...FRAMEWORK_FIELDS,
  'create',
  'createStoreContext',
  'renderToString',
  'hydrate',
]

export function describeDriver(driver: Driver): DriverInfo {
  return {
    name: driver.name,
    version: driver.version ?? null,
    hasAct: driver.act !== undefined,
    capabilities: CAPABILITIES.filter((capability) => hasCapability(driver, capability)),
    ways: driver.ways ?? [],
  }
}
