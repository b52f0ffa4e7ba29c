import { findTarget, SHIPPED, type Target } from '../src/cli/targets.ts'

/** One way to run the gate. */
export interface Setup {
  name: string
  /** The member of the workspace whose frameworks it uses. By default, each driver has its own. */
  member?: string
  /** The first runs the rules, and the others share its page. */
  targets: () => Target[]
  /** The files whose mutants it meets. */
  files: RegExp
  /** The terms for its rules, if it does not run them all. */
  rules?: string[]
  production?: boolean
}

const shipped =
  (...drivers: string[]) =>
  (): Target[] =>
    drivers.map((driver) => findTarget(driver))

const PLAIN = 'conformance/mutation/plain.driver.ts'

/** The files of core that each meets. Preact adds little to React, and Angular little to Vue. */
const CORE: Record<string, string> = {
  react: '|/adapter/|/focus/focus',
  preact: '|/adapter/loop|/focus/(focus|tree)',
  angular: '|/adapter/(link|observed-loop|signal-binding)',
  vue: '|/adapter/|/focus/',
  svelte: '|/adapter/',
  solid: '|/adapter/',
  lit: '|/adapter/',
}

function olderOrNewer(driver: string, version: string, core = ''): Setup {
  return {
    name: `${driver} ${version}`,
    member: `conformance/compat/${driver}-${version}`,
    targets: shipped(driver),
    files: new RegExp(`^adapters/${driver}/${core}`),
  }
}

/** A mutant goes from one to the next until it is killed. */
export const SETUPS: Setup[] = [
  ...SHIPPED.map((driver) => ({
    name: driver,
    member: `adapters/${driver}`,
    targets: shipped(driver),
    files: new RegExp(`^adapters/${driver}/${CORE[driver] ?? ''}`),
  })),
  olderOrNewer('preact', '10'),
  olderOrNewer('vue', '3.6', '|/adapter/signal-binding'),
  olderOrNewer('svelte', '5.7'),
  olderOrNewer('svelte', '5.25'),
  olderOrNewer('angular', '19'),
  olderOrNewer('solid', '1'),
  {
    name: 'production',
    member: 'adapters/vue',
    targets: shipped('vue'),
    files: /\/focus\//,
    rules: ['warnings', '17.10', '18.11'],
    production: true,
  },
  {
    name: 'shared page',
    targets: shipped('vue', 'angular'),
    files: /\/adapter\//,
    rules: ['together'],
  },
  {
    name: 'createBinding',
    member: 'adapters/vue',
    targets: () => [findTarget('test/create-binding.driver.ts')],
    files: /\/adapter\/binding/,
    rules: ['subscribe', 'cleanup', 'selectors', 'writes', 'hydration', '15.9'],
  },
  {
    name: 'createLink',
    targets: () => [findTarget(`${PLAIN}#onLink`)],
    files: /\/adapter\/link/,
    rules: ['23.6', '23.7'],
  },
  {
    name: 'createView',
    targets: () => [findTarget(`${PLAIN}#onView`)],
    files: /\/adapter\/view/,
    rules: ['1.3'],
  },
]
