import { expectEqual } from '../harness/expect.ts'
import { probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

export const isolation: Group = {
  name: 'isolation',
  scenarios: [
    {
      id: '8.1',
      rule: "A write to one store does not update another store's views.",
      cause: 'The value or the list of views is kept at module level.',
      tier: 'basic',
      async onPage(page) {
        const [left, right] = [newStore('left'), newStore('right')]
        const bystander = probe(right)
        const [leftRoot, rightRoot] = [await page.mount(probe(left)), await page.mount(bystander)]
        bystander.values.length = 0
        await page.act(() => left.setState('changed'))
        leftRoot.expectTexts('changed')
        rightRoot.expectTexts('right')
        page.expectSpared('the values that the other view rendered', bystander.values, [])
      },
    },
    {
      id: '8.2',
      rule: 'Views that share a selector but not a store each get their own selection.',
      cause: 'Selections are cached by selector.',
      tier: 'advanced',
      needs: ['selectors'],
      async onPage(page) {
        const selector = (state: { name: string }): string => state.name
        const left = await page.mount(probe(newStore({ name: 'left' }), { selector }))
        const right = await page.mount(probe(newStore({ name: 'right' }), { selector }))
        left.expectTexts('left')
        right.expectTexts('right')
      },
    },
    {
      id: '8.3',
      rule: 'Two calls of create with one initial value make separate stores.',
      cause: 'Stores are cached by their initial value, or write into it.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const initial = { count: 0 }
        const [left, right] = [page.create(initial), page.create(initial)]
        const root = await page.mount(probe(right.store, { handle: right }))
        await page.act(() => left.writeOnly()({ count: 1 }))
        root.expectTexts('{"count":0}')
      },
    },
    {
      id: '8.4',
      rule: 'After a swap, the view shows and follows the new store.',
      cause: 'The store is read once, when the component is made.',
      tier: 'advanced',
      needs: ['swap'],
      async onPage(page) {
        const next = newStore('new')
        const root = await page.mount(probe(newStore('old')))
        await root.update(probe(next))
        root.expectTexts('new')
        await page.act(() => next.setState('newer'))
        root.expectTexts('newer')
      },
    },
    {
      id: '8.5',
      rule: 'A swap releases the old store, and unmounting releases the new one.',
      cause: 'Only the first or only the last subscription is ended.',
      symptom: /listeners left/,
      tier: 'advanced',
      needs: ['swap'],
      async onPage(page) {
        const [previous, next] = [newStore('old'), newStore('new')]
        const root = await page.mount(probe(previous))
        await root.update(probe(next))
        expectEqual('the listeners left on the old store', previous.listeners, 0)
        await root.unmount()
        expectEqual('the listeners left on the new store', next.listeners, 0)
      },
    },
    {
      id: '8.6',
      rule: 'After a swap, the writer writes to the new store.',
      cause: 'The writer keeps the first store.',
      tier: 'advanced',
      needs: ['swap'],
      async onPage(page) {
        const [previous, next] = [newStore('old'), newStore('new')]
        const view = probe(next)
        await (await page.mount(probe(previous))).update(view)
        await page.act(() => view.write('written'))
        expectEqual('the two states', [previous.getState(), next.getState()], ['old', 'written'])
      },
    },
    {
      id: '8.7',
      rule: 'A swap between stores with equal selections still moves the subscription.',
      cause: 'The adapter looks at the new store only if the value differs.',
      tier: 'advanced',
      needs: ['swap', 'selectors'],
      async onPage(page) {
        const selector = (state: { name: string }): string => state.name
        const next = newStore({ name: 'same' })
        const root = await page.mount(probe(newStore({ name: 'same' }), { selector }))
        await root.update(probe(next, { selector }))
        await page.act(() => next.setState({ name: 'changed' }))
        root.expectTexts('changed')
      },
    },
  ],
}
