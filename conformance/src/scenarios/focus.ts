import { focus as focusOn } from 'keelstate'
import { expectEqual, expectSame } from '../harness/expect.ts'
import { holder, probe, type Probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

const newTable = () => newStore({ rows: [{ label: 'a' }, { label: 'b' }], clicks: 0 })

export const focus: Group = {
  name: 'focus',
  scenarios: [
    {
      id: '10.1',
      rule: 'A write runs the selectors of the parts that it changed, and no others.',
      cause: 'All views are checked whenever any store notifies.',
      tier: 'advanced',
      needs: ['selectors', 'children'],
      async onPage(page) {
        const store = newTable()
        const selectedFrom = new Set<number>()
        const rows = [0, 1].map((index) =>
          probe(focusOn(store, 'rows', index), {
            selector: (row) => {
              selectedFrom.add(index)
              return row.label
            },
          }),
        )
        const root = await page.mount(holder(rows))
        selectedFrom.clear()
        await page.act(() =>
          store.setState(({ rows }) => ({ rows: [rows[0]!, { label: 'changed' }], clicks: 1 })),
        )
        root.expectTexts('a', 'changed')
        page.expectSpared('the rows whose selector ran', [...selectedFrom], [1])
      },
    },
    {
      id: '10.2',
      rule: "A write through a focus reaches the root's views, and keeps the other parts.",
      cause: "The writer changes only the component's own copy.",
      tier: 'advanced',
      async onPage(page) {
        const store = newTable()
        const untouched = store.getState().rows[0]
        const row = probe(focusOn(store, 'rows', 1, 'label'))
        const rowRoot = await page.mount(row)
        const table = await page.mount(probe(store, { text: ({ rows }) => rows[1]!.label }))
        await page.act(() => row.write('written'))
        rowRoot.expectTexts('written')
        table.expectTexts('written')
        expectSame('the other row', store.getState().rows[0], untouched)
      },
    },
    {
      id: '10.3',
      rule: 'Calling focus again on each render does not subscribe again.',
      cause: 'The adapter subscribes again on every change of props.',
      tier: 'keelstate',
      needs: ['swap'],
      async onPage(page) {
        const store = newTable()
        const inline = (): Probe<string> => probe(focusOn(store, 'rows', 0, 'label'))
        const root = await page.mount(inline())
        for (let render = 0; render < 3; render++) await root.update(inline())
        expectEqual('the subscriptions made to the root', store.subscriptions, 1)
      },
    },
    {
      id: '10.4',
      rule: 'A focus whose key is a prop follows the prop.',
      cause: 'The store is read once, when the component is made.',
      tier: 'advanced',
      needs: ['swap'],
      async onPage(page) {
        const store = newTable()
        const root = await page.mount(probe(focusOn(store, 'rows', 0, 'label')))
        await root.update(probe(focusOn(store, 'rows', 1, 'label')))
        root.expectTexts('b')
        await page.act(() => focusOn(store, 'rows', 1).setState({ label: 'changed' }))
        root.expectTexts('changed')
      },
    },
    {
      id: '10.5',
      rule: 'Deleting a focused row is safe.',
      cause: "The row's selector runs on undefined before its parent has removed it.",
      symptom: /label/,
      tier: 'advanced',
      sameCauseAs: '4.8',
      needs: ['selectors', 'children'],
      async onPage(page) {
        const store = newTable()
        const rows = [0, 1].map((index) =>
          probe(focusOn(store, 'rows', index), { key: `${index}`, selector: (row) => row.label }),
        )
        const list = probe(focusOn(store, 'rows'), {
          selector: (all) => all.length,
          children: (length) => rows.slice(0, length),
        })
        const root = await page.mount(list)
        await page.act(() => focusOn(store, 'rows').setState((all) => all.slice(0, 1)))
        root.expectTexts('1', 'a')
        await root.unmount()

        // A focus that was there first makes the rows hear before a parent that reads the root.
        await page.mount(probe(focusOn(store, 'clicks')))
        const table = probe(store, {
          selector: (state) => state.rows.length,
          children: (length) => rows.slice(0, length),
        })
        const second = await page.mount(table)
        await page.act(() => focusOn(store, 'rows').setState([]))
        second.expectTexts('0')
      },
    },
    {
      id: '10.6',
      rule: 'Focused views share one listener on the root, and leave none behind.',
      cause: 'The function that subscribe returns is never called.',
      symptom: /listeners left/,
      tier: 'advanced',
      needs: ['children'],
      async onPage(page) {
        const store = newTable()
        const rows = [0, 1, 1].map((index) => probe(focusOn(store, 'rows', index)))
        const root = await page.mount(holder(rows))
        expectEqual('the listeners on the root', store.listeners, 1)
        await root.unmount()
        expectEqual('the listeners left on the root', store.listeners, 0)
      },
    },
  ],
}
