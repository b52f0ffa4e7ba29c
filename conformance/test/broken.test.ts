// @vitest-environment jsdom
import { registerScenarios } from 'keelstate/conformance'
import { describe, expect, test } from 'vitest'
import { runScenario } from '../src/run.ts'
import { scenarios } from '../src/scenarios/index.ts'
import { creating } from './broken/creating.ts'
import { providing } from './broken/providing.ts'
import { reading } from './broken/reading.ts'
import { selecting } from './broken/selecting.ts'
import { serving } from './broken/serving.ts'
import { subscribing } from './broken/subscribing.ts'
import { writing } from './broken/writing.ts'
import tiny, { tinyDriver } from './tiny/driver.ts'

const broken = [subscribing, reading, selecting, writing, creating, providing, serving].flat()

function run(id: string, driver: typeof tiny) {
  return runScenario(
    scenarios.find((scenario) => scenario.id === id)!,
    driver,
    10_000,
  )
}

describe('the adapter with no fault', () => registerScenarios(tiny, { test }))

describe.each(broken)('an adapter that $fault', (parts) => {
  test.each(parts.fails)('fails rule %s', async (id) => {
    const result = await run(id, tinyDriver(parts))
    expect(result.status).toBe('fail')
  })

  // Otherwise a typo in the adapter could pass for the fault.
  test('works apart from that', async () => {
    const control = parts.fails.includes('1.1') ? '1.2' : '1.1'
    expect(await run(control, tinyDriver(parts))).toEqual({ status: 'pass' })
  })
})

// The later rules are tried on the shipped adapters themselves, by `npm run conformance:mutate`.
test('every rule of the first specification catches at least one broken adapter', () => {
  const biting = new Set(broken.flatMap(({ fails }) => fails))
  expect(scenarios.filter(({ id, since }) => !since && !biting.has(id))).toEqual([])
})
