import { expectEqual, expectMatch } from '../harness/expect.ts'
import { probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

export const cleanup: Group = {
  name: 'cleanup',
  scenarios: [
    {
      id: '2.1',
      rule: 'Unmounting leaves the store with no listener.',
      cause: 'The function that subscribe returns is never called.',
      symptom: /listeners left/,
      tier: 'basic',
      async onPage(page) {
        const store = newStore(0)
        const root = await page.mount(probe(store))
        expectEqual('whether the mounted view listens', store.listeners > 0, true)
        await root.unmount()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '2.2',
      rule: 'An unmounted view is not rendered again.',
      cause: 'A listener or a scheduled update outlives the component.',
      tier: 'basic',
      async onPage(page) {
        const store = newStore(0)
        const view = probe(store)
        await (await page.mount(view)).unmount()
        view.values.length = 0
        await page.act(() => store.setState(1))
        expectEqual('the values rendered after unmounting', view.values, [])
      },
    },
    {
      id: '2.3',
      rule: 'Unmounting one view leaves the others subscribed.',
      cause: 'Views share a subscription, and the first to leave ends it.',
      tier: 'basic',
      async onPage(page) {
        const store = newStore('before')
        const leaving = await page.mount(probe(store))
        const staying = await page.mount(probe(store))
        await leaving.unmount()
        await page.act(() => store.setState('after'))
        staying.expectTexts('after')
      },
    },
    {
      id: '2.4',
      rule: 'A view that is mounted again shows the current state and follows it.',
      cause: 'A value or a closed subscription is cached from the first mount.',
      tier: 'basic',
      async onPage(page) {
        const store = newStore(0)
        for (const count of [10, 20, 30]) {
          await page.act(() => store.setState(count))
          const root = await page.mount(probe(store))
          root.expectTexts(String(count))
          await page.act(() => store.setState(count + 1))
          root.expectTexts(String(count + 1))
          await root.unmount()
        }
      },
    },
    {
      id: '2.5',
      rule: 'Updates do not add listeners.',
      cause: 'The adapter subscribes on every render.',
      tier: 'basic',
      async onPage(page) {
        const store = newStore(0)
        await page.mount(probe(store))
        const { listeners } = store
        for (const count of [1, 2, 3]) await page.act(() => store.setState(count))
        expectEqual('the listeners after three writes', store.listeners, listeners)
      },
    },
    {
      id: '2.6',
      rule: 'A child that its parent removes releases its store.',
      cause: 'Subscriptions end with the application, not with the component.',
      symptom: /listeners left/,
      tier: 'advanced',
      needs: ['children'],
      async onPage(page) {
        const isOpen = newStore(true)
        const inner = newStore('inner')
        const child = probe(inner)
        const root = await page.mount(probe(isOpen, { children: (open) => (open ? [child] : []) }))
        root.expectTexts('true', 'inner')
        await page.act(() => isOpen.setState(false))
        root.expectTexts('false')
        expectEqual("the listeners left on the child's store", inner.listeners, 0)
      },
    },
    {
      id: '2.7',
      rule: 'A first render that fails leaves no listener.',
      cause: 'The adapter subscribes while rendering, and cleans up only after a successful mount.',
      symptom: /listeners left/,
      tier: 'advanced',
      async onPage(page) {
        const store = newStore(0)
        const text = (): string => {
          throw new Error('this render fails')
        }
        const reported = await page.problems.during(async () => {
          await (await page.mount(probe(store, { text }))).unmount()
        })
        await page.act()
        expectMatch('the error reported', reported, /this render fails/)
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '2.8',
      rule: 'A selector is not called after its view has unmounted.',
      cause: 'The view stays in a list that a shared subscription walks.',
      tier: 'advanced',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore(0)
        let calls = 0
        const selector = (count: number): number => {
          calls++
          return count
        }
        await page.mount(probe(store))
        const root = await page.mount(probe(store, { selector }))
        await root.unmount()
        calls = 0
        await page.act(() => store.setState(1))
        expectEqual('the selector calls after unmounting', calls, 0)
      },
    },
  ],
}
