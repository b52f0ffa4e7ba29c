import { expectEqual, expectSame } from '../harness/expect.ts'
import type { Page } from '../harness/page.ts'
import { probe, type Probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

/** Selects `before`, then `after`. Returns the value on show, then those that the write rendered. */
async function renderChange(page: Page, before: unknown, after: unknown): Promise<unknown[]> {
  const store = newStore({ value: before })
  const view = probe(store, { selector: (state) => state.value, text: () => 'shown' })
  await page.mount(view)
  view.values.splice(0, view.values.length - 1)
  await page.act(() => store.setState({ value: after }))
  return view.values
}

async function expectChanges(page: Page, pairs: Record<string, [unknown, unknown]>): Promise<void> {
  for (const [difference, [before, after]] of Object.entries(pairs)) {
    const [shown, ...rendered] = await renderChange(page, before, after)
    expectEqual(`the number of updates for ${difference}`, rendered.length, 1)
    // Whether it is the very object or a proxy of it is a rule of its own.
    expectEqual(`whether the old value was kept for ${difference}`, rendered[0] === shown, false)
    expectEqual(`the value rendered for ${difference}`, rendered[0], after)
  }
}

class Point {
  x = 0
}

function cyclic(label: string): object {
  const node: Record<string, unknown> = {}
  return Object.assign(node, { self: node, label })
}

function nested(depth: number, leaf: unknown): unknown {
  let value = leaf
  for (let level = 0; level < depth; level++) value = [value]
  return value
}

export const equality: Group = {
  name: 'equality',
  scenarios: [
    {
      id: '5.1',
      rule: 'A selector that builds a new object updates the view only when the content changes.',
      cause: 'Selections are compared by reference or one level deep.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore({ ids: [1], clicks: 0 })
        const view = probe(store, { selector: ({ ids }) => ({ rows: ids.map((id) => ({ id })) }) })
        await page.mount(view)
        view.values.length = 0
        await page.act(() => store.setState({ ids: [1], clicks: 1 }))
        await page.act(() => store.setState({ ids: [2], clicks: 1 }))
        expectEqual('the values rendered', view.values, [{ rows: [{ id: 2 }] }])
      },
    },
    {
      id: '5.2',
      rule: 'A Map, a Set or a Date with the same content has not changed.',
      cause: 'Only plain objects and arrays are compared by content.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const build = (): unknown => [new Map([['a', { n: 1 }]]), new Set([1, 2]), new Date(5)]
        const [, ...rendered] = await renderChange(page, build(), build())
        expectEqual('the number of updates', rendered.length, 0)
      },
    },
    {
      id: '5.3',
      rule: 'A Map, a Set or a Date with other content has changed.',
      cause: 'Objects are compared by their enumerable keys, and these have none.',
      tier: 'advanced',
      needs: ['selectors'],
      onPage: (page) =>
        expectChanges(page, {
          "a Map's value": [new Map([['a', 1]]), new Map([['a', 2]])],
          "a Set's member": [new Set([1]), new Set([2])],
          "a Date's time": [new Date(1), new Date(2)],
        }),
    },
    {
      id: '5.4',
      rule: 'A change of order is a change.',
      cause: 'Keys or members are compared as a set.',
      tier: 'keelstate',
      needs: ['selectors'],
      onPage: (page) =>
        expectChanges(page, {
          "an object's keys": [
            { a: 1, b: 2 },
            { b: 2, a: 1 },
          ],
          "a Set's members": [new Set([1, 2]), new Set([2, 1])],
        }),
    },
    {
      id: '5.5',
      rule: 'Values that only look alike are different.',
      cause: 'Selections are compared as JSON, with ==, or without regard to their type.',
      tier: 'keelstate',
      needs: ['selectors'],
      onPage: (page) =>
        expectChanges(page, {
          'another instance of a class': [new Point(), new Point()],
          'an undefined field': [{}, { field: undefined }],
          'an array and an object': [[], {}],
          'null and NaN': [[null], [NaN]],
          'a number and a string': [1, '1'],
        }),
    },
    {
      id: '5.6',
      rule: 'Cyclic or very deep data neither hangs nor overflows the stack.',
      cause: 'The comparison recurses with no limit.',
      symptom: /call stack|recursion/,
      tier: 'advanced',
      needs: ['selectors'],
      onPage: (page) =>
        expectChanges(page, {
          'cyclic data': [cyclic('before'), cyclic('after')],
          'deep data': [nested(50_000, 'before'), nested(50_000, 'after')],
        }),
    },
    {
      id: '5.7',
      rule: 'A selector whose result is never equal to the last does not loop.',
      cause: 'The selector is run again to check for a change, although the state is the same.',
      symptom: /too many|maximum|infinite|loop/i,
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore(0)
        const view = probe(store, {
          selector: (count) => ({ count, point: new Point() }),
          text: ({ count }) => String(count),
        })
        const root = await page.mount(view)
        view.values.length = 0
        await page.act(() => store.setState(1))
        root.expectTexts('1')
        expectEqual('the number of updates', view.values.length, 1)
      },
    },
    {
      id: '5.8',
      rule: 'An unchanged selection is not compared deeply again.',
      cause:
        "Each result is compared with the kept value, not first with the selector's last result.",
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        let reads = 0
        const spied = (): object => ({
          get field() {
            return Math.sign(++reads)
          },
        })
        const store = newStore({ value: spied(), clicks: 0 })
        await page.mount(probe(store, { selector: (state) => state.value, text: () => 'shown' }))
        await page.act(() => store.setState({ value: spied(), clicks: 0 }))
        reads = 0
        await page.act(() => store.setState((state) => ({ ...state, clicks: 1 })))
        expectEqual('the reads inside the selection', reads, 0)
      },
    },
    {
      id: '5.9',
      rule: 'An equal selection keeps its reference when the view renders for another reason.',
      cause: 'The kept selection is thrown away with each new selector.',
      tier: 'keelstate',
      needs: ['selectors', 'props'],
      async onPage(page) {
        const store = newStore([1, 2])
        const inline = (): Probe<number[]> => probe(store, { selector: (ids) => ids.slice() })
        const [first, second] = [inline(), inline()]
        await (await page.mount(first)).update(second)
        expectSame('the value rendered', second.values.at(-1), first.values.at(-1))
      },
    },
  ],
}
