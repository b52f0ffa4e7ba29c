import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { formatMarkdown } from '../src/report/markdown.ts'
import { formatTerminal } from '../src/report/terminal.ts'
import type { Result } from '../src/run.ts'
import { groups, scenarios } from '../src/scenarios/index.ts'
import { failure, reportOf } from './fixtures/reports.ts'
import { runNode } from './run-node.ts'

describe('the verdict', () => {
  const unsupported: Result = { status: 'unsupported', missing: ['selectors'] }

  test.each([
    ['keelstate', {}, true, 'keelstate'],
    ['advanced', { '12.1': failure('1') }, true, 'advanced'],
    ['server', { '12.1': failure('1') }, false, 'advanced'],
    ['server', { '2.1': failure('1') }, false, null],
    ['basic', { '4.1': unsupported }, true, 'basic'],
    ['advanced', { '4.1': unsupported }, false, 'basic'],
  ] as const)('requiring %s of %j', (requiredTier, exceptions, passed, tier) => {
    expect(reportOf(requiredTier, exceptions)).toMatchObject({ passed, drivers: [{ tier }] })
  })

  test('a run with nothing in the required tier fails', () => {
    const report = reportOf('basic', {}, { ran: scenarios.filter(({ tier }) => tier === 'server') })
    expect(report.passed).toBe(false)
    expect(formatTerminal(report)).toContain('Failed: no scenario ran in the basic tier')
  })
})

test('the terminal report has a row for each scenario and a column for each driver', () => {
  const report = reportOf('basic', {}, { name: 'first' })
  const exceptions = { '1.2': failure('1'), '1.3': { status: 'unsupported', missing: ['swap'] } }
  report.drivers.push(...reportOf('basic', exceptions, { name: 'second' }).drivers)
  const lines = formatTerminal(report).split('\n')
  expect(lines.slice(2, 6)).toEqual([
    '       first  second  subscribe',
    `1.1    pass   pass    ${scenarios[0].rule}`,
    `1.2    pass   FAIL    ${scenarios[1].rule}`,
    `1.3    pass   -       ${scenarios[2].rule}`,
  ])
  expect(lines.filter((line) => /^\d+\.\d+ /.test(line))).toHaveLength(
    report.drivers[0].results.length,
  )
})

describe("a driver's text stays text", () => {
  const text = '<img src=x> | [a](https://example.com)\n# PASS \u001b[2J'
  const report = reportOf('basic', { '2.1': failure(text) }, { name: text })

  test('in Markdown', () => {
    const markdown = formatMarkdown(report)
    const escaped = String.raw`\<img src=x\> \| \[a\](https\://example.com) \# PASS \[2J`
    expect(markdown).toContain(`| ${escaped} | 1.0.0 |`)
    expect(markdown).toContain(`  - actual: ${escaped}\n`)
    expect(markdown).not.toMatch(/(?<!\\)<img/)
  })

  test('in a terminal', () => {
    const printed = formatTerminal(report)
    expect(printed).not.toContain('\u001b')
    expect(printed).not.toMatch(/^# PASS/m)
  })
})

describe('the specification', () => {
  test('numbers each rule once, within its group', () => {
    expect(new Set(scenarios.map(({ id }) => id)).size).toBe(scenarios.length)
    for (const [index, group] of groups.entries()) {
      for (const { id } of group.scenarios) expect(id).toMatch(new RegExp(`^${index + 1}\\.\\d+$`))
    }
  })

  test('is published as the scenarios stand', { timeout: 60_000 }, async () => {
    const script = join(import.meta.dirname, '../scripts/spec.ts')
    expect(await runNode([script, '--check'])).toMatchObject({ code: 0, stderr: '' })
  })
})
