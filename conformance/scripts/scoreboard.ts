// Runs the command on bindings from other libraries, and writes the results into the docs.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { readManifest } from '../../tooling/outside-project.ts'
import { escapeMarkdown, formatTable } from '../src/report/markdown.ts'
import type { DriverReport, Report } from '../src/report/report.ts'
import { describeTier } from '../src/report/wording.ts'
import { TIERS } from '../src/scenario.ts'
import { updatePage } from './generated-page.ts'

const FRAMEWORKS: Record<string, string> = {
  'drivers/react.ts#zustand': 'React',
  'drivers/react.ts#tanstack': 'React',
  'drivers/react.ts#xstate': 'React',
  'drivers/react.ts#nanostores': 'React',
  'drivers/vue.ts#tanstack': 'Vue',
  'drivers/vue.ts#xstate': 'Vue',
  'drivers/vue.ts#nanostores': 'Vue',
  'drivers/solid.tsx#tanstack': 'Solid',
}

const member = join(import.meta.dirname, '../fairness')

function runGate(): Report {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      `--import=${import.meta.resolve('../../tooling/source-names.ts')}`,
      join(import.meta.dirname, '../src/cli/bin.ts'),
      ...Object.keys(FRAMEWORKS),
      '--tier=basic',
      '--format=json',
    ],
    { cwd: member, encoding: 'utf8', maxBuffer: Infinity },
  )
  // These bindings are in wide use. If one fails the basic tier, suspect the rule first.
  if (status !== 0) throw new Error(`The gate ended with exit code ${status}.\n${stderr}${stdout}`)
  return JSON.parse(stdout) as Report
}

function formatScores(drivers: DriverReport[]): string {
  return formatTable(
    ['Binding', 'On', 'Tier reached', ...TIERS],
    drivers.map((driver) => [
      `\`${driver.name}\` ${readManifest(join(member, 'node_modules', driver.name)).version}`,
      `${FRAMEWORKS[driver.source]} ${driver.version}`,
      driver.tier ?? 'none',
      ...TIERS.map((tier) => describeTier(driver, tier)),
    ]),
  )
}

function formatFailures(drivers: DriverReport[]): string {
  const rows = drivers[0]!.results.flatMap(({ id, rule, tier }, index) => {
    const failing = drivers.filter(({ results }) => results[index]!.status === 'fail')
    const names = failing.map(({ name }) => `\`${name}\``).join(', ')
    return names ? [[`${id} ${escapeMarkdown(rule)}`, tier, names]] : []
  })
  const rank = ([, tier]: string[]): number => TIERS.findIndex((name) => name === tier)
  return formatTable(
    ['Rule', 'Tier', 'Failed by'],
    rows.toSorted((a, b) => rank(a) - rank(b)),
  )
}

const { drivers, specVersion, environment } = runGate()
const blocks = [
  `Spec ${specVersion}, in ${environment}, with development builds.`,
  formatScores(drivers),
  '## Rules that were failed',
  formatFailures(drivers),
]
updatePage('docs/conformance/scoreboard.md', blocks.join('\n\n'), 'npm run conformance:scoreboard')
