import type { Tier } from '../scenario.ts'
import { isWithin } from '../select.ts'
import { markup, type Markup } from './markup.ts'
import { outcomesOf, type DriverReport, type Outcome, type Report } from './report.ts'
import { describeEmptyRun, explainFailure, ranNothing, titleOf, whyUnjudged } from './wording.ts'

interface TestCase {
  classname: string
  name: string
  /** Absent for a pass. */
  finding?: { kind: 'failure' | 'skipped'; message: string; details?: string }
}

/** One suite per driver and one case per rule. It holds a failure exactly if the gate fails. */
export function formatJunit(report: Report): string {
  const suites = report.drivers.map((driver) => ({ driver, cases: casesOf(driver, report) }))
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="keelstate conformance" ${totalsOf(suites.flatMap(({ cases }) => cases))}>
${suites.map(({ driver, cases }) => formatSuite(driver, cases, report))}</testsuites>
`.text
}

function casesOf(driver: DriverReport, report: Report): TestCase[] {
  const cases: TestCase[] = outcomesOf(driver).map((outcome) => ({
    classname: `${driver.name}.${outcome.group}`,
    name: `${outcome.id} ${outcome.rule}`,
    finding: findingOf(outcome, report.requiredTier),
  }))
  if (!ranNothing(driver, report.requiredTier)) return cases
  const finding = { kind: 'failure', message: describeEmptyRun(report) } as const
  return [...cases, { classname: driver.name, name: 'A required rule runs.', finding }]
}

function findingOf(outcome: Outcome, requiredTier: Tier): TestCase['finding'] {
  if (outcome.status === 'pass') return undefined
  const isRequired = isWithin(outcome.tier, requiredTier)
  if (outcome.status !== 'fail') {
    const kind = outcome.status === 'unsupported' && isRequired ? 'failure' : 'skipped'
    return { kind, message: whyUnjudged(outcome)! }
  }
  const lines = explainFailure(outcome.failure).map((line) => line.join(': '))
  const details = lines.join('\n')
  return isRequired
    ? { kind: 'failure', message: lines.slice(0, 3).join('; '), details }
    : { kind: 'skipped', message: `failed, but the ${outcome.tier} tier is not required`, details }
}

function totalsOf(cases: TestCase[]): Markup {
  const count = (kind: string): number => cases.filter((each) => each.finding?.kind === kind).length
  return markup`tests="${cases.length}" failures="${count('failure')}" errors="0" skipped="${count('skipped')}"`
}

function formatSuite(driver: DriverReport, cases: TestCase[], report: Report): Markup {
  const properties = Object.entries({
    specVersion: driver.specVersion ?? report.specVersion,
    environment: report.environment,
    build: report.production ? 'production' : 'development',
    requiredTier: report.requiredTier,
    tierReached: driver.tier ?? 'none',
  }).map(([name, value]) => markup`      <property name="${name}" value="${value}"/>\n`)
  return markup`  <testsuite name="${titleOf(driver)}" ${totalsOf(cases)}>
    <properties>
${properties}    </properties>
${cases.map(formatCase)}  </testsuite>
`
}

function formatCase({ classname, name, finding }: TestCase): Markup {
  const start = markup`    <testcase classname="${classname}" name="${name}"`
  if (!finding) return markup`${start}/>\n`
  const { kind, message, details = message } = finding
  return markup`${start}>
      <${kind} message="${message}">${details}</${kind}>
    </testcase>
`
}
