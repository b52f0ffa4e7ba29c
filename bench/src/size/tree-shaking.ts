import { messages } from '../../../packages/core/src/messages.ts'
import { verdict } from '../checks/verdict.ts'
import { BROWSER_ENTRIES } from '../entries.ts'
import type { Stage } from '../stage.ts'
import { sourceOf, type Imports } from './budgets.ts'
import { withEsbuild, withRolldown, type Bundler } from './bundlers.ts'

const BUNDLERS: Record<string, Bundler> = { esbuild: withEsbuild, rolldown: withRolldown }

/** The files of each part that an application should be able to do without. */
const PARTS = {
  getters: /core\/src\/getters\/(cache|definition)\./,
  deriveEach: /core\/src\/getters\/each\./,
  focus: /core\/src\/focus\/(focus|tree)\./,
  byId: /core\/src\/focus\/(by-id|row-index)\./,
  combine: /core\/src\/combine\//,
  hydrate: /core\/src\/server\/hydrate\./,
  perRequest: /core\/src\/server\/(per-request|page-stores)\./,
  devalue: /^devalue\//,
  signalLoop: /core\/src\/adapter\/observed-loop\./,
  stateSignal: /core\/src\/adapter\/state-signal\./,
  resource: /core\/src\/async\/resource\./,
  optimistic: /core\/src\/async\/optimistic\./,
  syncUrl: /middleware\/src\/url\//,
  persist: /middleware\/src\/persist\/persist\./,
  persistJson: /middleware\/src\/persist\/persist-json\./,
  validate: /middleware\/src\/validate\b/,
  history: /middleware\/src\/history\b/,
  devtools: /middleware\/src\/devtools\//,
  logger: /middleware\/src\/logger\b/,
  debounce: /middleware\/src\/delay\b/,
}

type Part = keyof typeof PARTS

const MIDDLEWARE: Part[] = [
  'persistJson',
  'syncUrl',
  'validate',
  'history',
  'devtools',
  'logger',
  'debounce',
]

/** Every part is expected somewhere, so that a renamed file cannot make the check pass. */
const EXPECTED: [Imports, Part[]][] = [
  [{ keelstate: 'Store, exact', 'keelstate/react': 'useStore' }, []],
  [{ keelstate: 'newStoreDef' }, ['getters']],
  [{ keelstate: 'newStoreDef, deriveEach' }, ['getters', 'deriveEach']],
  [{ keelstate: 'focus' }, ['focus']],
  [{ keelstate: 'focus, byId' }, ['focus', 'byId']],
  [{ keelstate: 'combine' }, ['combine']],
  [{ keelstate: 'perRequest' }, ['hydrate', 'perRequest', 'devalue']],
  [{ 'keelstate/vue': 'useStore' }, ['signalLoop']],
  [{ 'keelstate/solid': 'useStore' }, ['stateSignal']],
  [{ keelstate: 'resource' }, ['combine', 'resource']],
  [{ keelstate: 'optimistic' }, ['combine', 'optimistic']],
  [{ 'keelstate/plugin': '*' }, []],
  [{ 'keelstate/middleware': 'persist' }, ['devalue', 'persist']],
  ...MIDDLEWARE.map((name): [Imports, Part[]] => [{ 'keelstate/middleware': name }, [name]]),
]

const DEVELOPMENT_ONLY = /core\/src\/development\/|packages\/.*warnings\.js/

/** Checks that what is not imported is not bundled, and that production has no development code. */
export async function checkTreeShaking(stage: Stage): Promise<void> {
  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    for (const [imports, expected] of EXPECTED) {
      const files = Object.keys((await bundle(sourceOf(imports), stage)).files)
      const found = Object.entries(PARTS)
        .flatMap(([part, pattern]) => (files.some((file) => pattern.test(file)) ? [part] : []))
        .join(', ')
      const names = Object.entries(imports).map(([entry, each]) => (each === '*' ? entry : each))
      verdict(
        found === expected.join(', '),
        `${bundler}: importing ${names.join(', ')} bundles ${found || 'no optional part'}`,
      )
    }

    const everything = Object.keys(BROWSER_ENTRIES)
      .map((entry, index) => `export * as entry${index} from '${entry}'`)
      .join('\n')
    const production = await bundle(everything, stage)
    const development = await bundle(everything, stage, 'development')
    // Minifiers quote strings as they like, so compare a stretch that has no quotation marks.
    const texts = Object.values(messages).map((text) => text.split(/['"`]/)[0]!)
    verdict(
      texts.every((text) => development.code.includes(text) && !production.code.includes(text)),
      `${bundler}: the core's explanations are in development builds only`,
    )
    const checks = Object.keys(development.files).filter((file) => DEVELOPMENT_ONLY.test(file))
    const shipped = checks.filter((file) => file in production.files)
    verdict(
      checks.length > 0 && shipped.length === 0,
      `${bundler}: of ${checks.length} files of warnings, production has ${shipped.join(', ') || 'none'}`,
    )
  }
}
