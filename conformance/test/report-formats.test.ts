// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { rank } from '../scripts/scoreboard-ranking.ts'
import { formatHtml } from '../src/report/html.ts'
import { formatJunit } from '../src/report/junit.ts'
import { formatMarkdown } from '../src/report/markdown.ts'
import { reportRun, type Report } from '../src/report/report.ts'
import { formatTerminal } from '../src/report/terminal.ts'
import { scenarios } from '../src/scenarios/index.ts'
import { SPEC_VERSION } from '../src/spec-version.ts'
import { driverOf, failure, HOSTILE, reportOf, type Exceptions } from './fixtures/reports.ts'

const skipped = { status: 'skipped' } as const
const inapplicable = { status: 'inapplicable', reason: 'It has no such thing.' } as const
const unsupported: Exceptions[string] = { status: 'unsupported', missing: ['swap'] }

describe('a rule that is skipped or not applicable', () => {
  const report = reportOf('keelstate', { '8.1': inapplicable, '12.1': skipped })

  test('fails nothing, and only a skip keeps a tier out of reach', () => {
    expect(report).toMatchObject({ passed: true, drivers: [{ tier: 'advanced' }] })
  })

  test('gives a reader of format 1 no status or count that it does not know', () => {
    const { results, counts, notApplicable, skipped } = report.drivers[0]!
    expect(new Set(results.map(({ status }) => status))).toEqual(new Set(['pass']))
    expect(counts).toEqual({ pass: results.length, fail: 0, unsupported: 0 })
    expect(notApplicable).toMatchObject([{ id: '8.1', ...inapplicable }])
    expect(skipped).toMatchObject([{ id: '12.1' }])
  })

  test.each([formatTerminal, formatMarkdown, formatHtml, formatJunit])(
    'shows in $name',
    (format) => {
      expect(format(report)).toContain('not applicable: It has no such thing.')
      expect(format(report)).toContain('skipped on request')
    },
  )

  test('a run of skips alone fails, and one of rules that do not apply passes', () => {
    const ran = scenarios.slice(0, 1)
    expect(formatTerminal(reportOf('basic', { '1.1': skipped }, { ran }))).toContain(
      'Failed: no scenario ran in the basic tier, skipping 1.1. Skip fewer rules',
    )
    expect(reportOf('basic', { '1.1': inapplicable }, { ran }).passed).toBe(true)
  })
})

test('drivers of two specs share a report, each with its own rules and tier', () => {
  const added = scenarios.find(({ since, sharesPage }) => since && !sharesPage)!
  const report = reportRun({ environment: 'jsdom', requiredTier: 'keelstate', filter: [] }, [
    driverOf('keelstate', {}, { name: 'old' }),
    driverOf('keelstate', { [added.id]: failure('1') }, { name: 'new', spec: 3 }),
  ])
  expect(report.specVersion).toBe(SPEC_VERSION)
  expect(report.drivers[0]).toMatchObject({ passed: true, tier: 'keelstate', specVersion: '1.1.0' })
  expect(report.drivers[1]!.passed).toBe(false)
  expect(formatTerminal(report)).toContain(`${added.id.padEnd(5)}        FAIL  ${added.rule}`)
})

describe('JUnit', () => {
  function parse(report: Report): Document {
    const document = new DOMParser().parseFromString(formatJunit(report), 'application/xml')
    expect(document.documentElement.tagName).toBe('testsuites')
    return document
  }

  test.each([
    [{}, 0, 0],
    [{ '2.1': failure('1') }, 1, 0],
    [{ '2.1': unsupported }, 1, 0],
    [{ '12.1': failure('1'), '8.4': unsupported }, 0, 2],
    [{ '1.1': skipped, '8.1': inapplicable }, 0, 2],
  ])('agrees with the verdict on %j', (exceptions, failures, skips) => {
    const report = reportOf('basic', exceptions)
    const document = parse(report)
    const count = (name: string) => document.querySelectorAll(name).length
    expect([count('failure'), count('skipped'), report.passed]).toEqual([
      failures,
      skips,
      !failures,
    ])
    for (const suite of document.querySelectorAll('testsuites, testsuite')) {
      const totals = ['tests', 'failures', 'skipped'].map((name) =>
        Number(suite.getAttribute(name)),
      )
      expect(totals).toEqual([count('testcase'), failures, skips])
    }
  })

  test('has a failure if no required rule ran', () => {
    const ran = scenarios.filter(({ tier }) => tier === 'server')
    const failed = parse(reportOf('basic', {}, { ran })).querySelector('failure')
    expect(failed!.textContent).toContain('no scenario ran')
  })

  test("keeps a driver's text as text, even what XML cannot hold", () => {
    const actual = `${HOSTILE}\n\u0000\u001b[31m\ud800\uffff 😀`
    const document = parse(reportOf('basic', { '2.1': failure(actual) }, { name: HOSTILE }))
    const spelt = `${HOSTILE}\n${String.raw`\x00\x1b[31m\ud800\uffff`} 😀`
    expect(document.querySelector('testsuite')!.getAttribute('name')).toBe(`${HOSTILE} 1.0.0`)
    expect(document.querySelector('failure')!.textContent).toContain(spelt)
    expect(document.querySelector('failure')!.getAttribute('message')).toContain(spelt)
  })
})

test('the scoreboard counts a cause once and a design choice never, and then ranks by passes', () => {
  const failing = (name: string, ...ids: string[]) =>
    driverOf('basic', Object.fromEntries(ids.map((id) => [id, failure('1')])), { name })
  const scores = rank([
    failing('two causes', '4.5', '12.2'),
    failing('one cause', '4.8', '4.10', '10.5'),
    failing('choices', '3.6', '4.3', '13.2'),
    failing('not keelstate', '5.1'),
    failing('flawless'),
  ])
  expect(scores.map((score) => [score.rank, score.driver.name, score.faults])).toEqual([
    [1, 'not keelstate', []],
    [1, 'flawless', []],
    [3, 'choices', []],
    [4, 'one cause', ['4.8']],
    [5, 'two causes', ['4.5', '12.2']],
  ])
})
