import { byId, hydrate } from 'keelstate'
import { expectAtMost, expectEqual } from '../harness/expect.ts'
import { holder, probe } from '../harness/probe.ts'
import { foreignStore, newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'
import { hydrateInPlace, renderPlain } from './hydration.ts'
import { focusAt } from './paths.ts'

/** Counts what a step of a scenario costs. */
class Meter {
  #count = 0

  tick = <Value>(value: Value): Value => (this.#count++, value)

  async measure(step: () => unknown): Promise<number> {
    this.#count = 0
    await step()
    return this.#count
  }

  async expectAtMost(limit: number, subject: string, step: () => unknown): Promise<void> {
    expectAtMost(subject, await this.measure(step), limit)
  }
}

/** A store whose every read is counted. */
function metered<State>(meter: Meter, initial: State) {
  const { getState, setState, subscribe, batch } = newStore(initial)
  return { getState: () => meter.tick(getState()), setState, subscribe, batch }
}

const ROWS = 100
/** What a few look-ups cost, with the checks of a development build. */
const FEW = ROWS / 2

export const work: Group = {
  name: 'work',
  scenarios: [
    {
      id: '25.1',
      rule: 'Reading or writing a row by its id looks at no other row, and a move looks at each once.',
      cause: 'The rows are searched, or indexed again, for each view or each write.',
      tier: 'keelstate',
      async onPage(page) {
        const meter = new Meter()
        const newRow = (id: number, title = 'first'): object =>
          Object.defineProperty({ title }, 'id', { get: () => meter.tick(id), enumerable: true })
        const rows = Array.from({ length: ROWS }, (_, id) => newRow(id))
        const store = foreignStore(rows)
        const titleOf = (id: number) => focusAt(store, byId(id), 'title')
        const view = probe(focusAt(store, byId(7)), {
          text: (row) => (row as { title: string }).title,
        })
        const root = await page.mount(view)
        const expectReads = (limit: number, step: string, work: () => void): Promise<void> =>
          meter.expectAtMost(limit, `the ids read for ${step}`, () => page.act(work))

        await expectReads(FEW, 'another row', () => titleOf(90).getState())
        await expectReads(FEW, 'a row that is not there', () => titleOf(-1).getState())
        await expectReads(ROWS + FEW, 'a move', () => store.setState([...rows].reverse()))
        const copy = new Proxy(store.getState().slice(), {
          get: (target, key) => meter.tick(Reflect.get(target, key)),
        })
        await meter.expectAtMost(3 * ROWS - FEW, 'the reads of a copy in the same order', () =>
          page.act(() => store.setState(copy)),
        )
        await page.act(() => store.setState(rows))
        for (let id = 0; id < ROWS; id++) titleOf(id).subscribe(() => {})
        await expectReads(FEW, 'a write', () => view.write(newRow(7, 'written')))
        root.expectTexts('written')
      },
    },
    {
      id: '25.2',
      rule: 'A write enters no part that it left alone, and one through a focus looks up no sibling.',
      cause: 'Each focused view reads its path from the root on every write.',
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        const meter = new Meter()
        const deep = Object.defineProperty({}, 'leaf', { get: () => meter.tick('leaf') })
        // A key is turned into a name each time that it is looked up.
        const sibling = { toString: () => meter.tick('sibling') }
        const store = foreignStore<object>({ count: 0, sibling: 'sibling', deep })
        const paths = [['count'], [sibling], ['deep', 'leaf']]
        const views = paths.map((path) => probe(focusAt(store, ...path)))
        const root = await page.mount(holder(views))
        const expectNone = (step: string, work: () => void): Promise<void> =>
          meter.expectAtMost(0, `the look-ups for ${step}`, () => page.act(work))
        await expectNone('a write through a focus', () => views[0]!.write(1))
        await expectNone('a listener that joins', () => focusAt(store, 'count').subscribe(() => {}))
        await meter.expectAtMost(2, 'the look-ups for a write to the root', () =>
          page.act(() => store.setState((state) => ({ ...state, count: 2 }))),
        )
        root.expectTexts('2', 'sibling', 'leaf')
      },
    },
    {
      id: '25.3',
      rule: 'A focus reads its part once for a write, however many listeners it has.',
      cause: 'The path is read again for each listener.',
      tier: 'keelstate',
      async onPage(page) {
        const meter = new Meter()
        const build = (count: number): object =>
          Object.defineProperty({}, 'count', { get: () => meter.tick(count) })
        const store = foreignStore(build(0))
        const count = focusAt(store, 'count')
        for (let index = 0; index < ROWS; index++) count.subscribe(() => {})
        const root = await page.mount(probe(count))
        await meter.expectAtMost(FEW, 'the reads of the part', () =>
          page.act(() => store.setState(build(1))),
        )
        root.expectTexts('1')
      },
    },
    {
      id: '25.4',
      rule: 'A selector runs once to start and once for a write, and not for a read or a further reader.',
      cause: 'The result is not cached by the state, or the binding is woken with nothing new.',
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const meter = new Meter()
        const store = newStore({ label: 'a', clicks: 0 })
        const bind = () => page.bind(store, ({ label }) => meter.tick(label))
        const click = (): void =>
          store.setState((state) => ({ ...state, clicks: state.clicks + 1 }))
        const expectRuns = (limit: number, step: string, work: () => void): Promise<void> =>
          meter.expectAtMost(limit, `the selector's runs for ${step}`, () => page.act(work))
        const [[binding, seen]] = page.own(() => {
          const bound = bind()
          return [bound, page.record(bound)] as const
        })
        await page.act()
        await expectRuns(1, 'a write, with one binding', click)
        await expectRuns(1, 'a write that changed it', () =>
          store.setState({ label: 'b', clicks: 0 }),
        )
        await expectRuns(1, 'a second binding', () => page.own(() => page.record(bind())))
        await expectRuns(0, 'a further reader', () => page.own(() => page.record(binding)))
        await expectRuns(2, 'a write, with two bindings', click)
        await expectRuns(0, 'a write that changed nothing', () => store.setState((state) => state))
        // A binding whose result has changed selects again in its memo, to follow what it reads.
        await expectRuns(4, 'a write that changed both', () =>
          store.setState({ label: 'c', clicks: 0 }),
        )
        expectEqual('the values read', seen, ['a', 'b', 'c'])
      },
    },
    {
      id: '25.5',
      rule: "A signal's change runs the other selectors of the store at most once, and not again until a write.",
      cause:
        'Every change of anything that one selector reads wakes all the bindings of the store.',
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const meter = new Meter()
        const [store, unit] = [newStore(0), page.signals.signal('a')]
        page.own(() => page.record(page.bind(store, (count) => meter.tick(count > 1))))
        const [seen, end] = page.own(() =>
          page.record(page.bind(store, (count) => `${count > 1} ${unit.get()}`)),
        )
        const expectRuns = (limit: number, step: string, name: string): Promise<void> =>
          meter.expectAtMost(limit, `the other selector's runs ${step}`, () =>
            page.act(() => unit.set(name)),
          )
        await page.act()
        await expectRuns(0, 'before any write', 'b')
        await page.act(() => store.setState(1))
        await expectRuns(1, 'after a write that changed neither', 'c')
        await expectRuns(0, 'for a second change', 'd')
        await page.act(() => store.setState(0))
        await page.act(() => store.setState(2))
        await expectRuns(0, 'after a write that changed both', 'e')
        expectEqual('the last value', seen.at(-1), 'true e')
        await page.act(() => store.setState(3))
        await end()
        await page.act(() => store.setState(4))
        await expectRuns(0, 'once it is alone', 'f')
      },
    },
    {
      id: '25.6',
      rule: 'Hydration selects once from a store that has not moved on.',
      cause: 'The server state and the current one are selected from apart, although they are one.',
      tier: 'keelstate',
      needs: ['renderToString', 'hydrate', 'selectors', 'rerenders'],
      onServer: renderPlain,
      async onPage(page, { html }) {
        const meter = new Meter()
        const store = newStore('nobody')
        hydrate(store, 'from the server')
        await meter.expectAtMost(1, "the selector's runs", () =>
          hydrateInPlace(page, probe(store, { selector: meter.tick }), html),
        )
      },
    },
    {
      id: '25.7',
      rule: 'A write that concerns none of many views reads the store a few times, not once for each.',
      cause: 'Each view is woken, and finds out for itself that it has nothing new.',
      tier: 'keelstate',
      needs: ['selectors', 'children'],
      async onPage(page) {
        const meter = new Meter()
        const store = metered(meter, 0)
        const views = Array.from({ length: 10 }, () => probe(store, { selector: () => '' }))
        await page.mount(holder(views))
        await meter.expectAtMost(3, 'the reads of the store', () =>
          page.act(() => store.setState(1)),
        )
      },
    },
    {
      id: '25.10',
      rule: 'A view of a focus reads its part less often with no selector than with one.',
      cause: 'A focus calls only for a new value, and the adapter checks for one all the same.',
      tier: 'keelstate',
      needs: ['selectors', 'rerenders'],
      async onPage(page) {
        const meter = new Meter()
        const measure = async (options: {
          selector?: (count: unknown) => unknown
        }): Promise<number> => {
          const store = metered(meter, { count: 0 })
          await page.mount(probe(focusAt(store, 'count'), options))
          return meter.measure(() => page.act(() => store.setState({ count: 1 })))
        }
        const withSelector = await measure({ selector: (count) => count })
        expectAtMost('the reads with no selector', await measure({}), withSelector - 1)
      },
    },
  ],
}
