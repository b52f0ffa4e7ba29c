const FEATURES = ['selectors', 'children', 'props', 'swap']
const OPTIONAL_FUNCTIONS = ['act', 'create', 'createStoreContext', 'renderToString', 'hydrate']
const FIELDS = ['name', 'version', 'mount', 'supports', ...OPTIONAL_FUNCTIONS]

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
  return undefined
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}
