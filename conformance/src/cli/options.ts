import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { TIERS, type Scenario, type Tier } from '../scenario.ts'
import { selectScenarios } from '../select.ts'
import { DEFAULT_TIMEOUT, MAX_TIMEOUT } from '../timeout.ts'
import { findTarget, isFile, SHIPPED, type Target } from './targets.ts'
import { messageOf, UsageError } from './usage-error.ts'

const FORMATS = ['terminal', 'json', 'markdown'] as const
export type Format = (typeof FORMATS)[number]

export const HELP: string = `Usage: keelstate-conformance <driver>... [options]

Runs the keelstate conformance suite on each driver.

A driver is a file that default-exports defineDriver({ ... }), or one that ships with keelstate:
${SHIPPED.join(', ')}. Add #name to take a named export.

Options:
  --tier <tier>      The tier that must pass, with all below it: ${TIERS.join(', ')}.
                     Default: keelstate.
  --filter <term>    Run only a rule (1.3), a group (subscribe), or the rules with these words.
                     May be repeated.
  --format <format>  ${FORMATS.join(', ')}. Default: terminal.
  --output <file>    Write the report there, and print the terminal report.
  --browser          Run in Chromium, from PATH or CHROMIUM_PATH, in place of jsdom.
  --config <file>    The Vite config to build with. Default: the one in the current directory.
  --timeout <ms>     How long a scenario may take. Default: ${DEFAULT_TIMEOUT}.
  --verbose          Show each result as it comes, and what the build and the driver log.
  --list             Print the rules, and run nothing.
  -h, --help         Print this text.

Exit codes: 0 passed, 1 failed, 2 wrong use.
`

export interface Options {
  action: 'run' | 'list' | 'help'
  targets: Target[]
  tier: Tier
  filter: string[]
  scenarios: Scenario[]
  format: Format
  output: string | undefined
  browser: boolean
  config: string | undefined
  timeout: number
  verbose: boolean
}

const FLAGS = {
  tier: { type: 'string', default: 'keelstate' },
  filter: { type: 'string', multiple: true },
  format: { type: 'string', default: 'terminal' },
  output: { type: 'string' },
  browser: { type: 'boolean', default: false },
  config: { type: 'string' },
  timeout: { type: 'string', default: String(DEFAULT_TIMEOUT) },
  verbose: { type: 'boolean', default: false },
  list: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h', default: false },
} as const

export function readOptions(args: string[]): Options {
  const { values, positionals } = orWrongUse(
    () => parseArgs({ args, options: FLAGS, allowPositionals: true }),
    '\nRun keelstate-conformance --help for the options.',
  )
  const action = values.help ? 'help' : values.list ? 'list' : 'run'
  if (action === 'run' && positionals.length === 0) {
    throw new UsageError(
      `No driver was given. Name a driver file, or any of ${SHIPPED.join(', ')}. See --help.`,
    )
  }
  const filter = values.filter ?? []
  return {
    action,
    targets: action === 'run' ? positionals.map(findTarget) : [],
    tier: readChoice('--tier', values.tier, TIERS),
    filter,
    scenarios: orWrongUse(() => selectScenarios(filter)),
    format: readChoice('--format', values.format, FORMATS),
    output: values.output,
    browser: values.browser,
    config: values.config === undefined ? undefined : readConfigPath(values.config),
    timeout: readTimeout(values.timeout),
    verbose: values.verbose,
  }
}

export function orWrongUse<Value>(work: () => Value, advice: string = ''): Value {
  try {
    return work()
  } catch (error) {
    throw new UsageError(messageOf(error) + advice)
  }
}

function readChoice<Choice>(flag: string, value: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice
  throw new UsageError(`${flag} is "${value}". Use one of ${choices.join(', ')}.`)
}

function readConfigPath(path: string): string {
  if (isFile(path)) return resolve(path)
  throw new UsageError(`There is no Vite config at ${resolve(path)}. Correct --config, or omit it.`)
}

function readTimeout(text: string): number {
  const milliseconds = Number(text)
  if (/^\d+$/.test(text) && milliseconds > 0 && milliseconds <= MAX_TIMEOUT) return milliseconds
  throw new UsageError(`--timeout is "${text}". Give whole milliseconds, from 1 to ${MAX_TIMEOUT}.`)
}
