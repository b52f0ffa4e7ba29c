import type { View } from '../driver.ts'
import { expectEqual } from '../harness/expect.ts'
import { framed, holder, probe, reader } from '../harness/probe.ts'
import { loggedStore, newStore } from '../harness/stores.ts'
import { newWait } from '../harness/waiting.ts'
import type { Group } from '../scenario.ts'

const suspense = (...views: View[]): View => framed({ kind: 'suspense' }, ...views)

export const waiting: Group = {
  name: 'waiting',
  scenarios: [
    {
      id: '29.1',
      rule: 'A view that binds and then suspends shows a write that was made while it waited.',
      cause: 'The value is read before the wait, and the subscription is made after it.',
      tier: 'advanced',
      needs: ['suspense', 'children', 'selectors'],
      async onPage(page) {
        const [store, awaits] = [newStore({ label: 'before' }), newWait()]
        const root = await page.mount(
          suspense(probe(store, { selector: ({ label }) => label, awaits })),
        )
        await page.act(() => store.setState({ label: 'while waiting' }))
        await page.act(awaits.resolve)
        await root.awaitTexts('while waiting')
        await page.act(() => store.setState({ label: 'after' }))
        root.expectTexts('after')
        await root.unmount()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '29.2',
      rule: 'A view that is removed while it waits leaves no listener, then or later.',
      cause:
        'The adapter subscribes while rendering, and a render that never commits has no cleanup.',
      symptom: /listeners left/,
      tier: 'advanced',
      needs: ['suspense', 'children'],
      async onPage(page) {
        const [store, awaits] = [newStore(0), newWait()]
        await (await page.mount(suspense(probe(store, { awaits })))).unmount()
        await page.act(awaits.resolve)
        await page.act()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '29.3',
      rule: 'A lazy view finds its provider, and starts from the live state.',
      cause: 'A component that starts late is taken to be hydrating, or has lost its context.',
      tier: 'keelstate',
      needs: ['lazy', 'children', 'createStoreContext'],
      async onPage(page) {
        const context = page.createStoreContext()
        const [store, loaded] = [newStore('before'), newWait()]
        const view = reader(context, { frame: { kind: 'lazy', loaded } })
        const root = await page.mount(suspense(holder([view], { context, store })))
        await page.act(() => store.setState('while loading'))
        await page.act(loaded.resolve)
        await root.awaitTexts('while loading')
        expectEqual('the first value rendered', view.values[0], 'while loading')
        await page.act(() => view.write('written'))
        root.expectTexts('written')
        await root.unmount()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '29.4',
      rule: 'A fallback above a mounted provider neither disposes its store nor loses a write.',
      cause:
        'Showing a fallback runs the cleanups of effects, and the provider takes that for its end.',
      tier: 'keelstate',
      needs: ['suspense', 'children', 'createStoreContext'],
      async onPage(page) {
        const context = page.createStoreContext()
        const log: string[] = []
        const [isOpen, awaits] = [newStore(false), newWait()]
        const [view, slow] = [reader(context), reader(context, { awaits })]
        const opener = probe(isOpen, { text: () => '', children: (open) => (open ? [slow] : []) })
        const root = await page.mount(
          suspense(holder([view, opener], { context, store: () => loggedStore(log) })),
        )
        await root.awaitTexts('first')
        await page.act(() => isOpen.setState(true))
        await page.act(() => view.write('while waiting'))
        await page.act(awaits.resolve)
        await root.awaitTexts('while waiting', 'while waiting')
        await page.act(() => view.write('after'))
        root.expectTexts('after', 'after')
        expectEqual('the life of the store while mounted', log, ['made'])
        await root.unmount()
        expectEqual('the life of the store', log, ['made', 'disposed'])
      },
    },
    {
      id: '29.5',
      since: 3,
      rule: 'While a transition waits, the page follows the selector, the store and the provider that it shows.',
      cause: 'A render changes the subscription, or a value that it keeps, before it is committed.',
      tier: 'keelstate',
      needs: ['suspense', 'transitions', 'children', 'selectors', 'swap', 'createStoreContext'],
      async onPage(page) {
        const context = page.createStoreContext()
        const [first, second] = [newStore({ a: 1, b: 10 }), newStore({ a: 100, b: 1000 })]
        const tree = (field: 'a' | 'b', store: typeof first, ...others: View[]): View => {
          const views = [
            probe(first, { selector: (state) => [state[field]] }),
            probe(store, { selector: ({ a }) => a }),
            reader(context, { selector: ({ a }: { a: number }) => a }),
          ]
          return suspense(holder([...views, ...others], { context, store }))
        }
        const root = await page.mount(tree('a', first))
        const awaits = newWait()
        const next = tree('b', second, probe(newStore('loaded'), { awaits }))
        await page.act(() => void root.startUpdate(Object.assign(next, { isTransition: true })))
        root.expectTexts('[1]', '1', '1')
        await page.act(() => first.setState({ a: 2, b: 10 }))
        root.expectTexts('[2]', '2', '2')
        expectEqual('the listeners of the store that is not shown yet', second.listeners, 0)
        await page.act(() => [first.setState({ a: 2, b: 20 }), second.setState({ a: 200, b: 0 })])
        await page.act(awaits.resolve)
        await root.awaitTexts('[20]', '200', '200', 'loaded')
      },
    },
  ],
}
