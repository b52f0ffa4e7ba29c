import { CORE_FEATURES, FRAMEWORK_FEATURES } from './features.ts'

const FEATURES: string[] = [...CORE_FEATURES, ...FRAMEWORK_FEATURES]
const OPTIONAL_FUNCTIONS = ['act', 'create', 'createStoreContext', 'renderToString', 'hydrate']
const FIELDS = [
  'name',
  'version',
  'mount',
  'supports',
  ...OPTIONAL_FUNCTIONS,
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
  const { supports = [] } = driver
  if (!Array.isArray(supports) || !supports.every((feature) => FEATURES.includes(feature))) {
    return `\`supports\` is ${JSON.stringify(supports)}. Make it an array of any of ${FEATURES.join(', ')}.`
  }
  if (driver.redrawsEverything !== undefined && typeof driver.redrawsEverything !== 'boolean') {
    return `\`redrawsEverything\` is ${kindOf(driver.redrawsEverything)}. Make it true, or leave it out.`
  }
  return driver.lacks === undefined ? undefined : findFaultInLacks(driver.lacks, supports)
}

function findFaultInLacks(lacks: unknown, supports: string[]): string | undefined {
  if (typeof lacks !== 'object' || lacks === null || Array.isArray(lacks)) {
    return "`lacks` gives a reason for each feature, as in { portals: 'Mine has no portals.' }."
  }
  for (const [feature, reason] of Object.entries(lacks)) {
    if (!FRAMEWORK_FEATURES.some((name) => name === feature)) {
      return `\`lacks\` names ${feature}. A framework can lack only ${FRAMEWORK_FEATURES.join(', ')}.`
    }
    if (reason === undefined) continue
    if (typeof reason !== 'string' || reason.trim() === '') {
      return `Make \`lacks.${feature}\` a sentence that says why: reports show it.`
    }
    if (supports.includes(feature)) return `Take ${feature} out of \`supports\` or of \`lacks\`.`
  }
  return undefined
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}
