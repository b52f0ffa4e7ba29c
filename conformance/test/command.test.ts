import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Report } from 'keelstate/conformance'
import { describe, expect, test, vi } from 'vitest'
import { readOptions } from '../src/cli/options.ts'
import { UsageError } from '../src/cli/usage-error.ts'
import { expectEachToFailAlone } from './fail-alone.ts'
import { bin, fixtures, runNode, scratchDirectory } from './run-node.ts'

vi.setConfig({ testTimeout: 120_000 })

const gate = (...args: string[]) => runNode([bin, ...args])
const only = (...ids: string[]) => ids.flatMap((id) => ['--filter', id])

describe('the verdict', () => {
  test('a minimal adapter passes the basic tier, and the rest shows as not supported', async () => {
    const { code, stdout } = await gate('minimal.ts', '--tier', 'basic')
    expect(stdout).toMatch(/^PASS minimal: .*; reaches the basic tier$/m)
    expect(stdout).toContain('not supported: the driver lacks selectors (2.8, 4.1,')
    expect(code).toBe(0)
  })

  test('"not supported" within the required tier fails, and --output holds the report', async () => {
    const file = join(scratchDirectory(), 'new/report.md')
    const flags = ['--format', 'markdown', '--output', file]
    const { code, stdout } = await gate('minimal.ts', ...only('1.1', '4.1'), ...flags)
    expect(stdout).toContain('FAIL minimal: 1 passed, 1 not supported')
    expect(readFileSync(file, 'utf8')).toContain('| minimal |  | none | 1 passed | 0 passed, 1 not')
    expect(code).toBe(1)
  })

  test("the project's config compiles the driver, and nothing else of its build runs", async () => {
    const temporary = scratchDirectory()
    const args = [bin, 'drivers.ts#configured', '--format', 'json', ...only('13.1')]
    const { code, stdout, stderr } = await runNode(args, fixtures, { TMPDIR: temporary })
    expect(JSON.parse(stdout)).toEqual({
      formatVersion: 1,
      specVersion: expect.stringMatching(/^\d+\.\d+\.\d+$/),
      environment: 'jsdom',
      requiredTier: 'keelstate',
      filter: ['13.1'],
      passed: true,
      drivers: [
        {
          name: 'compiled',
          version: 'from the config',
          source: 'drivers.ts#configured',
          passed: true,
          tier: null,
          counts: { pass: 1, fail: 0, unsupported: 0 },
          results: [
            {
              id: '13.1',
              group: 'hydration',
              tier: 'server',
              rule: expect.stringContaining('Hydration reuses'),
              status: 'pass',
            },
          ],
        },
      ],
    })
    expect(stderr).toContain('a config that prints')
    expect(existsSync(join(fixtures, 'deployed.txt'))).toBe(false)
    expect(readdirSync(temporary).filter((name) => name.startsWith('keelstate'))).toEqual([])
    expect(code).toBe(0)
  })

  test('a scenario that loops, hangs, crashes or leaves an error behind fails alone', () =>
    expectEachToFailAlone())

  test("Svelte's $store meets every rule but the one that Svelte itself cannot", async () => {
    const args = [bin, 'svelte#storeContractDriver', '--format', 'json']
    const { stdout } = await runNode(args, join(import.meta.dirname, '../..'))
    const { results } = (JSON.parse(stdout) as Report).drivers[0]!
    expect(results.filter(({ status }) => status !== 'pass')).toMatchObject([
      { id: '2.7', failure: { subject: 'the listeners left', actual: '1' } },
    ])
  })
})

describe('wrong use', () => {
  test.each([
    [[], /No driver was given\. Name a driver file/],
    [['absent.ts'], /no driver file at .*absent\.ts\. Give the path/],
    [['.'], /no driver file at/],
    [['react', '--teir', 'basic'], /Unknown option '--teir'.*--help/s],
    [['react', '--tier', 'gold'], /--tier is "gold"\. Use one of basic, advanced/],
    [['react', '--format', 'xml'], /Use one of terminal, json, markdown/],
    [['react', '--timeout', '0'], /Give whole milliseconds/],
    [['react', '--timeout', '9999999999'], /Give whole milliseconds/],
    [['react', '--config', 'absent.ts'], /no Vite config at/],
    [['react', ...only('1.1', '99.1')], /"99\.1" matches no scenario/],
    [['react', ...only('')], /"" matches no scenario/],
  ])('the arguments %j are refused with the fix', (args, message) => {
    expect(() => readOptions(args)).toThrow(UsageError)
    expect(() => readOptions(args)).toThrow(message)
  })

  test.each([
    ['drivers.ts', /no export named "default".*#configured/],
    ['drivers.ts#misspelt', /malformed driver\. Rename or remove `renderToSting`/],
  ])('%s exits with 2', async (driver, message) => {
    expect(await gate(driver)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    })
  })

  test.each([
    ['does not parse', 'export default {', /could not be built for the page.*driver\.ts/s],
    ['throws as it loads', 'throw new Error("no")', /could not be loaded on the page: no/],
    [
      'imports what is not installed',
      'import "absent-b"\nimport "@absent/a/deep"',
      /pnpm add --save-dev @absent\/a absent-b/,
    ],
  ])('a driver that %s exits with 2', async (_, code, message) => {
    const file = join(scratchDirectory(), 'driver.ts')
    writeFileSync(file, code)
    expect(await gate(file)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    })
  })

  test('--browser with no browser says how to get one', async () => {
    const env = { PATH: scratchDirectory(), CHROMIUM_PATH: '' }
    const { code, stderr } = await runNode([bin, 'minimal.ts', '--browser'], fixtures, env)
    expect(stderr).toMatch(/No Chromium.*apt-get install chromium.*CHROMIUM_PATH/)
    expect(code).toBe(2)
  })
})

test('--help and the reference page name the same options', async () => {
  const { code, stdout } = await gate('--help')
  const page = readFileSync(join(import.meta.dirname, '../../docs/conformance/command.md'), 'utf8')
  expect(page.match(/(?<=^\| `)--\w+/gm)).toEqual(stdout.match(/--\w+/g))
  expect(code).toBe(0)
})

test('--list prints the rules that the filters select', async () => {
  const { stdout } = await gate('--list', ...only('1.1', 'getters', 'NEAREST provider'))
  expect(stdout.match(/^\S+/gm)).toEqual(['1.1', '9.1', '9.2', '9.3', '9.4', '9.5', '11.2'])
})
