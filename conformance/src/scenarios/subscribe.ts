import { expectEqual } from '../harness/expect.ts'
import { holder, probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

export const subscribe: Group = {
  name: 'subscribe',
  scenarios: [
    {
      id: '1.1',
      rule: 'The first render shows the current state.',
      cause: 'The value starts empty or at the initial state, and is filled in by an effect.',
      tier: 'basic',
      async onPage(page) {
        const store = newStore('initial')
        store.setState('current')
        const view = probe(store)
        const root = await page.mount(view)
        expectEqual('the first value rendered', view.values[0], 'current')
        root.expectTexts('current')
      },
    },
    {
      id: '1.2',
      rule: 'Every change updates the view.',
      cause:
        'The store is read but not subscribed to, or the subscription is lost after an update.',
      tier: 'basic',
      async onPage(page) {
        const store = newStore(0)
        const root = await page.mount(probe(store))
        for (const count of [1, 2, 0]) {
          await page.act(() => store.setState(count))
          root.expectTexts(String(count))
        }
      },
    },
    {
      id: '1.3',
      rule: 'A write between the first render and the subscription is not missed.',
      cause: 'The adapter subscribes in an effect and does not read the store again there.',
      tier: 'basic',
      async onPage(page) {
        const store = newStore('rendered')
        const root = await page.mount(probe(store, { onMounted: () => store.setState('early') }))
        root.expectTexts('early')
      },
    },
    {
      id: '1.4',
      rule: 'Every view of a store is updated.',
      cause: 'The adapter keeps one callback per store, and the last view replaces the others.',
      tier: 'basic',
      async onPage(page) {
        const store = newStore('before')
        const roots = [await page.mount(probe(store)), await page.mount(probe(store))]
        await page.act(() => store.setState('after'))
        for (const root of roots) root.expectTexts('after')
      },
    },
    {
      id: '1.5',
      rule: 'After several writes in one task, the view shows the last.',
      cause: 'The value is captured when an update is scheduled, and later writes are dropped.',
      tier: 'basic',
      async onPage(page) {
        const store = newStore(0)
        const root = await page.mount(probe(store))
        await page.act(() => [1, 2, 3].forEach((count) => store.setState(count)))
        root.expectTexts('3')
      },
    },
    {
      id: '1.6',
      rule: 'A batch updates the view once, with its final state.',
      cause: 'The adapter renders more than once for one notification.',
      tier: 'basic',
      async onPage(page) {
        const store = newStore(0)
        const view = probe(store)
        await page.mount(view)
        view.values.length = 0
        await page.act(() => store.batch(() => [1, 2, 3].forEach((count) => store.setState(count))))
        expectEqual('the values rendered', view.values, [3])
      },
    },
    {
      id: '1.7',
      rule: 'With no selector, a new state updates the view even if it looks the same.',
      cause: 'The whole state is compared by content.',
      tier: 'advanced',
      async onPage(page) {
        const store = newStore({ count: 0 })
        const view = probe(store)
        await page.mount(view)
        view.values.length = 0
        await page.act(() => store.setState({ count: 0 }))
        expectEqual('the number of updates', view.values.length, 1)
      },
    },
    {
      id: '1.8',
      rule: 'When another listener answers a write with a write, the view ends on the newest state.',
      cause: 'The adapter ignores a notification that follows closely on another.',
      tier: 'basic',
      async onPage(page) {
        const store = newStore(0)
        const root = await page.mount(probe(store))
        store.subscribe(() => store.setState((count) => Math.min(count, 10)))
        await page.act(() => store.setState(99))
        root.expectTexts('10')
      },
    },
    {
      id: '1.9',
      rule: "A write from a child's mount effect reaches its parent and its siblings.",
      cause: 'A view that subscribes after the write does not read the store again.',
      tier: 'advanced',
      needs: ['children'],
      async onPage(page) {
        const store = newStore('rendered')
        const writer = probe(store, { onMounted: () => store.setState('early') })
        const family = holder([probe(store), writer, probe(store)])
        const root = await page.mount(probe(store, { children: () => [family] }))
        root.expectTexts('early', 'early', 'early', 'early')
      },
    },
    {
      id: '1.10',
      rule: 'A store needs only getState and subscribe, called as methods.',
      cause: 'The adapter checks instanceof, detaches a method, or needs getInitialState.',
      symptom: /not a store|undefined/,
      tier: 'keelstate',
      async onPage(page) {
        class Minimal {
          store = newStore('before')
          getState(): string {
            return this.store.getState()
          }
          subscribe(listener: () => void): () => void {
            return this.store.subscribe(listener)
          }
        }
        const minimal = new Minimal()
        const root = await page.mount(probe(minimal))
        await page.act(() => minimal.store.setState('after'))
        root.expectTexts('after')
      },
    },
  ],
}
