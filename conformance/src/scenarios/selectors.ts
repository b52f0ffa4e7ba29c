import { expectEqual, expectMatch, expectSame } from '../harness/expect.ts'
import { probe, type Probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

interface Table {
  rows: Record<string, { label: string }>
}

const twoRows = (): Table => ({ rows: { a: { label: 'first' }, b: { label: 'second' } } })

export const selectors: Group = {
  name: 'selectors',
  scenarios: [
    {
      id: '4.1',
      rule: 'The view shows the selected value and follows it.',
      cause: 'The selector is ignored, or applied only once.',
      tier: 'advanced',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore({ name: 'Ada', age: 36 })
        const root = await page.mount(probe(store, { selector: (state) => state.name }))
        root.expectTexts('Ada')
        await page.act(() => store.setState({ name: 'Grace', age: 36 }))
        root.expectTexts('Grace')
      },
    },
    {
      id: '4.2',
      rule: 'A write that leaves the selection the same does not update the view.',
      cause: 'The view subscribes to the whole state and selects while rendering.',
      tier: 'advanced',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore({ user: { name: 'Ada' }, clicks: 0 })
        const view = probe(store, { selector: (state) => state.user })
        await page.mount(view)
        view.values.length = 0
        await page.act(() => store.setState((state) => ({ ...state, clicks: 1 })))
        expectEqual('the values rendered', view.values, [])
      },
    },
    {
      id: '4.3',
      rule: 'A selection that stays NaN has not changed.',
      cause: 'Selections are compared with ===.',
      tier: 'advanced',
      designChoice: "Solid's own signal compares with ===, so NaN is always a change.",
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore({ ratio: NaN, clicks: 0 })
        const view = probe(store, { selector: (state) => state.ratio })
        await page.mount(view)
        view.values.length = 0
        await page.act(() => store.setState({ ratio: NaN, clicks: 1 }))
        expectEqual('the number of updates', view.values.length, 0)
      },
    },
    {
      id: '4.4',
      rule: 'A selected function is passed on, not called.',
      cause: 'The selection is given to a setter that takes a function for an updater.',
      tier: 'advanced',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore({ format: (): string => 'first' })
        const view = probe(store, { selector: (state) => state.format })
        await page.mount(view)
        const earlier = [store.getState().format]
        await page.act(() => store.setState({ format: () => 'second' }))
        expectSame('the value rendered', view.values.at(-1), store.getState().format, earlier)
      },
    },
    {
      id: '4.5',
      rule: 'A selector that reads a prop follows the prop, with no write to the store.',
      cause: 'The selection is computed only when the store notifies.',
      tier: 'advanced',
      needs: ['selectors', 'props'],
      async onPage(page) {
        const store = newStore(twoRows())
        const root = await page.mount(probe(store, { selector: (state) => state.rows.a!.label }))
        await root.update(probe(store, { selector: (state) => state.rows.b!.label }))
        root.expectTexts('second')
      },
    },
    {
      id: '4.6',
      rule: 'After a prop has changed, writes are judged by the new selector.',
      cause: 'The listener keeps the selector of the first render.',
      tier: 'advanced',
      needs: ['selectors', 'props'],
      async onPage(page) {
        const store = newStore({ a: 'same', b: 'same' })
        const root = await page.mount(probe(store, { selector: (state) => state.a }))
        await root.update(probe(store, { selector: (state) => state.b }))
        await page.act(() => store.setState({ a: 'same', b: 'changed' }))
        root.expectTexts('changed')
      },
    },
    {
      id: '4.7',
      rule: 'A new selector does not subscribe again.',
      cause: 'The selector is a dependency of the subscribing effect.',
      tier: 'keelstate',
      needs: ['selectors', 'props'],
      async onPage(page) {
        const store = newStore({ count: 0 })
        const inline = (): Probe<number> => probe(store, { selector: (state) => state.count })
        const root = await page.mount(inline())
        const { subscriptions } = store
        for (let render = 0; render < 3; render++) await root.update(inline())
        expectEqual('the subscriptions made', store.subscriptions, subscriptions)
      },
    },
    {
      id: '4.8',
      rule: "Deleting a row is safe, although the row's own selector would now throw.",
      cause: "The row's selector runs before its parent has removed it, and the error is let out.",
      symptom: /label/,
      tier: 'advanced',
      needs: ['selectors', 'children'],
      async onPage(page) {
        const store = newStore(twoRows())
        const row = (key: string): Probe<string> =>
          probe(store, { key, selector: (state) => state.rows[key]!.label })
        const list = probe(store, {
          selector: (state) => state.rows,
          text: () => '',
          children: (rows) => Object.keys(rows).map(row),
        })
        const root = await page.mount(list)
        await page.act(() => store.setState({ rows: { b: { label: 'still here' } } }))
        root.expectTexts('still here')
      },
    },
    {
      id: '4.9',
      rule: 'The error of a selector whose view stays is reported, and the write still succeeds.',
      cause:
        'The error is swallowed and the old value stays on show, or it is thrown at the writer.',
      symptom: /this selector fails/,
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore(0)
        const selector = (count: number): number => {
          if (count > 0) throw new Error('this selector fails')
          return count
        }
        await page.mount(probe(store, { selector }))
        const reported = await page.problems.during(() => page.act(() => store.setState(1)))
        expectMatch('the error reported', reported, /this selector fails/)
      },
    },
    {
      id: '4.10',
      rule: 'A selector that would throw only on a state that is never rendered does no harm.',
      cause: 'An error from a state that is never rendered is thrown, or is kept.',
      symptom: /label/,
      tier: 'advanced',
      sameCauseAs: '4.8',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore(twoRows())
        const view = probe(store, { selector: (state) => state.rows.a!.label })
        const root = await page.mount(view)
        const removeAndRestore = (): void => {
          store.setState({ rows: {} })
          store.setState({ rows: { a: { label: 'back again' } } })
        }
        await page.act(() => {
          store.setState({ rows: { a: { label: 'rendered at once' } } })
          // A framework that renders each write at once skips a state only in a batch.
          if (view.values.includes('rendered at once')) store.batch(removeAndRestore)
          else removeAndRestore()
        })
        root.expectTexts('back again')
      },
    },
    {
      id: '4.11',
      rule: 'Changing one row updates that row alone.',
      cause: 'Every view is updated on every write.',
      tier: 'advanced',
      needs: ['selectors', 'children'],
      async onPage(page) {
        const store = newStore(['a', 'b', 'c'])
        const rows = [0, 1, 2].map((index) =>
          probe(store, { key: String(index), selector: (labels) => labels[index] }),
        )
        const list = probe(store, { selector: (labels) => labels.length, children: () => rows })
        const root = await page.mount(list)
        for (const row of rows) row.values.length = 0
        await page.act(() => store.setState(['a', 'changed', 'c']))
        root.expectTexts('3', 'a', 'changed', 'c')
        const rendered = rows.map((row) => row.values)
        page.expectSpared('the values that each row rendered', rendered, [[], ['changed'], []])
      },
    },
    {
      id: '4.12',
      rule: 'A selection that returns to an earlier value is shown again.',
      cause: 'New selections are compared with the first one, not with the latest.',
      tier: 'advanced',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore({ tab: 'home' })
        const root = await page.mount(probe(store, { selector: (state) => state.tab }))
        for (const tab of ['search', 'home']) {
          await page.act(() => store.setState({ tab }))
          root.expectTexts(tab)
        }
      },
    },
    {
      id: '4.13',
      rule: 'The view gets the selected object itself, not a proxy or a copy.',
      cause: 'The selection is put in a deeply reactive container, or cloned.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore<{ value: object }>({ value: { id: 1 } })
        const view = probe(store, { selector: (state) => state.value, text: () => 'shown' })
        await page.mount(view)
        expectSame('the value rendered', view.values.at(-1), store.getState().value)
        for (const value of [[2], new Map([[3, 3]]), new Set([4]), new Date(5), new (class {})()]) {
          const earlier = [...view.values]
          await page.act(() => store.setState({ value }))
          expectSame('the value rendered', view.values.at(-1), value, earlier)
        }
      },
    },
  ],
}
