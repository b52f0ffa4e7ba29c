import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Report } from 'keelstate/conformance'
import { describe, expect, test, vi } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { readOptions, specFor } from '../src/cli/options.ts'
import { prepareOutput } from '../src/cli/output.ts'
import { groups, scenarios } from '../src/scenarios/index.ts'
import { retired } from '../src/scenarios/retired.ts'
import { groupOf, selectScenarios } from '../src/select.ts'
import { bin, fixtures, runNode, scratchDirectory } from './run-node.ts'

vi.setConfig({ testTimeout: 120_000 })

async function gate(line: string) {
  const { code, stdout, stderr } = await runNode([bin, ...line.split(' '), '--format=json'])
  expect(stdout, stderr).not.toBe('')
  return { code, ...(JSON.parse(stdout) as Report) }
}

const minimal = join(fixtures, 'minimal.ts')
const added = scenarios.find(({ since, sharesPage }) => since && !sharesPage)!

describe('the spec', () => {
  test.each([
    ['vue', [], 3],
    ['keelstate/vue/driver', [], 3],
    ['vue', ['--spec=1'], 1],
    ['svelte#storeContractDriver', [], 1],
    [minimal, [], 1],
    [minimal, ['--spec=2'], 2],
  ])('of %s with %j is %i', (driver, flags, spec) => {
    const options = readOptions([driver, ...flags])
    expect(specFor(options.targets[0]!, options)).toBe(spec)
  })

  test('decides whether a later rule runs', async () => {
    const filters = `--filter 1.1 --filter ${added.id}`
    const { drivers } = await gate(`minimal.ts ${filters} --spec 2`)
    expect(drivers[0]!.results.map(({ id }) => id)).toEqual(['1.1', added.id])
    expect(() => readOptions([minimal, ...filters.split(' ')])).toThrow('matches need --spec 2')
  })

  test('a word that found rules of spec 1 finds them still, if it is now a group', () => {
    const first = scenarios.filter(({ since }) => !since)
    const groupsOfFirst = new Set(first.map(groupOf))
    for (const { name } of groups.filter(({ name }) => !groupsOfFirst.has(name))) {
      const worded = first.filter(({ rule }) => rule.toLowerCase().includes(name.toLowerCase()))
      expect(selectScenarios([name]).filter(({ since }) => !since)).toEqual(worded)
    }
  })
})

test('--skip takes a failing rule out of the verdict, and the report says so', async () => {
  expect(await gate('quirks.ts#late --filter 1.1 --filter 2.1 --skip 2.1')).toMatchObject({
    code: 0,
    drivers: [{ results: [{ id: '1.1' }], skipped: [{ id: '2.1', status: 'skipped' }] }],
  })
})

test.each(retired)(
  'the retired rule $id can still be filtered and skipped',
  ({ id, rule, nearest }) => {
    expect(scenarios.map((each) => each.id)).not.toContain(id)
    for (const term of [id, rule]) {
      const options = readOptions([minimal, '--spec=2', '--filter', term, '--skip', term])
      expect([options.scenarios.map((each) => each.id), options.skipped]).toEqual([[nearest], []])
    }
  },
)

test('--production builds both the page and the server for production', async () => {
  expect(await gate('quirks.ts#build --filter 12.1 --production')).toMatchObject({
    code: 0,
    production: true,
    drivers: [{ version: 'production production' }],
  })
})

test('--together runs each driver in a page that holds the others', async () => {
  const { drivers } = await gate(
    'minimal.ts quirks.ts#throwing --together --filter 1.1 --filter 30.1',
  )
  expect(drivers[0]!.results).toMatchObject([
    { id: '1.1', status: 'pass' },
    { id: '30.1', failure: { actual: 'Error: thrown by the driver' } },
  ])
})

test('--version prints the version of the package', async () => {
  const printed = await runNode([bin, '--version'])
  expect(printed).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' })
})

describe('a failure', () => {
  test('hints at act only if a longer wait cures it', async () => {
    const { code, drivers } = await gate('quirks.ts#late --filter 1.2 --filter 2.1')
    const failures = drivers[0]!.results.map((result) => result.status === 'fail' && result.failure)
    expect(failures[0]).toMatchObject({ hint: expect.stringContaining('an act(work)') })
    expect(Object.keys(failures[1]!)).toEqual(['subject', 'expected', 'actual', 'cause'])
    expect(code).toBe(1)
  })

  test('is not caused by the error that an earlier rule asked for', async () => {
    const { drivers } = await gate('quirks.ts#fragile --filter 2.7 --filter 3.2')
    expect(drivers[0]!.counts).toEqual({ pass: 2, fail: 0, unsupported: 0 })
  })

  test('has a stack under --verbose, which names the line of the source', async () => {
    const file = join(fixtures, 'quirks.ts')
    const lines = readFileSync(file, 'utf8').split('\n')
    const line = 1 + lines.findIndex((text) => text.includes('thrown by the driver'))
    const { drivers } = await gate('quirks.ts#throwing --filter 1.1 --verbose')
    expect(drivers[0]!.results).toMatchObject([
      { failure: { stack: expect.stringContaining(`at Object.mount (${file}:${line}:`) } },
    ])
  })
})

describe('--output', () => {
  test('is refused before anything is built', async () => {
    const ended = await runNode([bin, 'minimal.ts', '--output', scratchDirectory()])
    expect(ended).toMatchObject({ code: 2, stdout: '' })
    expect(ended.stderr).toMatch(/^keelstate-conformance: EISDIR.*Give --output a file/s)
  })

  test.each([
    ['', '--output is empty'],
    [join(minimal, 'report.xml'), 'Give --output a file that can be written'],
    ['/proc/absent/report.xml', 'Give --output a file that can be written'],
    [minimal, 'which this run reads'],
  ])('may not be "%s"', (path, message) => {
    expect(() => prepareOutput(path, [minimal])).toThrow(message)
  })

  test('changes no file until there is a report', () => {
    const directory = scratchDirectory()
    const file = join(directory, 'earlier.md')
    writeFileSync(file, 'an earlier report')
    prepareOutput(join(directory, 'new.md'), [])
    const save = prepareOutput(file, [])
    expect(readdirSync(directory)).toEqual(['earlier.md'])
    expect(readFileSync(file, 'utf8')).toBe('an earlier report')
    save('new')
    expect(readFileSync(file, 'utf8')).toBe('new')
  })
})

test.each([
  [['react', '--skip', '99.1'], '--skip "99.1" matches no scenario'],
  [['react', '--spec', '4'], '--spec is "4". Use one of 1, 2, 3.'],
  [['react', '--seed', '1.5'], '--seed is "1.5". Give a whole number'],
  [['react', '--runs', '0'], '--runs is "0". Give a whole number, from 1'],
  [[minimal, '--runs', '5'], 'They need --spec 3'],
  [['react', '--together'], 'Name at least two'],
  [['react', 'vue', '--filter', 'together'], 'need --together'],
])('the arguments %j are refused with the fix', (args, message) => {
  expect(() => readOptions(args)).toThrow(message)
})
