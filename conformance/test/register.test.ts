// @vitest-environment jsdom
import { defineDriver, registerScenarios } from 'keelstate/conformance'
import type { Driver, RegisterOptions } from 'keelstate/conformance'
import { describe, expect, test, vi } from 'vitest'
import type { Scenario } from '../src/scenario.ts'
import { scenarios } from '../src/scenarios/index.ts'
import minimal from './fixtures/minimal.ts'
import { late } from './fixtures/quirks.ts'
import { runNode } from './run-node.ts'

function collect(driver: Driver, options: Omit<RegisterOptions, 'test'>) {
  const tests: { name: string; skip: boolean; run: (context?: object) => Promise<void> }[] = []
  registerScenarios(driver, {
    ...options,
    test: (name, { skip }, run) => tests.push({ name, skip, run }),
  })
  return tests
}

describe('registerScenarios', () => {
  test('skips what is above the required tier, and says what is not supported', () => {
    const tests = collect(minimal, { tier: 'basic', filter: ['1.1', '1.7', '4.1'] })
    expect(tests).toMatchObject([
      { skip: false, name: 'minimal 1.1 The first render shows the current state.' },
      { skip: true, name: expect.stringContaining('(advanced tier)') },
      { skip: true, name: expect.stringContaining('(not supported: the driver lacks selectors)') },
    ])
  })

  test('registers the rules of a later spec on request, and never those of a shared page', () => {
    const count = (keep: (scenario: Scenario) => unknown) => scenarios.filter(keep).length
    expect(collect(minimal, {})).toHaveLength(count(({ since }) => !since))
    expect(collect(minimal, { spec: 2 })).toHaveLength(
      count(({ since, sharesPage }) => since !== 3 && !sharesPage),
    )
    expect(collect(minimal, { spec: 3 })).toHaveLength(count(({ sharesPage }) => !sharesPage))
  })

  test('skips what it is told to, and what the framework lacks', () => {
    const { id } = scenarios.find(({ needs }) => needs?.includes('portal'))!
    const driver = { ...minimal, lacks: { portal: 'It has none.' } }
    expect(collect(driver, { spec: 2, filter: ['1.1', id], skip: '1.1' })).toMatchObject([
      { skip: true, name: expect.stringContaining('(skipped on request)') },
      { skip: true, name: expect.stringContaining('(not applicable: It has none.)') },
    ])
  })

  describe('works with a test function that has fixtures', () => {
    registerScenarios(minimal, { test: test.extend({ fixture: 1 }), filter: '1.1' })
  })

  test('skips a rule that turns out not to apply, through its runner', async () => {
    const redraws = new Set<() => void>()
    const driver: Driver = {
      name: 'redrawing',
      redrawsEverything: true,
      mount(view, container) {
        const subscribe = (redraw: () => void) => {
          redraws.add(redraw)
          return view.store.subscribe(() => redraws.forEach((each) => each()))
        }
        const store = { ...view.store, getState: () => view.store.getState(), subscribe }
        return minimal.mount({ ...view, store }, container)
      },
    }
    const skip = vi.fn()
    await collect(driver, { filter: '8.1' })[0]!.run({ skip })
    expect(skip).toHaveBeenCalledWith(expect.stringMatching(/^not applicable: .*redraws/))
  })

  test('hints at act if the framework is only late', async () => {
    const [registered] = collect(late, { filter: '1.2' })
    await expect(registered!.run()).rejects.toThrow(/hint: .* Give the driver an act\(work\)/)
  })

  test('fails what is not supported within the required tier', async () => {
    const [registered] = collect(minimal, { tier: 'advanced', filter: '4.1' })
    expect(registered!.skip).toBe(false)
    await expect(registered!.run()).rejects.toThrow('not supported: the driver lacks selectors')
  })

  test('fails a scenario that hangs, and gives the console back', async () => {
    const { error } = console
    const hanging: Driver = { name: 'hanging', mount: () => new Promise(() => {}) }
    const [registered] = collect(hanging, { filter: '1.1', timeout: 20 })
    await expect(registered!.run()).rejects.toThrow('actual: still running after 20 ms')
    expect(console.error).toBe(error)
  })

  test.each([
    ['1.1', () => undefined, 'expected: { unmount }'],
    ['8.4', minimal.mount, 'actual: no update'],
  ])('explains a mount that returns too little for rule %s', async (filter, mount, message) => {
    const [registered] = collect({ name: 'x', supports: ['swap'], mount } as Driver, { filter })
    await expect(registered!.run()).rejects.toThrow(message)
  })

  test.each([
    [{ filter: 'no such words' }, 'matches no scenario'],
    [{ tier: 'basic', filter: 'hydration' }, 'No scenario would run in the basic tier'],
    [{ tier: 'gold' }, 'Use one of basic'],
    [{ spec: '2' }, 'Use one of the numbers 1, 2'],
    [{ filter: '14' }, 'need the option spec: 2'],
    [{ filter: '1.1', skip: '1' }, 'No scenario would run'],
    [{ spec: 3, runs: 0 }, 'Give a whole number, from 1'],
    [{ seed: 2 }, 'needs the option spec: 3'],
    [{ timeout: 0 }, 'Give milliseconds'],
  ])('refuses %j', (options, message) => {
    expect(() => collect(minimal, options as RegisterOptions)).toThrow(message)
  })

  test('refuses to go without a test function', () => {
    expect(() => registerScenarios(minimal, undefined!)).toThrow("Pass your runner's test function")
  })

  test('works in node:test', { timeout: 60_000 }, async () => {
    const { code, stdout } = await runNode(['--test-reporter=tap', 'node-test.ts'])
    expect(stdout).toMatch(/^ok \d+ - minimal 2\.1 [^#]*$/m)
    expect(stdout).toMatch(/^ok \d+ - minimal 4\.1 .*not supported.* # SKIP/m)
    expect(stdout.match(/(?<=^not ok \d+ - )\S+ \S+/gm)).toEqual(['leaking 2.1'])
    expect(stdout).toMatch(/expected: 0\s+actual: 1\s+usual cause: The function that subscribe/)
    expect(code).toBe(1)
  })
})

describe('defineDriver', () => {
  test.each([
    [undefined, 'Got undefined. Pass an object'],
    [{ ...minimal, name: '' }, 'Give it a `name`'],
    [{ name: 'x' }, 'Give it a function `mount(view, container)`'],
    [{ ...minimal, version: 19 }, '`version` is a number'],
    [{ ...minimal, act: true }, '`act` is a boolean'],
    [{ ...minimal, suports: [] }, 'Rename or remove `suports`'],
    [{ ...minimal, supports: ['hydrate'] }, 'any of selectors, children, props, swap'],
    [{ ...minimal, hydrate: minimal.mount }, 'Add `renderToString`'],
  ])('refuses a malformed driver with the fix (%#)', (driver, message) => {
    expect(() => defineDriver(driver as Driver)).toThrow(message)
  })
})
