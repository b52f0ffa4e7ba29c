import { combine, type Store } from 'keelstate'
import { NotApplicable } from '../applicability.ts'
import type { View } from '../driver.ts'
import { textOf } from '../harness/dom.ts'
import { expectEqual, expectMatch } from '../harness/expect.ts'
import { DROPPED, expectCollected } from '../harness/garbage.ts'
import { paragraphsIn, type Root } from '../harness/page.ts'
import { holder, probe, reader } from '../harness/probe.ts'
import { loggedStore, newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

/** The shadow root that shows a tree's first view. */
function shadowOf({ container }: Root): Node {
  const root = paragraphsIn(container)[0]!.getRootNode()
  if (root === document) throw new NotApplicable('The component has no shadow root.')
  return root
}

export const lifetimes: Group = {
  name: 'lifetimes',
  scenarios: [
    {
      id: '35.1',
      rule: 'A removed view is collected, although its store and its provider live on.',
      cause:
        'The provider, or what the store keeps for its views, is never told that one has left.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children', 'selectors'],
      onPage: (page) =>
        expectCollected(async (garbage) => {
          const [context, store, round] = [page.createStoreContext(), newStore(0), newStore(0)]
          const newReader = (index: number) =>
            reader(context, {
              key: `${round.getState()} ${index}`,
              selector: garbage.add('the selectors of removed views', () => 'shown'),
            })
          const children = (count: number) =>
            count === 1 ? Array.from({ length: DROPPED }, (_, index) => newReader(index)) : []
          await page.mount(
            holder([reader(context), probe(round, { children })], { context, store }),
          )
          // A framework may keep the tree from one render before.
          for (const count of [1, 2, 3, 4]) {
            await page.act(() => [round, store].forEach((each) => each.setState(count)))
          }
        }),
    },
    {
      id: '35.2',
      rule: "A tree that is moved keeps its factory's store. One that comes back later shows a live store.",
      cause: 'Leaving the page ends a subscription or a provider for good, or at once.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children'],
      async onPage(page) {
        const [context, store, log] = [
          page.createStoreContext(),
          newStore('before'),
          [] as string[],
        ]
        const view = reader(context)
        const root = await page.mount(
          holder([view, probe(store)], { context, store: () => loggedStore(log) }),
        )
        const { container } = root
        for (const text of ['once', 'twice']) {
          await page.act(() => view.write('written'))
          const lifeSoFar = [...log]
          await page.act(() => (container.remove(), document.body.append(container)))
          root.expectTexts('written', store.getState())
          expectEqual('the life of the store after a move', log, lifeSoFar)

          // Only a custom element is told of this, and it cannot know that it will come back.
          await page.act(() => container.remove())
          const wasTold = log.at(-1) === 'disposed'
          await page.act(() => store.setState(text))
          await page.act(() => document.body.append(container))
          root.expectTexts(wasTold ? 'first' : 'written', text)
          expectEqual(
            'the life of the store',
            log,
            wasTold ? [...lifeSoFar, 'disposed', 'made'] : lifeSoFar,
          )
        }
        const lifeSoFar = [...log]
        await page.act(() => [
          container.remove(),
          document.body.append(container),
          container.remove(),
        ])
        await root.unmount()
        expectEqual('the life of the store in the end', log, [...lifeSoFar, 'disposed'])
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '35.3',
      rule: 'A custom element that is moved follows its new provider alone, and fails where there is none.',
      cause: 'The element asks for its provider once, or stays subscribed to the earlier one.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children', 'props'],
      async onPage(page) {
        const context = page.createStoreContext()
        const [view, left, right] = [reader(context), newStore('left'), newStore('right')]
        const from = await page.mount(holder([view], { context, store: left }))
        const to = await page.mount(holder([], { context, store: right }))
        const [home, target] = [shadowOf(from), shadowOf(to)]
        const element = (paragraphsIn(from.container)[1]!.getRootNode() as ShadowRoot).host
        const next = element.nextSibling
        await page.act(() => target.appendChild(element))
        to.expectTexts('right')
        if (page.has('providerSwap')) {
          await to.update(holder([], { context, store: newStore('new right') }))
          await from.update(holder([view], { context, store: newStore('new left') }))
          to.expectTexts('new right')
        }
        expectEqual('the listeners left', left.listeners, 0)
        await page.problems.expectRefusal(/no provider/, async () => {
          await page.act(() => page.addContainer().append(element))
          await page.act()
        })
        await page.act(() => home.insertBefore(element, next))
      },
    },
    {
      id: '35.4',
      rule: 'A function that makes a store for one binding is called once, and the writer writes to that store.',
      cause: 'The writer calls the function for itself.',
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        if (page.has('sharedBindings')) throw new NotApplicable('Rule 24.6 asks for the opposite.')
        const log: string[] = []
        const [[binding, seen]] = page.own(() => {
          const bound = page.bind(() => loggedStore(log))
          return [bound, page.record(bound)] as const
        })
        await page.act()
        await page.act(() => binding.setState('written'))
        expectEqual('the values read', seen, ['first', 'written'])
        expectEqual('the stores', log, ['made'])
      },
    },
    {
      id: '35.5',
      rule: 'A read from the cleanup that a write caused gives the state after that write.',
      cause: 'In a teardown, the framework gives the values from before the change.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children', 'selectors', 'signals', 'currentReads'],
      async onPage(page) {
        const [context, store] = [page.createStoreContext(), newStore({ isOpen: true })]
        const view = probe(store, { selector: ({ isOpen }) => isOpen })
        const read: unknown[] = []
        const factory = () => newStore('').with(() => ({ dispose: () => read.push(view.read!()) }))
        const dialog = holder([reader(context)], { context, store: factory })
        const opener = probe(store, { children: ({ isOpen }) => (isOpen ? [dialog] : []) })
        await page.mount(holder([view, opener]))
        await page.act(() => store.setState({ isOpen: false }))
        await page.act()
        expectEqual('the value read', read, [false])
      },
    },
    {
      id: '35.6',
      rule: 'A view whose store or selector fails is reported, and recovers if one whose render failed would.',
      cause: 'The failure keeps the view from subscribing, or is thrown at the writer.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const check = (text: string): string => {
          if (text === 'fails') throw new Error('this check fails')
          return text
        }
        const failAndRecover = async (first: string, viewOf: (store: Store<string>) => View) => {
          const store = newStore(first)
          let root: Root | undefined
          const reported = await page.problems.during(async () => {
            root = await page.mount(viewOf(store))
            await page.act(() => store.setState('fails'))
            await page.act()
            await page.act(() => store.setState('sound'))
          })
          expectMatch('the error reported', reported, /this check fails/)
          return root && paragraphsIn(root.container).map(textOf).join()
        }
        for (const first of ['fails', 'first']) {
          // This view has bound by the time that it fails.
          const isMended =
            (await failAndRecover(first, (store) => probe(store, { text: check }))) === 'sound'
          for (const viewOf of [
            (store: Store<string>) => probe(store, { selector: check }),
            (store: Store<string>) => probe(combine([store], check)),
          ]) {
            const text = await failAndRecover(first, viewOf)
            if (isMended) expectEqual('the text after the next write', text, 'sound')
          }
        }
      },
    },
    {
      id: '35.7',
      rule: 'A binding under an owner that a component has started ends with that owner.',
      cause: 'Wherever there is a component, the binding ends with the component.',
      symptom: /listeners left/,
      tier: 'keelstate',
      needs: ['signals', 'createStoreContext', 'children'],
      async onPage(page) {
        const [context, store] = [page.createStoreContext(), newStore(0)]
        let end!: () => Promise<void>
        // A factory runs as its component starts.
        const factory = () => {
          ;[, end] = page.own(() => page.record(page.bind(store)))
          return newStore('')
        }
        await page.mount(holder([reader(context)], { context, store: factory }))
        expectEqual('the listeners', store.listeners, 1)
        await end()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
  ],
}
