// Runs the command on bindings from other libraries, and writes the results into the docs.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { readManifest } from '../../scripts/tooling/outside-project.ts'
import { escapeMarkdown, formatTable } from '../src/report/markdown.ts'
import { countStatuses, type DriverReport, type Report } from '../src/report/report.ts'
import type { Scenario } from '../src/scenario.ts'
import { updatePage } from './generated-page.ts'
import { findFailed, rank } from './scoreboard-ranking.ts'

const FRAMEWORKS: Record<string, string> = {
  'drivers/react.ts#zustand': 'React',
  'drivers/react.ts#tanstack': 'React',
  'drivers/react.ts#xstate': 'React',
  'drivers/react.ts#nanostores': 'React',
  'drivers/react.ts#redux': 'React',
  'drivers/preact.ts#tanstack': 'Preact',
  'drivers/preact.ts#nanostores': 'Preact',
  'drivers/vue.ts#tanstack': 'Vue',
  'drivers/vue.ts#xstate': 'Vue',
  'drivers/vue.ts#nanostores': 'Vue',
  'drivers/solid.tsx#tanstack': 'Solid',
  'drivers/svelte/index.ts#tanstack': 'Svelte',
  'drivers/angular.ts#tanstack': 'Angular',
}
const MITHRIL = 'drivers/mithril.ts'

const member = join(import.meta.dirname, '../fairness')

function runGate(): Report {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      `--import=${import.meta.resolve('../../scripts/tooling/source-names.ts')}`,
      join(import.meta.dirname, '../src/cli/bin.ts'),
      ...Object.keys(FRAMEWORKS),
      MITHRIL,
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
    ['', 'Binding', 'On', 'Faults', 'Design choices', 'Passed', 'Not supported', 'keelstate tier'],
    rank(drivers).map(({ rank: place, driver, faults, designChoices, passed, unsupported }) => {
      const own = driver.results.filter(({ tier }) => tier === 'keelstate')
      return [
        String(place),
        `\`${driver.name}\` ${readManifest(join(member, 'node_modules', driver.name)).version}`,
        `${FRAMEWORKS[driver.source]} ${driver.version}`,
        faults.length > 0 ? `**${faults.length}**: ${faults.join(', ')}` : '**0**',
        designChoices.join(', '),
        String(passed),
        String(unsupported),
        `${countStatuses(own).pass} of ${own.length}`,
      ]
    }),
  )
}

function formatFailed(drivers: DriverReport[]): string {
  const weigh = ({ designChoice, sameCauseAs }: Scenario): string =>
    designChoice ? 'design choice' : sameCauseAs ? `one with ${sameCauseAs}` : 'fault'
  const failed = findFailed(drivers)
  const table = formatTable(
    ['', 'Rule that was failed', 'Counts as'],
    failed.map((scenario) => [scenario.id, escapeMarkdown(scenario.rule), weigh(scenario)]),
  )
  const reasons = failed.flatMap(({ id, designChoice }) =>
    designChoice ? [`- ${id}: ${escapeMarkdown(designChoice)}`] : [],
  )
  return `${table}\n\n${reasons.join('\n')}`
}

function describeMithril(driver: DriverReport): string {
  const { name, version, tier, notApplicable = [] } = driver
  if (tier === 'basic') {
    const failed = findFailed([driver]).map(({ id }) => id)
    throw new Error(
      `${name} shows no wrong view, yet fails ${failed.join(', ')}. Suspect the rule.`,
    )
  }
  const excused = notApplicable.map(({ id }) => id).join(', ')
  return [
    `keelstate has no adapter for Mithril, which redraws every view on any change. A driver for ${version}`,
    `that declares \`redrawsEverything\` reaches the \`${tier}\` tier. It has no hydration. These rules`,
    `count renders, and do not apply to it: ${excused}.`,
  ].join('\n')
}

const { drivers, specVersion, environment } = runGate()
const peers = drivers.filter(({ source }) => source !== MITHRIL)
const blocks = [
  `Spec ${specVersion}, in ${environment}, with development builds.`,
  formatScores(peers),
  formatFailed(peers),
  describeMithril(drivers.find(({ source }) => source === MITHRIL)!),
]
updatePage('docs/conformance/scoreboard.md', blocks.join('\n\n'), 'npm run generate -- scoreboard')
