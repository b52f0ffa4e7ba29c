import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { DEFAULT_RUNS, DEFAULT_SEED, MAX_COUNT } from '../random/search.ts'
import { TIERS, type Scenario, type Tier } from '../scenario.ts'
import {
  findOutOfScope,
  isInScope,
  LATEST_SPEC,
  matchScenarios,
  selectScenarios,
  SPECS,
  type Spec,
} from '../select.ts'
import { DEFAULT_TIMEOUT, MAX_TIMEOUT } from '../timeout.ts'
import { findTarget, isFile, SHIPPED, type Target } from './targets.ts'
import { orWrongUse, UsageError } from './usage-error.ts'

const FORMATS = ['terminal', 'json', 'markdown', 'junit', 'html'] as const
export type Format = (typeof FORMATS)[number]

export const HELP: string = `Usage: keelstate-conformance <driver>... [options]

Runs the keelstate conformance suite on each driver.

A driver is a file that default-exports defineDriver({ ... }), or one that ships with keelstate:
${SHIPPED.join(', ')}. Add #name to take a named export.

Options:
  --tier <tier>      The tier that must pass, with all below it: ${TIERS.join(', ')}.
                     Default: keelstate.
  --spec <major>     The specification to meet: ${SPECS.join(', ')}. Default: ${LATEST_SPEC} for keelstate's own drivers,
                     and 1 for others.
  --filter <term>    Run only a rule (1.3), a group (subscribe), or the rules with these words.
                     May be repeated.
  --skip <term>      Leave out these rules, and say so in the report. May be repeated.
  --seed <number>    Where the random programs start from. Default: ${DEFAULT_SEED}.
  --runs <count>     How many programs each random rule tries. Default: ${DEFAULT_RUNS}.
  --format <format>  ${FORMATS.join(', ')}. Default: terminal.
  --output <file>    Write the report there, and print the terminal report.
  --browser          Run in Chromium, from PATH or CHROMIUM_PATH, in place of jsdom.
  --production       Build for production, in place of development.
  --together         Also run the drivers in one page, on one store.
  --config <file>    The Vite config to build with. Default: the one in the current directory.
  --timeout <ms>     How long a scenario may take. Default: ${DEFAULT_TIMEOUT}.
  --verbose          Show each result as it comes, what is logged, and each failure's stack.
  --list             Print the rules, and run nothing.
  -v, --version      Print keelstate's version.
  -h, --help         Print this text.

Exit codes: 0 passed, 1 failed, 2 wrong use.
`

export interface Options {
  action: 'run' | 'list' | 'help' | 'version'
  targets: Target[]
  tier: Tier
  spec: Spec | undefined
  filter: string[]
  /** What the filters select, of any spec. */
  scenarios: Scenario[]
  skipped: Scenario[]
  seed: number | undefined
  runs: number | undefined
  format: Format
  output: string | undefined
  browser: boolean
  production: boolean
  together: boolean
  config: string | undefined
  timeout: number
  verbose: boolean
}

const FLAGS = {
  tier: { type: 'string', default: 'keelstate' },
  spec: { type: 'string' },
  filter: { type: 'string', multiple: true },
  skip: { type: 'string', multiple: true },
  seed: { type: 'string' },
  runs: { type: 'string' },
  format: { type: 'string', default: 'terminal' },
  output: { type: 'string' },
  browser: { type: 'boolean', default: false },
  production: { type: 'boolean', default: false },
  together: { type: 'boolean', default: false },
  config: { type: 'string' },
  timeout: { type: 'string', default: String(DEFAULT_TIMEOUT) },
  verbose: { type: 'boolean', default: false },
  list: { type: 'boolean', default: false },
  version: { type: 'boolean', short: 'v', default: false },
  help: { type: 'boolean', short: 'h', default: false },
} as const

export function readOptions(args: string[]): Options {
  const { values, positionals } = orWrongUse(
    () => parseArgs({ args, options: FLAGS, allowPositionals: true }),
    '\nRun keelstate-conformance --help for the options.',
  )
  const action = (['help', 'version', 'list'] as const).find((flag) => values[flag]) ?? 'run'
  if (action === 'run' && positionals.length === 0) {
    throw new UsageError(
      `No driver was given. Name a driver file, or any of ${SHIPPED.join(', ')}. See --help.`,
    )
  }
  const filter = values.filter ?? []
  const options: Options = {
    action,
    targets: action === 'run' ? positionals.map(findTarget) : [],
    tier: readChoice('--tier', values.tier, TIERS),
    spec: values.spec === undefined ? undefined : readChoice('--spec', values.spec, SPECS),
    filter,
    scenarios: orWrongUse(() => selectScenarios(filter)),
    skipped: orWrongUse(() => matchScenarios(values.skip ?? [], '--skip')),
    seed: readCount('--seed', values.seed, 0),
    runs: readCount('--runs', values.runs, 1),
    format: readChoice('--format', values.format, FORMATS),
    output: values.output,
    browser: values.browser,
    production: values.production,
    together: values.together,
    config: values.config === undefined ? undefined : readConfigPath(values.config),
    timeout: readTimeout(values.timeout),
    verbose: values.verbose,
  }
  if (action === 'run') checkScope(options)
  return options
}

/** A driver that passed before there was a later spec still passes, unless it is keelstate's own. */
export function specFor({ framework, exportName }: Target, { spec }: Options): Spec {
  return spec ?? (framework && exportName === 'default' ? LATEST_SPEC : 1)
}

function checkScope(options: Options): void {
  const { targets, filter, together } = options
  if (together && targets.length < 2) {
    throw new UsageError('--together puts several drivers in one page. Name at least two.')
  }
  const spec = Math.max(...targets.map((target) => specFor(target, options))) as Spec
  const beyond = findOutOfScope(filter, { spec, together })
  if (beyond) {
    const { since, sharesPage } = beyond.scenario
    const flag = sharesPage ? '--together' : `--spec ${since}`
    throw new UsageError(`The rules that the filter "${beyond.term}" matches need ${flag}.`)
  }
  const isRandom = (each: Scenario): boolean =>
    !!each.programs && isInScope(each, { spec }) && !options.skipped.includes(each)
  if ((options.seed ?? options.runs) !== undefined && !options.scenarios.some(isRandom)) {
    throw new UsageError(
      '--seed and --runs are for the random rules, and this run has none. They need --spec 3, and are the group "random".',
    )
  }
}

function readChoice<Choice>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => String(each) === value)
  if (choice !== undefined) return choice
  throw new UsageError(`${flag} is "${value}". Use one of ${choices.join(', ')}.`)
}

function readConfigPath(path: string): string {
  if (isFile(path)) return resolve(path)
  throw new UsageError(`There is no Vite config at ${resolve(path)}. Correct --config, or omit it.`)
}

function readCount(flag: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= MAX_COUNT) return Number(text)
  throw new UsageError(`${flag} is "${text}". Give a whole number, from ${least} to ${MAX_COUNT}.`)
}

function readTimeout(text: string): number {
  const milliseconds = Number(text)
  if (/^\d+$/.test(text) && milliseconds > 0 && milliseconds <= MAX_TIMEOUT) return milliseconds
  throw new UsageError(`--timeout is "${text}". Give whole milliseconds, from 1 to ${MAX_TIMEOUT}.`)
}
