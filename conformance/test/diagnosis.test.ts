// @vitest-environment jsdom
import {
  registerScenarios,
  type Driver,
  type RegisterOptions,
  type View,
} from 'keelstate/conformance'
import { describe, expect, test, vi } from 'vitest'
import { openFastCheck } from '../src/random/search.ts'
import minimal from './fixtures/minimal.ts'
import { Binding } from './tiny/binding.ts'
import tiny, { tinyDriver } from './tiny/driver.ts'

vi.setConfig({ testTimeout: 120_000 })

/** What the one rule that the filter selects reports, or nothing if it passes. */
async function failureOf(driver: Driver, filter: string, options?: Partial<RegisterOptions>) {
  let run!: () => Promise<void>
  registerScenarios(driver, { ...options, filter, spec: 3, test: (_, __, each) => (run = each) })
  return run().then(
    () => '',
    (error: Error) => error.message,
  )
}

/** The sound adapter, behind a driver that changes each view on its way in. */
function passing(change: (view: View) => Partial<View>): Driver {
  const convert = (view: View): View => Object.setPrototypeOf(change(view), view)
  return {
    ...tiny,
    async mount(view, container) {
      const { update, unmount } = await tiny.mount(convert(view), container)
      return { unmount, update: (next) => update!(convert(next)) }
    },
  }
}

function inShadow(mode: ShadowRootMode): Driver {
  return {
    ...minimal,
    mount: (view, container) => minimal.mount(view, container.attachShadow({ mode }) as never),
  }
}

