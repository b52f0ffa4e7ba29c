import { IS_DEVELOPMENT } from '../harness/build.ts'
import { expectEqual, expectMatch, expectSame } from '../harness/expect.ts'
import { probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

export const writes: Group = {
  name: 'writes',
  scenarios: [
    {
      id: '6.1',
      rule: "A view's write reaches the store at once, and then the view.",
      cause: "The writer changes only the component's own copy, or waits for a render.",
      tier: 'basic',
      async onPage(page) {
        const store = newStore('before')
        const view = probe(store)
        const root = await page.mount(view)
        await page.act(() => {
          view.write('after')
          expectEqual("the store's state", store.getState(), 'after')
        })
        root.expectTexts('after')
      },
    },
    {
      id: '6.2',
      rule: 'A write replaces the state; it does not merge.',
      cause: 'The writer spreads the new state over the old.',
      tier: 'basic',
      async onPage(page) {
        const view = probe(newStore<object>({ dropped: true }))
        const root = await page.mount(view)
        await page.act(() => view.write({ kept: true }))
        root.expectTexts('{"kept":true}')
      },
    },
    {
      id: '6.3',
      rule: 'Each updater gets the result of the one before.',
      cause: 'The updater is applied to the state of the last render.',
      tier: 'basic',
      async onPage(page) {
        const view = probe(newStore(0))
        const root = await page.mount(view)
        await page.act(() => [1, 2, 3].forEach(() => view.write((count: number) => count + 1)))
        root.expectTexts('3')
      },
    },
    {
      id: '6.4',
      rule: 'The writer is the same function in every render.',
      cause: 'A new closure is made on each render.',
      tier: 'advanced',
      async onPage(page) {
        const store = newStore(0)
        const view = probe(store)
        await page.mount(view)
        for (const count of [1, 2]) await page.act(() => store.setState(count))
        expectEqual('the number of different writers', new Set(view.writers).size, 1)
      },
    },
    {
      id: '6.5',
      rule: 'The writer can be called from an effect, and writes once.',
      cause: 'The writer is not ready yet, or makes the effect depend on the state.',
      tier: 'advanced',
      async onPage(page) {
        const store = newStore(0)
        const root = await page.mount(
          probe(store, { onMounted: (view) => view.write((count: number) => count + 1) }),
        )
        root.expectTexts('1')
      },
    },
    {
      id: '6.6',
      rule: 'With a selector, the writer still covers the whole state.',
      cause: 'The updater is given the selection.',
      tier: 'keelstate',
      needs: ['selectors', 'create'],
      async onPage(page) {
        const handle = page.create<{ count: number; name: string }>({ count: 0, name: 'Ada' })
        const view = probe(handle.store, { handle, selector: (state) => state.count })
        const root = await page.mount(view)
        await page.act(() => view.write((state: object) => ({ ...state, count: 1 })))
        root.expectTexts('1')
        expectEqual('the state', handle.store.getState(), { count: 1, name: 'Ada' })
      },
    },
    {
      id: '6.7',
      rule: "A view's write goes through the store's middleware, with its updater unresolved.",
      cause: 'The writer resolves the updater itself, or shows the value before the store has it.',
      tier: 'advanced',
      async onPage(page) {
        const store = newStore(0)
        const dropped: unknown[] = []
        store.pushMiddleware((update) => void dropped.push(update))
        const view = probe(store)
        const root = await page.mount(view)
        const increment = (count: number): number => count + 1
        await page.act(() => view.write(increment))
        expectSame('what the middleware got', dropped[0], increment)
        root.expectTexts('0')
      },
    },
    {
      id: '6.8',
      rule: 'create(store) uses that very store.',
      cause: 'A store is not recognised, and becomes the initial state of a new one.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const store = newStore('before')
        const handle = page.create(store)
        expectSame('.store', handle.store, store)
        const root = await page.mount(probe(store, { handle }))
        await page.act(() => store.setState('after'))
        root.expectTexts('after')
      },
    },
    {
      id: '6.9',
      rule: 'readOnly and writeOnly work outside a component, and subscribe to nothing.',
      cause: 'They go through the binding.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const store = newStore({ count: 0 })
        const handle = page.create<{ count: number }>(store)
        handle.writeOnly()({ count: 1 })
        expectSame('readOnly()', handle.readOnly(), store.getState())
        const count = handle.readOnly((state) => state.count)
        expectEqual('readOnly(selector)', count, 1)
        expectSame('writeOnly() the second time', handle.writeOnly(), handle.writeOnly())
        expectEqual('the subscriptions made', store.subscriptions, 0)
      },
    },
    {
      id: '6.10',
      rule: 'create refuses a lone function, and says why.',
      cause: 'The function is kept as the state, or called as an initializer.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const reported = await page.problems.during(() => page.create(() => ({ count: 0 })))
        expectMatch('the error', reported, IS_DEVELOPMENT ? /reducer/ : /create/)
      },
    },
  ],
}
