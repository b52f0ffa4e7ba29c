import { combine } from 'keelstate'
import { NotApplicable } from '../applicability.ts'
import { expectEqual, expectMatch, show } from '../harness/expect.ts'
import { framed, holder, probe, reader } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import { newWait } from '../harness/waiting.ts'
import type { Group } from '../scenario.ts'
import { nextTask } from '../timeout.ts'
import { focusAt } from './paths.ts'

function attempt(read: () => unknown): unknown {
  try {
    return read()
  } catch (error) {
    return show(error)
  }
}

export const watchers: Group = {
  name: 'watchers',
  scenarios: [
    {
      id: '24.1',
      rule: 'A watcher of several bindings runs once for a write, and not once for each of them.',
      cause: "The bindings of one write are told outside the framework's batch.",
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const store = newStore(0)
        const runs: unknown[] = []
        page.own(() => {
          const [first, ...others] = [1, 2, 3].map((step) => page.bind(store, (n) => n * step))
          const read = (): unknown => (runs.push(store.getState()), first!.read())
          page.signals.watch([{ ...first!, read }, ...others], () => {})
        })
        await page.act()
        for (const count of [1, 2]) await page.act(() => store.setState(count))
        expectEqual('the runs', runs, [...new Set(runs)])
      },
    },
    {
      id: '24.2',
      rule: 'A signal that a write made a selector read shows as soon as in any effect, whoever has left.',
      cause:
        "What follows the selectors' signals tells late, or does not outlast a view that leaves.",
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const store = newStore(false)
        for (const round of ['at first', 'after all had left']) {
          const size = page.signals.signal(10)
          store.setState(false)
          const leaving = await page.mount(probe(store))
          const [[ours, theirs], end] = page.own(() => [
            page.record(page.bind(store, (isCustom) => (isCustom ? size.get() : 10))),
            page.record({ read: size.get }),
          ])
          await page.act()
          await page.act(() => store.setState(true))
          await leaving.unmount()
          await page.act(() => {
            size.set(20)
            expectEqual(`what the effect has read when the signal is set, ${round}`, ours, theirs)
          })
          expectEqual(`what the effect has read, ${round}`, ours, [10, 20])
          await end()
        }
      },
    },
    {
      id: '24.3',
      rule: 'A selector that sets a signal is allowed or refused alike, alone and beside a second binding.',
      cause: "The loop over many bindings does not run selectors under the framework's own guard.",
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const [store, other] = [newStore(0), page.signals.signal(0)]
        const verdicts = new Set<boolean>()
        const selector = (count: number): void => {
          verdicts.add(attempt(() => (other.set(count), 'allowed')) === 'allowed')
        }
        await page.problems.allowWarning(/./, async () => {
          page.own(() => page.record(page.bind(store, selector)))
          await page.act()
          await page.act(() => store.setState(1))
          await page.mount(probe(store))
          await page.act(() => store.setState(2))
        })
        expectEqual('how many verdicts the selector got', verdicts.size, 1)
      },
    },
    {
      id: '24.4',
      rule: "A read gives a failing store's latest error, and the state once it has recovered.",
      cause: 'The first error is kept for as long as the store fails.',
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const store = newStore('first')
        const checked = combine([store], (text) => {
          if (text.endsWith('fails')) throw new Error(text)
          return text
        })
        const [seen] = page.own(() => {
          const binding = page.bind(checked)
          return page.record({ read: () => attempt(binding.read) })
        })
        await page.act()
        for (const text of ['one fails', 'two fails', 'last']) {
          await page.act(() => store.setState(text))
        }
        expectEqual('what was read', seen, [
          'first',
          'Error: one fails',
          'Error: two fails',
          'last',
        ])
      },
    },
    {
      id: '24.5',
      rule: 'A binding that ends before its first read gives the live state, and not the first one.',
      cause: 'A binding with no subscription is taken to be on a server.',
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const store = newStore('initial')
        store.setState('live')
        const [binding, end] = page.own(() => page.bind(store))
        binding.end?.()
        await end()
        binding.end?.()
        expectEqual('the value read', binding.read(), 'live')
      },
    },
    {
      id: '24.6',
      rule: 'A binding that needs no owner asks for its store again with each new value and each first reader.',
      cause: 'A function that reads no signal is called once, though it gives another store later.',
      tier: 'keelstate',
      needs: ['signals', 'sharedBindings'],
      async onPage(page) {
        const [first, second, third] = ['first', 'second', 'third'].map(newStore)
        let current = first!
        const binding = page.bind(() => current)
        const [earlier, end] = page.own(() => page.record(binding))
        await page.act()
        current = second!
        await page.act(() => first!.setState('written'))
        await end()
        current = third!
        const [later] = page.own(() => page.record(binding))
        await page.act()
        expectEqual('what the readers saw', [earlier, later], [['first', 'second'], ['third']])
      },
    },
    {
      id: '24.7',
      rule: "On a server, the watchers of one binding each get their own request's store.",
      cause:
        'Watchers share what the first of them found, so one request sees the state of another.',
      tier: 'keelstate',
      needs: ['renderToString', 'signals', 'sharedBindings'],
      async onServer({ signals }) {
        const seen: unknown[] = []
        let current = newStore('nobody')
        const binding = signals.bind({ store: () => current as never })
        const requests = ['Ada', 'Grace'].map((user) => {
          current = newStore(user)
          signals.watch([binding], ([value]) => seen.push(`${user}: ${value as string}`))
          return current
        })
        expectEqual('what each request saw', seen, ['Ada: Ada', 'Grace: Grace'])
        expectEqual(
          'the listeners of each store',
          requests.map(({ listeners }) => listeners),
          [1, 1],
        )
      },
    },
    {
      id: '24.9',
      rule: 'The error of a watcher that runs inside a write is reported, and spares the views after it.',
      cause: 'The error ends the loop over the bindings, or is swallowed to let that go on.',
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const store = newStore(0)
        let heard: unknown
        page.own(() =>
          page.signals.watch([page.bind(store)], ([count]) => {
            if ((heard = count) === 2) throw new Error('this watcher fails')
          }),
        )
        await page.act()
        const root = await page.mount(probe(store))
        let isInside = false
        await page.act(() => (store.setState(1), (isInside = heard === 1)))
        if (!isInside) throw new NotApplicable("The framework's watchers run after the write.")
        let refusal!: Promise<void>
        await page.act(() => {
          refusal = page.problems.expectRefusal(/this watcher fails/, () => store.setState(2))
        })
        await refusal
        root.expectTexts('2')
      },
    },
    {
      id: '24.10',
      rule: 'A selector, or a function that gives the store, may read a value that loads, and loads again.',
      cause: "The framework's signal for waiting is caught, and kept as if it were an error.",
      tier: 'keelstate',
      needs: ['signals', 'selectors', 'children', 'swap', 'suspense', 'resources'],
      async onPage(page) {
        const store = newStore({ Ada: 1, Grace: 2 })
        const [first, second] = [newWait(), newWait()]
        const request = page.signals.signal(first.then(() => 'Ada'))
        const [user] = page.own(() => page.signals.resource!(request.get))
        const selector = (scores: Record<string, number>) => scores[user() ?? 'nobody']
        const focused = Object.defineProperty(probe(store), 'store', {
          get: () => focusAt(store, user() ?? 'nobody'),
        })
        const views = [probe(store, { selector }), probe(store, { selector }), focused]
        const root = await page.mount(framed({ kind: 'suspense' }, ...views))
        await page.act(first.resolve)
        await root.awaitTexts('1', '1', '1')
        await page.act(() => request.set(second.then(() => 'Grace')))
        await page.act(() => store.setState({ Ada: 1, Grace: 3 }))
        await page.act(second.resolve)
        await root.awaitTexts('3', '3', '3')
      },
    },
    {
      id: '24.11',
      rule: 'A loaded value that then fails reaches the boundary of the view whose selector read it, and no other.',
      cause: 'The loop over the views has read the value too, and takes its failure for its own.',
      tier: 'keelstate',
      needs: ['signals', 'selectors', 'children', 'suspense', 'errorBoundary', 'resources'],
      async onPage(page) {
        const [store, size] = [newStore(false), page.signals.signal(10)]
        const request = page.signals.signal(Promise.resolve('Ada'))
        const [user] = page.own(() => page.signals.resource!(request.get))
        const guarded = framed(
          { kind: 'errorBoundary', caught: () => {} },
          framed({ kind: 'suspense' }, probe(store, { selector: () => user() })),
        )
        const sized = probe(store, { selector: (isCustom) => (isCustom ? size.get() : 10) })
        const root = await page.mount(holder([guarded, sized]))
        await root.awaitTexts('Ada', '10')
        await page.act(() => store.setState(true))
        const reported = await page.problems.during(async () => {
          await page.act(() => request.set(Promise.reject(new Error('this request fails'))))
          await root.awaitTexts('10')
        })
        expectMatch('the error reported', reported, /this request fails/)
        await page.act(() => size.set(20))
        root.expectTexts('20')
      },
    },
    {
      id: '24.13',
      rule: 'A watcher that has ended since its selector threw is not reported, and is not called again.',
      cause:
        'The error or the value is passed on later, with no look at whether the watcher has ended.',
      tier: 'keelstate',
      needs: ['signals', 'selectors', 'sharedBindings'],
      async onPage(page) {
        const rows = newStore([{ title: 'a' }])
        const seen: unknown[] = []
        const [, endRow] = page.own(() =>
          page.signals.watch([page.bind(rows, ([row]) => row!.title)], ([title]) =>
            seen.push(title),
          ),
        )
        let ending: Promise<void> | undefined
        page.own(() => {
          const list = page.bind(rows)
          page.signals.effect(() => {
            if ((list.read() as unknown[]).length === 0) ending ??= endRow()
          })
        })
        await page.act()
        await page.act(() => rows.setState([]))
        await ending
        await page.act(() => rows.setState([{ title: 'b' }]))
        expectEqual('what the watcher saw', seen, ['a'])
      },
    },
    {
      id: '24.15',
      rule: 'The error of a selector whose watcher stays is reported, with no boundary above it too.',
      cause: 'The error is thrown from an effect that has ended, and the framework drops it.',
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const store = newStore(false)
        const selector = (hasFailed: boolean): void => {
          if (hasFailed) throw new Error('this selector fails')
        }
        const [, end] = page.own(() => page.signals.watch([page.bind(store, selector)], () => {}))
        await page.act()
        const reported = await page.problems.during(async () => {
          await page.act(() => {
            try {
              store.setState(true)
            } catch (error) {
              page.problems.add(error)
            }
          })
          await nextTask()
          await end()
        })
        expectMatch('the error reported', reported, /this selector fails/)
      },
    },
    {
      id: '24.16',
      rule: 'A reader may catch what a selector threw, and gets that very value, even one that is no Error.',
      cause:
        "The adapter looks into what was thrown, or passes it on as one of the framework's own.",
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        for (const thrown of ['no such row', new Error('no such row')]) {
          const store = newStore(false)
          const [seen] = page.own(() => {
            const { read } = page.bind(store, (hasFailed) => {
              if (hasFailed) throw thrown
            })
            return page.record({ read: () => attempt(read) })
          })
          await page.act()
          await page.act(() => store.setState(true))
          expectEqual('what was read', seen, [undefined, show(thrown)])
        }
      },
    },
    {
      id: '24.18',
      rule: "A watcher that is started from an owner's cleanup follows the store, beside a second view too.",
      cause: 'The framework records no reads during a teardown, so the binding follows nothing.',
      tier: 'keelstate',
      needs: ['signals', 'selectors', 'children', 'createStoreContext', 'sharedBindings'],
      async onPage(page) {
        const [store, unit] = [newStore(0), page.signals.signal('kg')]
        const heard: unknown[] = []
        const binding = page.bind(store, (count) => `${count > 1} ${unit.get()}`)
        const dispose = () =>
          page.own(() => page.signals.watch([binding], (values) => heard.push(...values)))
        const context = page.createStoreContext()
        await page.mount(probe(store))
        const dialog = await page.mount(
          holder([reader(context)], {
            context,
            store: () => newStore('').with(() => ({ dispose })),
          }),
        )
        await dialog.unmount()
        for (const count of [1, 2]) await page.act(() => store.setState(count))
        expectEqual('what the watcher heard', heard, ['false kg', 'true kg'])
      },
    },
    {
      id: '24.19',
      rule: "A selector's error that an effect mends at once is not reported, and a later one is, once.",
      cause: 'What waited to report the first error stays, and reports the later one as well.',
      tier: 'keelstate',
      needs: ['signals', 'selectors', 'sharedBindings'],
      async onPage(page) {
        const store = newStore('sound')
        const selector = (text: string): void => {
          if (text !== 'sound') throw new Error(`${text} failure`)
        }
        page.own(() => {
          page.signals.watch([page.bind(store, selector)], () => {})
          const { read, setState } = page.bind(store)
          page.signals.effect(() => {
            if (read() === 'mended') setState('sound')
          })
        })
        await page.act()
        const reported = await page.problems.during(async () => {
          for (const text of ['mended', 'lasting']) {
            await page.act(() => store.setState(text))
            await nextTask()
          }
        })
        expectEqual('the errors reported', reported.match(/\w+ failure/g), ['lasting failure'])
      },
    },
    {
      id: '24.20',
      since: 3,
      rule: 'A watcher that throws inside a write does not keep the next one waiting.',
      cause: 'The error ends the loop over the watchers.',
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const [store, heard] = [newStore(0), [] as unknown[]]
        const fail = ([count]: unknown[]): void => {
          if (count === 2) throw new Error('this watcher fails')
        }
        page.own(() => {
          page.signals.watch([page.bind(store)], fail)
          page.signals.watch([page.bind(store)], (values) => heard.push(...values))
        })
        await page.act()
        store.setState(1)
        if (!heard.includes(1))
          throw new NotApplicable("The framework's watchers run after the write.")
        await page.problems.expectRefusal(/this watcher fails/, () => {
          try {
            store.setState(2)
          } finally {
            expectEqual('what the next watcher heard during the writes', heard, [0, 1, 2])
          }
        })
      },
    },
    {
      id: '24.21',
      since: 3,
      rule: 'The error of a selector whose watcher has no owner is reported.',
      cause: 'The error is passed on by an effect, and none can start outside a component.',
      tier: 'keelstate',
      needs: ['signals', 'selectors', 'sharedBindings'],
      async onPage(page) {
        const store = newStore(false)
        const selector = (hasFailed: boolean): void => {
          if (hasFailed) throw new Error('this selector fails')
        }
        page.signals.watch([page.bind(store, selector)], () => {})
        const reported = await page.problems.during(() =>
          page.act(() => store.setState(true)).then(nextTask),
        )
        expectMatch('the error reported', reported, /this selector fails/)
      },
    },
  ],
}