describe("a driver's mistake is named as one", () => {
  const silently = (work: () => unknown) => {
    try {
      return work()
    } catch {
      return { unmount() {} }
    }
  }
  const wrapping: Driver = {
    ...minimal,
    supports: ['selectors'],
    mount(view, container) {
      const bound = Object.create(view, { selector: { value: (state) => view.selector!(state) } })
      return tiny.mount(bound, container)
    },
  }

  test.each<[string, string, Driver]>([
    ['1.2', 'must call work', { ...tiny, act() {} }],
    ['1.1', 'must call view.render', { ...tiny, mount: () => ({ unmount() {} }) }],
    ['1.1', 'A shadow root must be open', inShadow('closed')],
    [
      '6.1',
      "the adapter's writer",
      passing((view) => ({ render: (value) => view.render(value, undefined!) })),
    ],
    ['1.3', 'view.mounted() once', passing(() => ({ mounted() {} }))],
    ['4.1', 'view.selector, which the driver never reads', { ...minimal, supports: ['selectors'] }],
    ['2.6', 'for each of the children', { ...minimal, supports: ['children'] }],
    [
      '8.4',
      'Its update(view) must',
      { ...tiny, mount: async (...all) => ({ ...(await minimal.mount(...all)), update() {} }) },
    ],
    [
      '14.3',
      'view.selector itself',
      {
        ...wrapping,
        mount: (view, container) => (view.selector ? wrapping : tiny).mount(view, container),
      },
    ],
    [
      '2.7',
      'passed to console.error',
      { ...minimal, mount: (...all) => silently(() => minimal.mount(...all)) as never },
    ],
    ['12.1', 'as one string', { ...tiny, renderToString: () => ['<p>'] as never }],
  ])('rule %s: %s', async (rule, fix, driver) => {
    const report = await failureOf(driver, rule)
    expect(report).toMatch(/hint: The mistake is the driver's/)
    expect(report).toContain(fix)
    expect(report).not.toContain('usual cause')
  })

  test('but not for a rule that does not depend on it', async () => {
    const leaking = passing((view) => ({
      mounted() {},
      store: {
        ...view.store,
        getState: view.store.getState,
        subscribe: (each) => (view.store.subscribe(each), () => {}),
      },
    }))
    expect(await failureOf(leaking, '2.1')).toMatch(/usual cause: The function that subscribe/)
  })
})

describe('the usual cause is left out', () => {
  test('if only a warning failed the rule', async () => {
    const renderToString = (view: View) => (console.warn('deprecated'), tiny.renderToString!(view))
    const report = await failureOf({ ...tiny, renderToString }, '12.6')
    expect(report).toMatch(/actual: deprecated\s+hint: The rule's own checks held/)
    expect(report).not.toContain('module level')
  })

  test('if the scenario met an error', async () => {
    const renderToString = () => Promise.reject(new Error('no renderer'))
    expect(await failureOf({ ...tiny, renderToString }, '12.6')).toMatch(
      /actual: Error: no renderer$/,
    )
  })

  test('for a leak in a rule that is about something else', async () => {
    const leaking = tinyDriver({
      Binding: class extends Binding {
        wasHydrating = this.host.phase === 'hydrating'
        end() {
          if (!this.wasHydrating) super.end()
        }
      },
    })
    expect(await failureOf(leaking, '13.1')).toMatch(
      /checked: the listeners left\s+expected: 0\s+actual: 1$/,
    )
  })

  test("but not for a warning that is the rule's symptom", async () => {
    const live = tinyDriver({
      Binding: class extends Binding {
        getState() {
          return this.store.getState()
        }
      },
    })
    expect(await failureOf(live, '13.2')).toMatch(
      /actual: hydration mismatch.*\s+usual cause: Hydration renders/,
    )
  })

  test('if a simpler rule fails the same check', async () => {
    const deaf = tinyDriver({
      Binding: class extends Binding {
        onChange() {}
      },
    })
    expect(await failureOf(deaf, '1.2')).toContain('usual cause')
    expect(await failureOf(deaf, '8.4')).toMatch(/hint: Rule 1\.2 is simpler/)
  })
})

describe('shadow roots', () => {
  test('an open one is read', async () => {
    expect(await failureOf(inShadow('open'), '1.2')).toBe('')
  })

  test('text that a slot shows counts, and text that none shows does not', async () => {
    const slotted = (html: string): Driver => ({
      ...minimal,
      mount(view, container) {
        container.attachShadow({ mode: 'open' }).innerHTML = html
        return minimal.mount(view, container)
      },
    })
    expect(await failureOf(slotted('<slot><p>fallback</p></slot>'), '1.2')).toBe('')
    expect(await failureOf(slotted('<hr>'), '1.2')).toContain('actual: []')
  })
})

describe('random programs', () => {
  /** Moves its subscription for one swap, but not for a second. */
  class Lazy extends Binding {
    swaps = 0
    follow() {
      if (this.swaps++ < 2) super.follow()
    }
  }

  test('a sound adapter passes, with whatever its driver supports', async () => {
    for (const driver of [minimal, tiny]) expect(await failureOf(driver, '33.1')).toBe('')
  })

  test.each([
    ['is not there', async () => undefined, /npm install --save-dev fast-check$/],
    [
      'is of another major',
      async () => ({ __version: '3.23.2' }),
      /this is 3\.23\.2: .*fast-check@4$/,
    ],
    [
      'does not load',
      () => Promise.reject(new SyntaxError()),
      /does not load here: .*fast-check@4$/,
    ],
  ])('a fast-check that %s is a reason with its fix, and no error', async (_, load, reason) => {
    expect(await openFastCheck(load as never)).toMatch(reason)
  })

  test('a failure shrinks to a few steps, and its seed repeats it', async () => {
    const driver = tinyDriver({ Binding: Lazy })
    const report = await failureOf(driver, '33.1', { seed: 3, runs: 200 })
    const steps = report.match(/\d+\. [A-Z].*/g)!
    expect(steps.length).toBeLessThanOrEqual(4)
    expect(steps.join().match(/swap view/gi)).toHaveLength(2)
    const runs = Number(/repeat with: --filter 33\.1 --seed 3 --runs (\d+)/.exec(report)![1])
    expect(await failureOf(driver, '33.1', { seed: 3, runs })).toBe(report)
  })
})
