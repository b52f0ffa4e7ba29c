import { focus, setPartial, type Focus, type ReadableStore } from 'keelstate'
import { expectEqual, expectSame } from '../harness/expect.ts'
import { holder, probe } from '../harness/probe.ts'
import { counted, newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

/** `focus` for paths that its types rightly refuse, or cannot know. */
export const focusAt = focus as unknown as (
  store: ReadableStore<unknown>,
  ...path: unknown[]
) => Focus<unknown>

export const paths: Group = {
  name: 'paths',
  scenarios: [
    {
      id: '17.1',
      rule: 'A focus of a focus is written and shown at every level, and can be reset to its first value.',
      cause: 'The adapter takes a focus for its root, or caches by the root.',
      tier: 'advanced',
      needs: ['children'],
      async onPage(page) {
        const store = newStore({ user: { address: { city: 'Oslo' }, name: 'Ada' } })
        const address = focus(focus(store, 'user'), 'address')
        const city = focus(address, 'city')
        const view = probe(city)
        const root = await page.mount(
          holder([view, probe(address), probe(focus(store, 'user', 'name'))]),
        )
        await page.act(() => view.write((name: string) => `${name}!`))
        root.expectTexts('Oslo!', '{"city":"Oslo!"}', 'Ada')
        await page.act(() => store.setState({ user: { address: { city: 'Rome' }, name: 'Grace' } }))
        root.expectTexts('Rome', '{"city":"Rome"}', 'Grace')
        await page.act(() => view.write(city.getInitialState()))
        root.expectTexts('Oslo', '{"city":"Oslo"}', 'Grace')
      },
    },
    {
      id: '17.2',
      rule: 'A focus steps into a Map by any key, and a write leaves the earlier Map as it was.',
      cause:
        'The state is cloned or proxied on its way, so that an object is no longer the same key.',
      tier: 'advanced',
      needs: ['children'],
      async onPage(page) {
        const key = {}
        const first = new Map<unknown, { stock: number }>([
          [key, { stock: 1 }],
          ['size', { stock: 2 }],
        ])
        const store = newStore(first)
        const views = [key, 'size'].map((each) => probe(focusAt(store, each, 'stock')))
        const root = await page.mount(holder(views))
        await page.act(() => views[0]!.write(5))
        root.expectTexts('5', '2')
        expectSame('the other entry', store.getState().get('size'), first.get('size'))
        expectEqual('the earlier entry', first.get(key), { stock: 1 })
      },
    },
    {
      id: '17.3',
      rule: 'Several focus writes in a batch update each of their views once, and no other.',
      cause: "Only the batch's last write is delivered, or each write is delivered by itself.",
      tier: 'advanced',
      needs: ['children'],
      async onPage(page) {
        const store = newStore({ rows: ['a', 'b', 'c', 'd'] })
        const views = [0, 1, 2, 3].map((index) => probe(focus(store, 'rows', index)))
        const root = await page.mount(holder(views))
        for (const view of views) view.values.length = 0
        await page.act(() =>
          store.batch(() => {
            focus(store, 'rows', 0).setState('first')
            focus(store, 'rows', 3).setState('undone')
            focus(store, 'rows', 3).setState('d')
            focus(store, 'rows', 2).setState('third')
          }),
        )
        root.expectTexts('first', 'b', 'third', 'd')
        page.expectSpared(
          'the values that each view rendered',
          views.map(({ values }) => values),
          [['first'], [], ['third'], []],
        )
      },
    },
    {
      id: '17.4',
      rule: 'One path gives one store, before, while and after a view shows it, with one subscription.',
      cause: 'A focus that is made in a render is new each time, so an effect that lists it loops.',
      tier: 'keelstate',
      needs: ['swap'],
      async onPage(page) {
        const store = newStore({ user: { name: 'Ada' } })
        const held = counted(focus(store, 'user', 'name'))
        const inline = (): typeof held => focus(focus(store, 'user'), 'name') as typeof held
        expectSame('the focus before it is shown', inline(), held)
        const root = await page.mount(probe(inline()))
        await root.update(probe(inline()))
        expectEqual('the subscriptions made', held.subscriptions, 1)
        await root.unmount()
        expectSame('the focus after it was shown', inline(), held)
      },
    },
    {
      id: '17.5',
      rule: 'A write below a row that is gone is dropped with a warning, and an array gets no holes.',
      cause: "The view's writer copies along the path itself.",
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        const store = newStore({ rows: [{ title: 'a' }, { title: 'b' }] })
        const [title, next, beyond] = [[0, 'title'], [0], [1]].map((path) =>
          probe(focusAt(store, 'rows', ...path)),
        )
        const length = probe(focusAt(store, 'rows', 'length'))
        const root = await page.mount(holder([title!, next!, beyond!, length]))
        await page.act(() => store.setState({ rows: [] }))
        const emptied = store.getState()
        await page.problems.expectWarning(/rows\[0\]\.title was dropped.*byId/, () =>
          page.act(() => title!.write('ghost')),
        )
        await page.problems.expectWarning(/no index 1/, () =>
          page.act(() => beyond!.write({ title: 'ghost' })),
        )
        expectSame('the state', store.getState(), emptied)
        await page.problems.expectWarning(/brought back/, () =>
          page.act(() => next!.write({ title: 'new' })),
        )
        root.expectTexts('new', '{"title":"new"}', 'undefined', '1')
      },
    },
    {
      id: '17.7',
      rule: 'Any key is data, even __proto__, and a path that cannot be copied is refused.',
      cause: "The view's writer assigns along the path itself.",
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        const store = newStore({
          words: {},
          bare: Object.create(null) as object,
          since: new Date(0),
          list: [0],
        })
        const symbol = Symbol('key')
        const views = [
          ['words', '__proto__'],
          ['words', 'constructor'],
          ['words', symbol],
          ['bare', 1],
          ['bare', '1'],
        ].map((path) => probe(focusAt(store, ...path)))
        const root = await page.mount(holder(views))
        root.expectTexts(...views.map(() => 'undefined'))
        for (const [index, view] of views.entries()) {
          await page.act(() => view.write(index))
          if (index === 3) root.expectTexts('0', '1', '2', '3', '3')
        }
        root.expectTexts('0', '1', '2', '4', '4')
        const { words, bare } = store.getState()
        expectSame('the prototype of the object', Object.getPrototypeOf(words), Object.prototype)
        expectSame('the prototype of the bare object', Object.getPrototypeOf(bare), null)
        for (const path of [
          ['since', 'time'],
          ['list', -1],
          ['list', 0.5],
          ['list', 'name'],
          ['words', {}],
        ]) {
          await page.problems.expectRefusal(/bad focus path/, () =>
            focusAt(store, ...path).setState(1),
          )
        }
      },
    },
    {
      id: '17.8',
      rule: 'A listener of one focus that writes, unsubscribes or throws leaves every focused view current.',
      cause: 'The view keeps the value of the notice, and does not read the store.',
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        const store = newStore({ count: 0, label: 'a' })
        const [count, label] = [focus(store, 'count'), focus(store, 'label')]
        const calls: string[] = []
        const stops = [
          count.subscribe(() => {
            stops[1]!()
            count.setState((value) => Math.min(value, 10))
            if (label.getState() === 'fail') throw new Error('this listener fails')
          }),
          count.subscribe(() => calls.push('unsubscribed')),
        ]
        const root = await page.mount(holder([probe(count), probe(label)]))
        await page.act(() => store.setState({ count: 99, label: 'b' }))
        root.expectTexts('10', 'b')
        let refusal!: Promise<void>
        await page.act(() => {
          refusal = page.problems.expectRefusal(/this listener fails/, () =>
            store.setState({ count: 1, label: 'fail' }),
          )
        })
        await refusal
        root.expectTexts('1', 'fail')
        expectEqual('the calls', calls, [])
      },
    },
    {
      id: '17.9',
      rule: "A focus works on another library's store, whose setState gets one argument.",
      cause: "The adapter needs more of a focus's root than getState, setState and subscribe.",
      tier: 'keelstate',
      async onPage(page) {
        const inner = newStore({ count: 0 })
        const extras: unknown[] = []
        const foreign = {
          getState: inner.getState,
          subscribe: inner.subscribe,
          setState: (update: { count: number }, extra?: unknown) => (
            extras.push(extra),
            inner.setState(update)
          ),
        }
        const view = probe(focusAt(foreign, 'count'))
        const root = await page.mount(view)
        await page.act(() => view.write(1))
        root.expectTexts('1')
        expectEqual('the second arguments', extras, [undefined])
      },
    },
    {
      id: '17.10',
      rule: 'A listener that joins a focus in mid-batch, or is overtaken by a write, hears the undoing.',
      cause: 'A state that a listener could read is replaced by the old one, and nobody is told.',
      tier: 'keelstate',
      async onPage(page) {
        const store = newStore({ count: 0, other: 0 })
        const count = focus(store, 'count')
        const root = await page.mount(probe(count))
        const heard: number[] = []
        let stop!: () => void
        await page.act(() =>
          store.batch(() => {
            count.setState(1)
            stop = count.subscribe(() => heard.push(count.getState()))
            count.setState(0)
          }),
        )
        expectEqual('what the listener that joined heard', heard.splice(0), [0])
        stop()
        const writes = [2, 1]
        for (const name of ['first', 'second']) {
          count.subscribe(() => {
            if (name === 'second') heard.push(count.getState())
            if (writes.length > 0) count.setState(writes.shift()!)
          })
        }
        await page.act(() => count.setState(1))
        expectEqual('what the overtaken listener heard last', heard.at(-1), 1)
        root.expectTexts('1')
        await page.problems.expectRefusal(/\(listener\)/, () => count.subscribe(1 as never))
      },
    },
    {
      id: '17.11',
      rule: "A focus steps into another realm's Map and past null, and warns once of an async updater.",
      cause: "The view's writer copies along the path itself.",
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        const map = new (page.otherRealm().Map)([['key', 'old']])
        const store = newStore({ map, user: null, rows: [{ id: 1 }], result: 0 })
        const views = [['map', 'key'], ['user', 'name'], ['result']].map((path) =>
          probe(focusAt(store, ...path), { text: String }),
        )
        const root = await page.mount(holder(views))
        root.expectTexts('old', 'undefined', '0')
        await page.act(() => views.slice(0, 2).forEach((view) => view.write('new')))
        root.expectTexts('new', 'new', '0')
        await page.problems.expectWarning(/await/i, () =>
          page.act(() => views[2]!.write(async () => 1)),
        )
        const beyond = focusAt(store, 'rows', 1) as Focus<object>
        await page.problems.expectWarning(/dropped/, () => setPartial(beyond, { id: 2 }))
        setPartial(beyond, { id: 2 })
        expectEqual('the rows', store.getState().rows, [{ id: 1 }])
      },
    },
    {
      id: '17.12',
      rule: "null is a Map's key like any other, and a write below the index -1 is dropped with a warning.",
      cause: "The view's writer copies along the path itself.",
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        const store = newStore({ groups: new Map([[null, 'none']]), rows: [{ title: 'a' }] })
        const group = probe(focusAt(store, 'groups', null))
        const notFound = probe(focusAt(store, 'rows', -1, 'title'))
        const root = await page.mount(holder([group, notFound]))
        await page.act(() => group.write('ungrouped'))
        await page.problems.expectWarning(/no index -1/, () => page.act(() => notFound.write('b')))
        root.expectTexts('ungrouped', 'undefined')
      },
    },
    {
      id: '17.13',
      rule: "A reducer on a focus may have a function as its state, and its action reaches the root's middleware.",
      cause: "create takes any function for a lone one, or a focus passes on only a write's name.",
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        type Label = () => string
        const reducer =
          (label: Label, suffix: string): Label =>
          () =>
            label() + suffix
        const store = newStore({ label: (() => 'a') as Label })
        const writes: unknown[] = []
        store.pushMiddleware((update, next, meta) => (writes.push(meta), next(update)))
        for (const source of [focus(store, 'label'), store.getState().label]) {
          const handle = page.create(reducer, source)
          const view = probe(
            newStore<Label>(() => ''),
            { handle, text: (label) => label() },
          )
          const before = (handle.readOnly() as Label)()
          const root = await page.mount(view)
          await page.act(() => view.write('!'))
          root.expectTexts(`${before}!`)
        }
        expectEqual('the writes', writes, [{ origin: 'dispatch', action: '!' }])
      },
    },
    {
      id: '17.14',
      rule: 'A view of a focus may gain a selector and lose it again, in a framework that renders anew.',
      cause: 'A short cut for views with no selector is chosen once, at the first render.',
      tier: 'keelstate',
      needs: ['selectors', 'props', 'rerenders'],
      async onPage(page) {
        const store = newStore({ count: 1 })
        const count = focus(store, 'count')
        const root = await page.mount(probe(count))
        await root.update(probe(count, { selector: (value) => -value }))
        await page.act(() => count.setState(2))
        root.expectTexts('-2')
        await page.act(() => count.setState(1))
        root.expectTexts('-1')
        await root.update(probe(count))
        await page.act(() => count.setState(3))
        root.expectTexts('3')
        await root.unmount()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '17.15',
      rule: "A focus reads a class's getter and a Map's number key, and nothing that every object inherits.",
      cause: "The view's value is looked up along the path by the adapter itself.",
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        class Registry extends Map<number, string> {
          override readonly [Symbol.toStringTag] = 'Registry'
        }
        const store = newStore({
          link: new URL('https://example.com/cart'),
          names: new Registry([[1, 'Ada']]),
          list: [],
        })
        const paths = [
          ['link', 'pathname'],
          ['names', 1],
          ['list', 'constructor'],
        ]
        const root = await page.mount(holder(paths.map((path) => probe(focusAt(store, ...path)))))
        root.expectTexts('/cart', 'Ada', 'undefined')
      },
    },
  ],
}
