import { expectEqual, expectMatch } from '../harness/expect.ts'
import { holder, reader } from '../harness/probe.ts'
import { loggedStore, newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

export const scope: Group = {
  name: 'scope',
  scenarios: [
    {
      id: '11.1',
      rule: "A descendant reads, follows and writes the provider's store.",
      cause: 'The context carries a state, not the store, or reaches only direct children.',
      symptom: /no provider/,
      tier: 'keelstate',
      needs: ['createStoreContext', 'children', 'selectors'],
      async onPage(page) {
        const context = page.createStoreContext()
        const store = newStore({ name: 'Ada' })
        const view = reader(context, { selector: (state: { name: string }) => state.name })
        const root = await page.mount(holder([holder([view])], { context, store }))
        root.expectTexts('Ada')
        await page.act(() => view.write({ name: 'Grace' }))
        root.expectTexts('Grace')
        expectEqual("the provided store's state", store.getState(), { name: 'Grace' })
      },
    },
    {
      id: '11.2',
      rule: 'The nearest provider wins.',
      cause: 'The context holds one store, the first or the last that was provided.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children'],
      async onPage(page) {
        const context = page.createStoreContext()
        const inner = holder([reader(context)], { context, store: newStore('inner') })
        const views = [reader(context), inner, reader(context)]
        const root = await page.mount(holder(views, { context, store: newStore('outer') }))
        root.expectTexts('outer', 'inner', 'outer')
      },
    },
    {
      id: '11.3',
      rule: 'Sibling providers of one factory have separate stores.',
      cause: "The factory's store is cached by context or by factory.",
      tier: 'keelstate',
      needs: ['createStoreContext', 'children'],
      async onPage(page) {
        const context = page.createStoreContext()
        const provide = { context, store: () => newStore('first') }
        const left = reader(context)
        const siblings = [holder([left], provide), holder([reader(context)], provide)]
        const root = await page.mount(holder(siblings))
        await page.act(() => left.write('written'))
        root.expectTexts('written', 'first')
      },
    },
    {
      id: '11.4',
      rule: 'Two contexts do not see each other.',
      cause: 'All contexts use one key.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children'],
      async onPage(page) {
        const [outer, inner] = [page.createStoreContext(), page.createStoreContext()]
        const both = holder([reader(outer), reader(inner)], {
          context: inner,
          store: newStore('b'),
        })
        const root = await page.mount(holder([both], { context: outer, store: newStore('a') }))
        root.expectTexts('a', 'b')
      },
    },
    {
      id: '11.5',
      rule: 'A missing provider is an error that names the fix.',
      cause: 'The lookup gives undefined, and something else fails later.',
      tier: 'keelstate',
      needs: ['createStoreContext'],
      async onPage(page) {
        const view = reader(page.createStoreContext())
        expectMatch('the error', await page.problems.during(() => page.mount(view)), /provide/i)
      },
    },
    {
      id: '11.6',
      rule: 'A factory runs once per mount, and its store is disposed with the provider.',
      cause: 'The factory runs on each render, or nothing calls dispose.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children', 'props'],
      async onPage(page) {
        const context = page.createStoreContext()
        const log: string[] = []
        const view = reader(context)
        const inline = () => holder([view], { context, store: () => loggedStore(log) })
        const root = await page.mount(inline())
        await page.act(() => view.write('written'))
        await root.update(inline())
        root.expectTexts('written')
        expectEqual('the life of the store while mounted', log, ['made'])
        await root.unmount()
        expectEqual('the life of the store', log, ['made', 'disposed'])
      },
    },
    {
      id: '11.7',
      rule: 'A store that the provider was given is released, but not disposed.',
      cause: 'The provider disposes a store that it does not own.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children'],
      async onPage(page) {
        const context = page.createStoreContext()
        const log: string[] = []
        const store = loggedStore(log)
        await (await page.mount(holder([reader(context)], { context, store }))).unmount()
        expectEqual('the life of the store', log, ['made'])
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
  ],
}
