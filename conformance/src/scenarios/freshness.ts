import { combine, exact, focus, setPartial } from 'keelstate'
import { expectEqual, expectSame } from '../harness/expect.ts'
import { holder, probe, type Probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

/** Each adds to the old collection in place, and only then copies it. */
const GROWERS = [
  { empty: () => [], grow: (list: number[], id: number) => (list.push(id), [...list]) },
  { empty: () => new Set(), grow: (set: Set<number>, id: number) => new Set(set.add(id)) },
  {
    empty: () => new Map(),
    grow: (map: Map<number, number>, id: number) => new Map(map.set(id, id)),
  },
] as { empty: () => object; grow: (old: object, id: number) => Iterable<unknown> }[]

/** More than any framework's flush takes. */
const MICROTASKS = 20

export const freshness: Group = {
  name: 'freshness',
  scenarios: [
    {
      id: '14.1',
      rule: 'A new array, Set or Map is shown, although the old one was changed in place to match it.',
      cause: 'The new selection is compared with the old object, not with what the view was given.',
      tier: 'advanced',
      needs: ['selectors'],
      async onPage(page) {
        for (const { empty, grow } of GROWERS) {
          const store = newStore({ ids: empty() })
          const text = (ids: object): string => `${[...(ids as Iterable<unknown>)].length} ids`
          const root = await page.mount(probe(store, { selector: ({ ids }) => ids, text }))
          for (const id of [1, 2, 3]) {
            const add = (): void => store.setState(({ ids }) => ({ ids: grow(ids, id) }))
            await page.problems.allowWarning(/in place/, () => page.act(add))
            root.expectTexts(`${id} ids`)
          }
        }
      },
    },
    {
      id: '14.3',
      rule: "With exact, the view holds the store's current object, and updates for no other write.",
      cause: 'The adapter wraps the selector and loses its mark, or compares by content itself.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore({ rows: [{ id: 1 }], clicks: 0 })
        const view = probe(store, { selector: exact(({ rows }) => rows), isFixed: true })
        await page.mount(view)
        await page.act(() => setPartial(store, { rows: [{ id: 1 }] }))
        expectSame('the value rendered', view.values.at(-1), store.getState().rows, [
          store.getInitialState().rows,
        ])
        view.values.length = 0
        await page.act(() => setPartial(store, { clicks: 1 }))
        page.expectSpared('the values rendered for another write', view.values, [])
      },
    },
    {
      id: '14.4',
      rule: 'An inline exact selector that builds its result keeps it until the state changes.',
      cause: 'A render alone gives a new result, so an effect on it that sets state never ends.',
      tier: 'keelstate',
      needs: ['selectors', 'props', 'rerenders'],
      async onPage(page) {
        const store = newStore([{ id: 1 }, { id: 2 }])
        const inline = (id: number): Probe<object[]> =>
          probe(store, { selector: exact((rows) => rows.filter((row) => row.id === id)) })
        const [first, again, other] = [inline(1), inline(1), inline(2)]
        const root = await page.mount(first)
        await root.update(again)
        expectSame('the value after a render', again.values.at(-1), first.values.at(-1))
        await root.update(other)
        root.expectTexts('[{"id":2}]')
        await page.act(() => store.setState([{ id: 1 }, { id: 2 }]))
        expectSame('the row after an equal write', other.values.at(-1)![0], store.getState()[1])
      },
    },
    {
      id: '14.5',
      rule: 'A selector is not run again while it and the state are the same.',
      cause: 'Each render selects anew, so an effect on a result such as URLSearchParams loops.',
      tier: 'keelstate',
      needs: ['selectors', 'props', 'rerenders'],
      async onPage(page) {
        const store = newStore('page=1')
        const calls: string[] = []
        const selector = (query: string): URLSearchParams => {
          calls.push(query)
          return new URLSearchParams(query)
        }
        const view = (): Probe<URLSearchParams> => probe(store, { selector, text: String })
        const root = await page.mount(view())
        await root.update(view())
        await page.act(() => store.setState('page=2'))
        await root.update(view())
        root.expectTexts('page=2')
        expectEqual('the states that the selector ran on', calls, ['page=1', 'page=2'])
      },
    },
    {
      id: '14.6',
      rule: 'The arrays, Maps, Sets and Dates of another realm are compared by content too.',
      cause: "They are recognised by this realm's prototypes, which Jest and iframes do not share.",
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const realm = page.otherRealm()
        const build = (time: number) => ({
          value: realm.Array.of<unknown>(
            new realm.Map([[1, 2]]),
            new realm.Set([3]),
            new realm.Date(time),
          ),
        })
        const store = newStore(build(0))
        const view = probe(store, {
          selector: ({ value }) => value,
          text: (value) => String(Number(value[2])),
        })
        const root = await page.mount(view)
        view.values.length = 0
        for (const time of [0, 1]) await page.act(() => store.setState(build(time)))
        root.expectTexts('1')
        page.expectSpared('the number of updates', view.values.length, 1)
      },
    },
    {
      id: '14.7',
      rule: 'A view that never changes, and is made again under a new key, starts from the live state.',
      cause: "A node that the framework reuses, as for Vue's v-once, is taken for hydration.",
      tier: 'advanced',
      needs: ['children'],
      async onPage(page) {
        const [key, store] = [newStore('first'), newStore('initial')]
        const form = probe(store, { isFixed: true })
        const keyed = (key: string) => [Object.assign(holder([form]), { key })]
        const root = await page.mount(probe(key, { children: keyed }))
        await page.act(() => store.setState('edited'))
        form.values.length = 0
        await page.act(() => key.setState('second'))
        root.expectTexts('second', 'edited')
        expectEqual('the values rendered', [...new Set(form.values)], ['edited'])
      },
    },
    {
      id: '14.8',
      rule: 'After a view has changed its value in place, the next write warns with the path.',
      cause: "The view is given a copy, or its writer does not go through the store's setState.",
      tier: 'keelstate',
      async onPage(page) {
        const view = probe(newStore({ user: { name: 'Ada' }, clicks: 0 }))
        await page.mount(view)
        view.values.at(-1)!.user.name = 'Grace'
        await page.problems.expectWarning(/user\.name/, () =>
          page.act(() => view.write((state: object) => ({ ...state, clicks: 1 }))),
        )
      },
    },
    {
      id: '14.10',
      rule: 'A binding that is made in the middle of a batch that is then undone ends on the final state.',
      cause: 'It reads a state that no listener is ever told of, and keeps it.',
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const store = newStore({ count: 0 })
        await page.mount(probe(store))
        let shown: unknown
        await page.act(() =>
          store.batch(() => {
            store.setState({ count: 1 })
            page.own(() =>
              page.signals.watch(
                [page.bind(store, ({ count }) => count)],
                ([count]) => (shown = count),
              ),
            )
            store.setState(store.getInitialState())
          }),
        )
        expectEqual('the value last seen', shown, 0)
      },
    },
    {
      id: '14.11',
      rule: "A write from a new child's mount effect is judged by the selector that came with the child.",
      cause:
        'The old selector hears the write, and the store is not read again when the new one takes over.',
      tier: 'advanced',
      needs: ['selectors', 'children', 'props'],
      async onPage(page) {
        const store = newStore({ a: 'a', b: 'b' })
        const child = probe(newStore('child'), {
          onMounted: () => setPartial(store, { b: 'written' }),
        })
        const root = await page.mount(probe(store, { selector: ({ a }) => a }))
        await root.update(probe(store, { selector: ({ b }) => b, children: () => [child] }))
        root.expectTexts('written', 'child')
      },
    },
    {
      id: '14.12',
      rule: 'A frozen selection reaches the view as itself.',
      cause: 'The copy that lets an input assign to a frozen state is made for selections too.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore({ user: Object.freeze({ name: 'Ada' }) })
        const view = probe(store, { selector: ({ user }) => user })
        await page.mount(view)
        expectSame('the value rendered', view.values.at(-1), store.getState().user)
      },
    },
    {
      id: '14.13',
      rule: 'A frozen state reaches a watcher as itself, and updates a view once per write.',
      cause: 'The copy that lets an input assign to a frozen state is made for every read.',
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const store = newStore(Object.freeze({ count: 0 as number }))
        const view = probe(store)
        await page.mount(view)
        const seen: unknown[] = []
        page.own(() => {
          for (const count of [1, 2]) {
            const bindings = Array.from({ length: count }, () => page.bind(store))
            page.signals.watch(bindings, (values) => seen.push(...values))
          }
        })
        await page.act()
        for (const value of seen) expectSame('the value seen', value, store.getState())
        await page.act(() => store.setState(Object.freeze({ count: 1 })))
        await page.act(() => page.own(() => page.signals.watch([page.bind(store)], () => {})))
        expectEqual('the values rendered', view.values, [{ count: 0 }, { count: 1 }])
      },
    },
    {
      id: '14.14',
      rule: 'A value that was changed in place is replaced by a write of what it held before.',
      cause: 'The write equals the record of what the view was given, so the spoilt value stays.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore({ ids: [1] })
        const view = probe(store, { selector: ({ ids }) => ids })
        await page.mount(view)
        store.getState().ids.push(2)
        await page.problems.allowWarning(/in place/, () =>
          page.act(() => store.setState({ ids: [1] })),
        )
        expectEqual('the value that the view holds', view.values.at(-1), [1])
      },
    },
    {
      id: '14.15',
      rule: 'An exact selector that builds its result gives a new one for each new state.',
      cause: 'A new state is taken for a repeated render, and the results are compared by content.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const store = newStore({ ids: [1], clicks: 0 })
        const selector = exact(({ ids }: { ids: number[] }) => [...ids])
        const view = probe(store, { selector, isFixed: true })
        await page.mount(view)
        const unwatched = page.has('signals')
          ? page.own(() => page.bind(store, selector))[0]
          : undefined
        const readAll = (): unknown[] => [view.values.at(-1), unwatched ? unwatched.read() : []]
        const before = readAll()
        await page.act(() => setPartial(store, { clicks: 1 }))
        const kept = readAll().filter((value) => before.includes(value))
        expectEqual('the results that were kept', kept, [])
      },
    },
    {
      id: '14.16',
      rule: 'A selection is compared down to 100 levels, and one that is deeper counts as changed.',
      cause: 'The adapter has a comparison of its own, with another limit.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const nest = (levels: number): unknown => (levels === 0 ? 'leaf' : [nest(levels - 1)])
        const updates: number[] = []
        for (const levels of [100, 101]) {
          const store = newStore({ value: nest(levels) })
          const view = probe(store, { selector: ({ value }) => value, text: () => 'shown' })
          await page.mount(view)
          await page.act(() => store.setState({ value: nest(levels) }))
          updates.push(new Set(view.values).size - 1)
        }
        expectEqual('the new values at 100 and at 101 levels', updates, [0, 1])
      },
    },
    {
      id: '14.17',
      rule: 'A view that is mounted over a placeholder starts from the live state.',
      cause: "Any markup that the container holds is taken for the server's.",
      tier: 'advanced',
      needs: ['placeholders'],
      async onPage(page) {
        const store = newStore('initial')
        store.setState('live')
        const view = probe(store)
        const root = await page.mount(view, '<progress></progress>')
        root.expectTexts('live')
        expectEqual('the first value rendered', view.values[0], 'live')
      },
    },
    {
      id: '14.18',
      rule: 'A state or a selection that stays NaN is no change, for a selector or for a watcher.',
      cause: 'States or results are compared with ===, so each look finds a new one.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const selector = (amount: number) => new URLSearchParams({ amount: String(amount) })
        const root = await page.mount(probe(newStore(NaN), { selector, text: String }))
        root.expectTexts('amount=NaN')
        if (!page.has('signals')) return
        const [store, heard] = [newStore('a'), [] as unknown[]]
        page.own(() =>
          page.signals.watch([page.bind(store, Number)], (values) => heard.push(...values)),
        )
        await page.act()
        await page.act(() => store.setState('b'))
        expectEqual('what the watcher heard', heard, [NaN])
      },
    },
    {
      id: '14.19',
      since: 3,
      rule: 'A view that renders in the middle of a batch that is then undone ends on the final state.',
      cause:
        'A focus or a combined store has no change to tell of, and nothing else wakes the view.',
      tier: 'keelstate',
      needs: ['props', 'selectors'],
      async onPage(page) {
        const store = newStore({ count: 0 })
        for (const source of [focus(store, 'count'), combine([store], ({ count }) => count)]) {
          for (const options of [{}, { selector: String }]) {
            const root = await page.mount(probe<number, unknown>(source, options))
            for (const count of [1, 1, 0, 0]) {
              await page.act(() =>
                store.batch(() => {
                  store.setState({ count: 1 - store.getState().count })
                  void root.startUpdate(probe<number, unknown>(source, options))
                  store.setState({ count })
                }),
              )
              await page.act()
              root.expectTexts(String(count))
            }
            await root.unmount()
          }
        }
      },
    },
    {
      id: '14.20',
      since: 3,
      rule: "In a batch, and within the task, a write shows as soon as one to the framework's own signal.",
      cause: 'The adapter is ahead of a framework that waits for a flush, or waits for a timer.',
      tier: 'keelstate',
      needs: ['signals'],
      async onPage(page) {
        const [store, own] = [newStore(0), page.signals.signal(0)]
        const [[binding, ours, theirs]] = page.own(() => {
          const bound = page.bind(store)
          return [bound, page.record(bound), page.record({ read: own.get })] as const
        })
        await page.act()
        await page.act(() =>
          store.batch(() => {
            own.set(1)
            store.setState(1)
            expectEqual('a read in a batch', binding.read(), own.get())
          }),
        )
        own.set(2)
        store.setState(2)
        for (let turn = 0; turn < MICROTASKS; turn++) await Promise.resolve()
        expectEqual('what the effect has read before the next task', ours.at(-1), theirs.at(-1))
      },
    },
  ],
}
