import { combine, focus, newStoreDef, readonlyView } from 'keelstate'
import type { Binding, View } from '../driver.ts'
import { expectEqual, expectMatch } from '../harness/expect.ts'
import { holder, probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

export const reactivity: Group = {
  name: 'reactivity',
  scenarios: [
    {
      id: '15.1',
      rule: 'Outside a component, an effect follows the selection until its owner ends.',
      cause: "The binding relies on a component's mount or unmount.",
      symptom: /listeners left/,
      tier: 'advanced',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const store = newStore({ count: 0, other: 0 })
        const [seen, end] = page.own(() => page.record(page.bind(store, ({ count }) => count)))
        await page.act()
        for (const count of [0, 1, 1, 2]) await page.act(() => store.setState({ count, other: 1 }))
        await end()
        expectEqual('the listeners left', store.listeners, 0)
        await page.act(() => store.setState({ count: 3, other: 1 }))
        expectEqual('the values that the effect read', seen, [0, 1, 2])
      },
    },
    {
      id: '15.2',
      rule: 'A binding with no owner is refused with the fix, or else works and can be ended.',
      cause: 'It subscribes, and nothing ever ends that.',
      symptom: /listeners left/,
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const store = newStore(0)
        let binding: Binding
        try {
          binding = page.bind(store)
        } catch {
          return page.problems.expectRefusal(/store\.subscribe/, () => page.bind(store))
        }
        expectEqual('the first value', binding.read(), 0)
        await page.act(() => binding.setState(1))
        expectEqual('the value after a write', binding.read(), 1)
        await page.act(() => binding.end?.())
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '15.3',
      rule: 'An ended binding can be read and ended again, and never subscribes again.',
      cause: 'A read subscribes, whether or not the binding has ended.',
      symptom: /listeners left/,
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const [first, second] = [newStore('first'), newStore('second')]
        const current = page.signals.signal(first)
        const [[early, late], end] = page.own(
          () => [page.bind(first), page.bind(() => current.get())] as const,
        )
        expectEqual('the values', [early.read(), late.read()], ['first', 'first'])
        early.end?.()
        early.end?.()
        await end()
        late.end?.()
        await page.act(() => {
          first.setState('written')
          current.set(second)
        })
        await page.act(() => [early, late].forEach((binding) => binding.read()))
        expectEqual('the listeners left', [first.listeners, second.listeners], [0, 0])
      },
    },
    {
      id: '15.4',
      rule: 'A read gives the current state: after a write, inside a batch, and in a listener.',
      cause: 'The binding keeps a copy that it renews only when the store notifies.',
      tier: 'keelstate',
      needs: ['signals', 'selectors', 'currentReads'],
      async onPage(page) {
        const store = newStore({ count: 0 })
        const heard: unknown[] = []
        // This listener comes before the bindings' own.
        store.subscribe(() => heard.push(readAll()))
        const [bindings] = page.own(() => {
          const both = [page.bind(store, ({ count }) => count), page.bind(focus(store, 'count'))]
          for (const binding of both) page.record(binding)
          return both
        })
        const readAll = (): unknown[] => bindings.map((binding) => binding.read())
        await page.act()
        await page.act(() => {
          store.setState({ count: 1 })
          expectEqual('the values after a write', readAll(), [1, 1])
          store.batch(() => {
            for (const binding of bindings)
              store.setState({ count: (binding.read() as number) + 1 })
            expectEqual('the values in a batch', readAll(), [3, 3])
          })
        })
        expectEqual('the values in a listener', heard, [
          [1, 1],
          [3, 3],
        ])
      },
    },
    {
      id: '15.5',
      rule: 'What a batch has shown to a read and then undone is not kept.',
      cause: 'A read in a batch is cached, and the store has nothing to tell when the batch ends.',
      tier: 'keelstate',
      needs: ['signals', 'currentReads'],
      async onPage(page) {
        const store = newStore('before')
        const [[binding, seen]] = page.own(() => {
          const bound = page.bind(store)
          return [bound, page.record(bound)] as const
        })
        await page.act()
        await page.act(() =>
          store.batch(() => {
            store.setState('during')
            expectEqual('the value in the batch', binding.read(), 'during')
            store.setState('before')
          }),
        )
        expectEqual(
          "the effect's last value, and a read",
          [seen.at(-1), binding.read()],
          ['before', 'before'],
        )
        await page.act(() => store.setState('during'))
        expectEqual("the effect's value after the next write", seen.at(-1), 'during')
      },
    },
    {
      id: '15.6',
      rule: 'The earliest watcher of several bindings sees each change once, and never half of it.',
      cause: 'Each binding tells the framework as it hears, while the others hold the old state.',
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const store = newStore({ left: 0, right: 0 })
        await page.mount(probe(store))
        const seen: string[] = []
        const [, end] = page.own(() => {
          const left = page.bind(store, (state) => state.left)
          const right = page.bind(store, (state) => state.right)
          page.signals.watch([left, page.bind(focus(store, 'right')), right], (values) =>
            seen.push(values.join()),
          )
        })
        await page.act()
        for (const [left, right] of [
          [1, 1],
          [2, 1],
          [2, 1],
          [3, 3],
        ] as const) {
          await page.act(() =>
            store.batch(() => {
              store.setState((state) => ({ ...state, left }))
              store.setState((state) => ({ ...state, right }))
            }),
          )
        }
        await end()
        await page.act(() => store.setState({ left: 4, right: 4 }))
        expectEqual('what the watcher saw', seen, ['0,0,0', '1,1,1', '2,1,1', '3,3,3'])
      },
    },
    {
      id: '15.7',
      rule: 'What an updater, a reducer or a listener reads does not rerun the effect that wrote.',
      cause: 'A writer is not untracked.',
      tier: 'keelstate',
      needs: ['signals', 'create'],
      async onPage(page) {
        const step = page.signals.signal(1)
        const add = (count: number): number => count + step.get()
        const store = newStoreDef<number, void>({ reducer: ({ state }) => add(state) })(0)
        const handle = page.create(add, store)
        store.subscribe(() => step.get())
        page.own(() => {
          const current = page.signals.signal(store)
          const { setState, dispatch } = page.bind(() => current.get())
          const writers = [
            dispatch!,
            page.bind(store, undefined, { handle }).dispatch!,
            handle.writeOnly(),
          ]
          page.signals.effect(() => {
            setState(add)
            for (const write of writers) write(undefined)
          })
        })
        await page.act()
        await page.act(() => step.set(100))
        expectEqual('the state after four writes of 1', store.getState(), 4)
      },
    },
    {
      id: '15.8',
      rule: "An effect may call the store's own setState, and does not come to depend on the views.",
      cause:
        "The views' selectors run in the writer's tracked scope, or their signal may not be set there.",
      tier: 'advanced',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const [store, unit] = [newStore(0), page.signals.signal('kg')]
        const root = await page.mount(
          probe(store, { selector: (count) => `${count} ${unit.get()}` }),
        )
        page.own(() => {
          page.signals.watch([page.bind(store, (count) => count + unit.get())], () => unit.get())
          page.signals.effect(() => store.setState((count) => count + 1))
        })
        await page.act()
        await page.act(() => unit.set('lb'))
        root.expectTexts('1 lb')
      },
    },
    {
      id: '15.9',
      rule: 'A selector follows what it starts to read after a write that left its result the same.',
      cause: 'Writes are checked outside the tracked scope, which so never learns of the new read.',
      tier: 'advanced',
      needs: ['signals', 'selectors', 'children'],
      async onPage(page) {
        const store = newStore({ isCustom: false })
        const sizes = [page.signals.signal(10), page.signals.signal(10)]
        const rows = sizes.map((size) =>
          probe(store, { selector: ({ isCustom }) => (isCustom ? size.get() : 10), isFixed: true }),
        )
        const root = await page.mount(holder(rows))
        await page.act(() => store.setState({ isCustom: true }))
        await page.act(() => sizes[1]!.set(20))
        root.expectTexts('10', '20')
        await page.act(() => sizes[0]!.set(30))
        root.expectTexts('30', '20')
        await page.act(() => store.setState({ isCustom: false }))
        await page.act(() => sizes[1]!.set(10))
        await page.act(() => store.setState({ isCustom: true }))
        await page.act(() => sizes[1]!.set(40))
        root.expectTexts('30', '40')
      },
    },
    {
      id: '15.10',
      rule: "A write and a change of the selector's signal in one task are both shown.",
      cause: 'The result for the new state is cached before the signal changes, or the reverse.',
      tier: 'advanced',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const [store, index] = [newStore(['a', 'b']), page.signals.signal(0)]
        const root = await page.mount(
          probe(store, { selector: (rows) => rows[index.get()], isFixed: true }),
        )
        await page.act(() => {
          store.setState(['a', 'c'])
          index.set(1)
        })
        root.expectTexts('c')
        await page.act(() => {
          index.set(0)
          store.setState(['d', 'c'])
        })
        root.expectTexts('d')
        await page.act(() => index.set(1))
        await page.act(() => store.setState(['d', 'e']))
        root.expectTexts('e')
      },
    },
    {
      id: '15.11',
      rule: 'A signal that names the store moves the binding and its writer, and releases the old store.',
      cause: 'The function that gives the store is called once, or outside a tracked scope.',
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const [first, second] = [newStore('first'), newStore('second')]
        const current = page.signals.signal(first)
        const seen: unknown[] = []
        const [binding] = page.own(() => {
          const bound = page.bind(() => current.get())
          page.signals.watch([bound], ([value]) => seen.push(value))
          return bound
        })
        await page.act()
        await page.act(() => current.set(second))
        await page.act(() => binding.setState('written'))
        expectEqual('what the watcher saw', seen, ['first', 'second', 'written'])
        expectEqual('the listeners left on the old store', first.listeners, 0)
      },
    },
    {
      id: '15.12',
      rule: "A write from a component's first render reaches the views that have already rendered.",
      cause: 'The framework refuses a signal write while it renders, or the notice is lost.',
      tier: 'keelstate',
      needs: ['signals', 'children'],
      async onPage(page) {
        const store = newStore('before')
        const earlier = await page.mount(probe(store))
        const text = (): string => {
          store.setState('written')
          return 'writer'
        }
        await page.mount(probe(newStore(0), { text }))
        earlier.expectTexts('written')
      },
    },
    {
      id: '15.13',
      rule: 'A write reruns only the effects whose selection it changed, and each selector once.',
      cause: "Every write sends every binding through the framework's scheduler.",
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const store = newStore(['a', 'b', 'c'])
        const calls: number[] = []
        const row = (index: number) => (labels: string[]) => (calls.push(index), labels[index])
        const [seen] = page.own(() =>
          [0, 1, 2].map((index) => page.record(page.bind(store, row(index)))),
        )
        await page.act()
        calls.length = 0
        await page.act(() => store.setState(['a', 'changed', 'c']))
        expectEqual('what each effect read', seen, [['a'], ['b', 'changed'], ['c']])
        expectEqual(
          'the runs of the other selectors',
          calls.filter((index) => index !== 1),
          [0, 2],
        )
        expectEqual('the listeners', store.listeners, 1)
      },
    },
    {
      id: '15.14',
      rule: "A component's handler reads the current state in a batch, whatever kind of store it shows.",
      cause: "The component reads a copy that the framework keeps, as Svelte's $store does.",
      tier: 'keelstate',
      needs: ['signals', 'currentReads', 'swap'],
      async onPage(page) {
        const [first, store] = [newStore(0), newStore({ count: 0 })]
        const root = await page.mount(probe(first))
        const count = focus(store, 'count')
        for (const source of [count, readonlyView(count), combine([count], (value) => value)]) {
          const view = probe(source)
          await root.update(view)
          await page.act(() =>
            store.batch(() => {
              for (let times = 0; times < 2; times++) count.setState((view.read?.() as number) + 1)
            }),
          )
        }
        root.expectTexts('6')
        await root.unmount()
        expectEqual('the listeners left', [first.listeners, store.listeners], [0, 0])
      },
    },
    {
      id: '15.15',
      rule: 'A binding serves readers that come and go, and a watcher hears a batch once.',
      cause: 'The binding ends with its first reader, or keeps the value that this one last read.',
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const store = newStore(0)
        const [binding] = page.own(() => page.bind(store))
        const [first, endFirst] = page.own(() => page.record(binding))
        await page.act()
        await endFirst()
        await page.act(() => store.setState(1))
        const heard: unknown[] = []
        const [second] = page.own(() => page.record(binding))
        const [, endWatcher] = page.own(() =>
          page.signals.watch([binding], ([value]) => heard.push(value)),
        )
        await page.act()
        await page.act(() => store.batch(() => [2, 3].forEach((count) => store.setState(count))))
        await endWatcher()
        await page.act(() => store.setState(4))
        expectEqual(
          'what each reader saw',
          [first, heard, [...new Set(second)]],
          [[0], [1, 3], [1, 3, 4]],
        )
      },
    },
    {
      id: '15.16',
      rule: 'Neither the selector nor the function that gives the store runs before the first read.',
      cause:
        "The binding selects as it is made, when a component's required inputs are not set yet.",
      tier: 'keelstate',
      needs: ['signals', 'selectors', 'lazyReads'],
      async onPage(page) {
        const store = newStore(0)
        await page.mount(probe(store))
        const calls: string[] = []
        const [binding] = page.own(() =>
          page.bind(
            () => (calls.push('store'), store),
            (count) => (calls.push('selector'), count),
          ),
        )
        await page.act(() => store.setState(1))
        expectEqual('the calls before the first read', calls, [])
        expectEqual('the first read', binding.read(), 1)
      },
    },
    {
      id: '15.17',
      rule: "A write shows in reads, effects and watchers as soon as one to the framework's own signal does.",
      cause:
        'The adapter waits in a framework that does not, or is ahead of one that waits for a flush.',
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const [store, own] = [newStore(0), page.signals.signal(0)]
        const watched: unknown[] = []
        const [[binding, ours, theirs]] = page.own(() => {
          const bound = page.bind(store)
          page.signals.watch([bound], ([value]) => watched.push(value))
          return [bound, page.record(bound), page.record({ read: own.get })] as const
        })
        const isWatcherSynchronous = watched.length > 0 && page.has('currentReads')
        await page.act()
        await page.act(() => {
          own.set(1)
          binding.setState(1)
          expectEqual("what the effect has read when a view's writer returns", ours, theirs)
          if (isWatcherSynchronous) expectEqual('what the watcher has seen', watched, [0, 1])
          own.set(2)
          store.setState(2)
          expectEqual("a read after the store's own setState", binding.read(), own.get())
          expectEqual('what the effect has read by then', ours, theirs)
        })
        expectEqual('what the effect read last', ours.at(-1), 2)
      },
    },
    {
      id: '15.18',
      rule: 'The loop over the views outlives the scope in which it first ran, and ends with the last view.',
      cause:
        "What follows the selectors' signals belongs to the first writer's owner, or is never stopped.",
      symptom: /listeners left/,
      tier: 'keelstate',
      needs: ['signals', 'selectors', 'children'],
      async onPage(page) {
        const [store, size] = [newStore(0), page.signals.signal(10)]
        const sized = probe(store, {
          selector: (step) => (step > 1 ? size.get() : 10),
          isFixed: true,
        })
        const root = await page.mount(
          holder([sized, probe(store, { selector: () => 'idle', isFixed: true })]),
        )
        const [, end] = page.own(() => store.setState(1))
        await end()
        await page.act(() => store.setState(2))
        await page.act(() => size.set(20))
        root.expectTexts('20', 'idle')
        await root.unmount()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '15.19',
      rule: 'A view or watcher that has ended hears nothing, and its selector is not run, whatever changes.',
      cause:
        "Ending releases the store, but not what follows the selector's signals or each commit.",
      tier: 'keelstate',
      needs: ['signals', 'selectors', 'swap'],
      async onPage(page) {
        const [first, second, unit] = [newStore(0), newStore(0), page.signals.signal('kg')]
        const calls: string[] = []
        const selector = (count: number): string => (calls.push('selector'), count + unit.get())
        const root = await page.mount(probe(first, { selector }))
        await root.update(probe(second, { selector }))
        const watch = (select: typeof selector, listener: () => unknown): void =>
          page.signals.watch([page.bind(second, select), page.bind(second)], listener)
        const [, end] = page.own(() => watch(selector, () => calls.push('watcher')))
        page.own(() => watch(String, () => {}))
        await page.act()
        await end()
        await root.unmount()
        calls.length = 0
        await page.act(() => [first, second].forEach((store) => store.setState(1)))
        await page.act(() => unit.set('lb'))
        await page.act(() => [first, second].forEach((store) => store.setState(2)))
        expectEqual('the calls after the end', calls, [])
      },
    },
    {
      id: '15.20',
      rule: 'An effect that assigns to a binding does not come to depend on the signal that names its store.',
      cause: 'The assignment looks the store up in the tracked scope.',
      tier: 'keelstate',
      needs: ['signals', 'assignment'],
      async onPage(page) {
        const [first, second] = [newStore('first'), newStore('second')]
        const current = page.signals.signal(first)
        page.own(() => {
          const { assign } = page.bind(() => current.get())
          page.signals.effect(() => assign?.('assigned'))
        })
        await page.act()
        await page.act(() => current.set(second))
        expectEqual('the two states', [first.getState(), second.getState()], ['assigned', 'second'])
      },
    },
    {
      id: '15.21',
      rule: "A function that gives a row's store may throw once the row is gone, and fails a view that stays.",
      cause:
        'It is called before the parent has removed the row, and its error is let out or lost.',
      symptom: /no such row/,
      tier: 'keelstate',
      needs: ['signals', 'children', 'swap'],
      async onPage(page) {
        const [rows, isKnown] = [newStore(['a']), page.signals.signal(true)]
        const row = (): View =>
          Object.defineProperty(probe(rows), 'store', {
            get() {
              if (rows.getState().length === 0 || !isKnown.get()) throw new Error('no such row')
              return focus(rows, 0)
            },
          })
        const root = await page.mount(probe(rows, { children: (all) => all.map(row) }))
        await page.act(() => rows.setState([]))
        root.expectTexts('[]')
        await page.act(() => rows.setState(['b']))
        root.expectTexts('["b"]', 'b')
        const reported = await page.problems.during(() => page.act(() => isKnown.set(false)))
        expectMatch('the error reported', reported, /no such row/)
      },
    },
    {
      id: '15.22',
      rule: 'An effect that starts a watcher does not follow the store, and a watcher can end a later one.',
      cause:
        "Subscribing reads in the caller's tracked scope, or a write goes on to those who have left.",
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const store = newStore(0)
        const calls: string[] = []
        const pair = (): Binding[] => [page.bind(store), page.bind(store)]
        page.own(() => {
          const binding = page.bind(store)
          page.signals.effect(() => {
            calls.push('effect')
            page.signals.watch([binding], () => {})
          })
        })
        await page.act()
        let ending: Promise<void> | undefined
        page.own(() =>
          page.signals.watch(pair(), ([count]) => {
            if (count) ending ??= endLater()
          }),
        )
        const [, endLater] = page.own(() =>
          page.signals.watch(pair(), () => ending && calls.push('ended watcher')),
        )
        await page.act()
        await page.act(() => store.setState(1))
        await ending
        expectEqual('the calls', calls, ['effect'])
      },
    },
    {
      id: '15.23',
      rule: 'A watcher whose selector throws at once is reported, and leaves no listener.',
      cause:
        'The adapter subscribes, and the error keeps it from returning the function that ends that.',
      symptom: /listeners left/,
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const store = newStore(0)
        const fail = (): never => {
          throw new Error('this selector fails')
        }
        const reported = await page.problems.during(async () => {
          const [, end] = page.own(() => {
            try {
              page.signals.watch([page.bind(store, fail)], () => {})
            } catch (error) {
              page.problems.add(error)
            }
          })
          await page.act()
          await end()
        })
        expectMatch('the error reported', reported, /this selector fails/)
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '15.24',
      rule: 'A focused binding that is made and read in a batch that is then undone ends on the final state.',
      cause: 'The focus has no change to tell of, and nothing else makes the binding look again.',
      tier: 'keelstate',
      needs: ['signals', 'currentReads'],
      async onPage(page) {
        const store = newStore({ count: 0 })
        const count = focus(store, 'count')
        await page.mount(probe(count))
        for (const value of [1, 2]) {
          let seen!: unknown[]
          await page.act(() =>
            store.batch(() => {
              count.setState(value)
              seen = page.own(() => {
                const [binding, values] = [page.bind(count), [] as unknown[]]
                binding.read()
                page.signals.watch([binding], ([shown]) => values.push(shown))
                return values
              })[0]
              count.setState(0)
            }),
          )
          await page.act()
          expectEqual('the value last seen', seen.at(-1), 0)
        }
      },
    },
  ],
}
