import { NotApplicable } from '../applicability.ts'
import type { View } from '../driver.ts'
import { expectEqual, expectMatch, show } from '../harness/expect.ts'
import { holder, probe, reader } from '../harness/probe.ts'
import { foreignStore, loggedStore, newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

export const providers: Group = {
  name: 'providers',
  scenarios: [
    {
      id: '19.1',
      rule: "A provider's new store reaches its readers and their writers, and the old one is released.",
      cause: 'The provider keeps the store that it was given first.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children', 'props', 'providerSwap'],
      async onPage(page) {
        const context = page.createStoreContext()
        const log: string[] = []
        const [previous, next] = [loggedStore(log), newStore('new')]
        const view = reader(context)
        const root = await page.mount(holder([view], { context, store: previous }))
        await root.update(holder([view], { context, store: next }))
        root.expectTexts('new')
        await page.act(() => view.write('written'))
        expectEqual('the two states', [previous.getState(), next.getState()], ['first', 'written'])
        expectEqual('the listeners left on the old store', previous.listeners, 0)
        expectEqual('the life of the old store', log, ['made'])
      },
    },
    {
      id: '19.2',
      rule: 'Readers share a store that is made in the expression given to the provider.',
      cause: 'The prop is read once per reader, and each read makes a store.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children'],
      async onPage(page) {
        const context = page.createStoreContext()
        const writer = reader(context)
        const provide = {
          context,
          get store() {
            return newStore('first')
          },
        }
        const root = await page.mount(holder([writer, reader(context)], provide))
        await page.act(() => writer.write('written'))
        root.expectTexts('written', 'written')
      },
    },
    {
      id: '19.3',
      rule: 'A component that provides a store reads that store, not the one from above.',
      cause: "The framework's lookup starts at the parent.",
      tier: 'keelstate',
      needs: ['createStoreContext', 'children', 'ownContext'],
      async onPage(page) {
        const context = page.createStoreContext()
        const child = reader(context)
        const provide = { context, store: () => newStore('own') }
        const both = reader(context, { provide, children: () => [child] })
        const root = await page.mount(holder([both], { context, store: newStore('outer') }))
        root.expectTexts('own', 'own')
        await page.act(() => both.write('written'))
        root.expectTexts('written', 'written')
      },
    },
    {
      id: '19.4',
      rule: "An application provides to code outside components, and disposes its factory's store.",
      cause: 'Only a component can provide or read, so a router guard cannot reach the store.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'signals', 'appContext'],
      async onPage(page) {
        const context = page.createStoreContext()
        const log: string[] = []
        const read = (): unknown => page.bind(newStore('unused'), undefined, { context }).read()
        const [made, end] = page.own(read, {
          context,
          store: () => loggedStore(log),
        } as View['provide'])
        expectEqual('the value read', made, 'first')
        expectEqual('the life of the store while the application runs', log, ['made'])
        await end()
        expectEqual('the life of the store', log, ['made', 'disposed'])
      },
    },
    {
      id: '19.5',
      rule: 'Reading a context where nothing provides it, outside a component, is an error that says so.',
      cause: "The framework's lookup gives undefined, or fails with an error of its own.",
      tier: 'keelstate',
      needs: ['createStoreContext', 'signals', 'appContext'],
      async onPage(page) {
        const context = page.createStoreContext()
        const read = (): unknown => page.bind(newStore('unused'), undefined, { context })
        await page.problems.expectRefusal(/^.*no provider.*Ctx\.provide/, () => page.own(read))
      },
    },
    {
      id: '19.6',
      rule: "A store's disposal may write to a store that other views show.",
      cause: 'The provider disposes at a moment when the framework allows no update.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children'],
      async onPage(page) {
        const context = page.createStoreContext()
        const [isOpen, status] = [newStore(true), newStore('open')]
        const store = () => newStore('').with(() => ({ dispose: () => status.setState('closed') }))
        const dialog = holder([reader(context)], { context, store })
        const opener = probe(isOpen, { children: (open) => (open ? [dialog] : []) })
        const root = await page.mount(holder([probe(status), opener]))
        await page.act(() => isOpen.setState(false))
        await page.act()
        root.expectTexts('closed', 'false')
      },
    },
    {
      id: '19.7',
      rule: "A missing provider's error shows the code that provides.",
      cause: "The error does not say how this framework's provider is written.",
      tier: 'keelstate',
      needs: ['createStoreContext'],
      async onPage(page) {
        const view = reader(page.createStoreContext())
        const reported = await page.problems.during(() => page.mount(view))
        expectMatch('the error', reported, /no provider.*\.provide/is)
      },
    },
    {
      id: '19.8',
      rule: 'Providing outside a component fails with the fix, or only describes a provider.',
      cause: 'The framework ignores it, and the readers fail later with no word of why.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'signals', 'appContext'],
      async onPage(page) {
        const { provide } = page.createStoreContext() as { provide?: (store: unknown) => unknown }
        if (!provide) throw new NotApplicable('The context has no provide function.')
        const store = newStore(0)
        const [error] = page.own(() => {
          try {
            return provide(store) === store ? 'nothing, as if it had provided' : undefined
          } catch (thrown) {
            return show(thrown)
          }
        })
        if (error) expectMatch('the error', error, /Ctx\.provide.*component/)
      },
    },
    {
      id: '19.9',
      rule: 'An effect that a factory starts goes on after a signal that the factory read has changed.',
      cause: 'The factory runs in a computation, which ends what it owns when it runs again.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children', 'signals'],
      async onPage(page) {
        const context = page.createStoreContext()
        const name = page.signals.signal('Ada')
        const factory = () => {
          const store = newStore(name.get())
          page.signals.effect(() => store.setState(name.get()))
          return store
        }
        const root = await page.mount(holder([reader(context)], { context, store: factory }))
        for (const next of ['Grace', 'Edsger']) await page.act(() => name.set(next))
        await page.act()
        root.expectTexts('Edsger')
      },
    },
    {
      id: '19.10',
      rule: 'Reading a context with no owner at all is an error that says where it can be read.',
      cause: "The framework's lookup fails with an error that speaks of its own internals.",
      tier: 'keelstate',
      needs: ['createStoreContext', 'signals'],
      async onPage(page) {
        const context = page.createStoreContext()
        // Svelte and Angular say it themselves, and in production give the error's code.
        await page.problems.expectRefusal(/no provider|outside_component|NG0203/, () =>
          page.bind(newStore('unused'), undefined, { context }),
        )
      },
    },
    {
      id: '19.11',
      rule: "A factory may make another library's store, whose dispose is called once, as a method.",
      cause: "The provider relies on a Store's dispose, which is bound and ignores a second call.",
      tier: 'keelstate',
      needs: ['createStoreContext', 'children'],
      async onPage(page) {
        const context = page.createStoreContext()
        const store = {
          ...foreignStore('shown'),
          disposals: 0,
          dispose(): void {
            this.disposals++
          },
        }
        const root = await page.mount(holder([reader(context)], { context, store: () => store }))
        root.expectTexts('shown')
        await root.unmount()
        expectEqual('the calls of dispose', store.disposals, 1)
      },
    },
    {
      id: '19.12',
      since: 3,
      rule: "Giving a provider a store that lacks a row is safe, although the row's selector would throw.",
      cause: 'The row hears of the new store before its list has removed it.',
      symptom: /no such row/,
      tier: 'keelstate',
      needs: ['createStoreContext', 'children', 'selectors', 'props', 'providerSwap'],
      async onPage(page) {
        const context = page.createStoreContext()
        const selector = (hasRow: boolean): string => {
          if (!hasRow) throw new Error('no such row')
          return 'row'
        }
        const table = (hasRow: boolean): View[] => [
          holder(hasRow ? [reader(context, { selector })] : []),
        ]
        const list = reader(context, { children: table })
        const root = await page.mount(holder([list], { context, store: newStore(true) }))
        await root.update(holder([list], { context, store: newStore(false) }))
        await page.act()
        root.expectTexts('false')
      },
    },
  ],
}
