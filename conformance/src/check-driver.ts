import { CORE_FEATURES, FRAMEWORK_FEATURES, FRAMEWORK_FIELDS } from './features.ts'

const FEATURES: string[] = [...CORE_FEATURES, ...FRAMEWORK_FEATURES]
const LACKABLE: string[] = [...FRAMEWORK_FEATURES, ...FRAMEWORK_FIELDS]
const OPTIONAL_FUNCTIONS = [
  'act',
  'create',
  'createStoreContext',
  'renderToString',
  'hydrate',
  'renderToStream',
  'hydrateStream',
  'mountHeld',
]
const SIGNAL_FUNCTIONS = ['own', 'bind', 'signal', 'effect', 'watch']
const FIELDS = [
  'name',
  'version',
  'mount',
  'supports',
  ...OPTIONAL_FUNCTIONS,
  'signals',
  'ways',
  'lacks',
  'redrawsEverything',
]

/** Throws a `TypeError` that names the fix, unless `candidate` keeps the driver contract. */
export function checkDriver(candidate: unknown): void {
  const fault = findFault(candidate)
  if (fault) throw new TypeError(`keelstate: malformed driver. ${fault}`)
}

function findFault(candidate: unknown): string | undefined {
  if (typeof candidate !== 'object' || candidate === null) {
    return `Got ${kindOf(candidate)}. Pass an object such as { name: 'mine', mount(view, container) { ... } }.`
  }
  const driver = candidate as Record<string, unknown>
  if (typeof driver.name !== 'string' || driver.name.trim() === '') {
    return 'Give it a `name`: the text that stands for it in the report.'
  }
  if (typeof driver.mount !== 'function') {
    return 'Give it a function `mount(view, container)` that renders the view and returns { unmount }.'
  }
  // A misspelt function would otherwise show as a capability that the adapter lacks.
  const stray = Object.keys(driver).find((key) => !FIELDS.includes(key))
  if (stray) return `Rename or remove \`${stray}\`. A driver's fields are ${FIELDS.join(', ')}.`
  if (driver.version !== undefined && typeof driver.version !== 'string') {
    return `\`version\` is ${kindOf(driver.version)}. Make it a string, or leave it out.`
  }
  const notFunction = OPTIONAL_FUNCTIONS.find(
    (key) => driver[key] !== undefined && typeof driver[key] !== 'function',
  )
  if (notFunction) {
    return `\`${notFunction}\` is ${kindOf(driver[notFunction])}. Make it a function, or leave it out.`
  }
  if (driver.hydrate && !driver.renderToString) {
    return '`hydrate` needs HTML to start from. Add `renderToString`, or leave `hydrate` out.'
  }
  if (driver.renderToStream && !driver.renderToString) {
    return 'A driver with `renderToStream` needs `renderToString` too. Add it.'
  }
  if (driver.hydrateStream && !driver.renderToStream) {
    return '`hydrateStream` needs HTML to start from. Add `renderToStream`, or leave `hydrateStream` out.'
  }
  const { supports = [] } = driver
  if (!Array.isArray(supports) || !supports.every((feature) => FEATURES.includes(feature))) {
    return `\`supports\` is ${JSON.stringify(supports)}. Make it an array of any of ${FEATURES.join(', ')}.`
  }
  return findFaultInExtras(driver) ?? findFaultInLacks(driver, supports)
}

function findFaultInExtras(driver: Record<string, unknown>): string | undefined {
  const { signals, ways } = driver as { signals?: Record<string, unknown> | null; ways?: unknown }
  const absent = SIGNAL_FUNCTIONS.find((name) => typeof signals?.[name] !== 'function')
  if (signals !== undefined && absent) {
    return `\`signals\` has no function \`${absent}\`. It needs ${SIGNAL_FUNCTIONS.join(', ')}.`
  }
  const isNames =
    Array.isArray(ways) && ways.length > 0 && ways.every((way) => typeof way === 'string')
  if (ways !== undefined && !isNames) {
    return 'Make `ways` an array of one or more names, or leave it out.'
  }
  if (driver.redrawsEverything !== undefined && typeof driver.redrawsEverything !== 'boolean') {
    return `\`redrawsEverything\` is ${kindOf(driver.redrawsEverything)}. Make it true, or leave it out.`
  }
  return undefined
}

function findFaultInLacks(driver: Record<string, unknown>, supports: string[]): string | undefined {
  const { lacks = {} } = driver
  if (typeof lacks !== 'object' || lacks === null || Array.isArray(lacks)) {
    return "`lacks` gives a reason for each feature, as in { portal: 'Mine has no portals.' }."
  }
  for (const [feature, reason] of Object.entries(lacks)) {
    if (!LACKABLE.includes(feature)) {
      return `\`lacks\` names ${feature}. A framework can lack only ${LACKABLE.join(', ')}.`
    }
    if (reason === undefined) continue
    if (typeof reason !== 'string' || reason.trim() === '') {
      return `Make \`lacks.${feature}\` a sentence that says why: reports show it.`
    }
    if (supports.includes(feature) || driver[feature] !== undefined) {
      return `The driver both has and lacks ${feature}. Remove one of the two.`
    }
  }
  return undefined
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}
