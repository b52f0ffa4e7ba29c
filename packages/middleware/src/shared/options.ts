/** Refuses a bad option where it is passed. `option` is written as `plugin: name`. */
export function expectOption(isValid: boolean, option: string, expectation: string): void {
  if (!isValid) throw new TypeError(`keelstate: ${option} must be ${expectation}.`)
}

/** Timers treat anything longer as zero. */
const MAX_DELAY = 2_147_483_647

export function expectDuration(value: unknown, option: string): void {
  const isValid = typeof value === 'number' && value >= 0 && value <= MAX_DELAY
  expectOption(isValid, option, `a number of milliseconds from 0 to ${MAX_DELAY}`)
}

export function expectCallback(value: unknown, option: string): void {
  expectOption(value === undefined || typeof value === 'function', option, 'a function')
}
