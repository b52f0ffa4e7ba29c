import {
  byId,
  combine,
  deriveEach,
  focus,
  hydrate,
  newStoreDef,
  setPartial,
  type WriteMeta,
} from 'keelstate'
import { expectEqual, expectMatch, expectSame, show } from '../harness/expect.ts'
import { holder, probe } from '../harness/probe.ts'
import { foreignStore, newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'
import { hydrateInPlace } from './hydration.ts'
import { focusAt } from './paths.ts'

interface Todo {
  id: number
  title: string
}

const newTodos = () =>
  newStore<{ todos: Todo[] }>({ todos: [1, 2, 3].map((id) => ({ id, title: `todo ${id}` })) })

/** Whole numbers below a limit, the same ones in every run. */
function seeded(seed: number): (limit: number) => number {
  return (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit
}

function newTotal() {
  const [count, price] = [newStore(0), newStore({ amount: 3 })]
  return { count, price, total: combine([count, focus(price, 'amount')], (a, b) => a * b) }
}

export const composing: Group = {
  name: 'composing',
  scenarios: [
    {
      id: '18.1',
      rule: 'A view of a row by its id follows the row as it moves, and cannot bring it back.',
      cause: 'The adapter keeps the value or the place that the focus had at first.',
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        const store = newTodos()
        const views = [1, 3].map((id) => probe(focus(store, 'todos', byId(id), 'title')))
        const root = await page.mount(holder(views))
        await page.act(() => store.setState(({ todos }) => ({ todos: [...todos].reverse() })))
        await page.act(() => views[0]!.write('moved'))
        root.expectTexts('moved', 'todo 3')
        expectSame(
          'the focus, made again',
          focus(store, 'todos', byId(1), 'title'),
          views[0]!.store,
        )
        await page.act(() => store.setState(({ todos }) => ({ todos: todos.slice(1) })))
        const state = store.getState()
        await page.act(() => views[1]!.write('ghost'))
        root.expectTexts('moved', 'undefined')
        expectSame('the state after a write to the deleted row', store.getState(), state)
      },
    },
    {
      id: '18.2',
      rule: 'An id finds its entry in an object, a Map or another field, and undefined removes the entry.',
      cause: 'The state is cloned or proxied on its way.',
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        const store = newStore({
          object: { a: { id: 'a', n: 1 } },
          map: new Map([['a', { n: 2 }]]),
          list: [null, { sku: 'a', n: 3 }, { sku: 'b', n: 4 }],
        })
        const rows = [
          focusAt(store, 'object', byId('a')),
          focusAt(store, 'map', byId('a')),
          focusAt(store, 'list', byId('a', 'sku')),
        ]
        const views = rows.map((row) => probe(focusAt(row, 'n')))
        const root = await page.mount(holder(views))
        await page.act(() => views.forEach((view) => view.write((n: number) => n * 10)))
        root.expectTexts('10', '20', '30')
        await page.act(() => rows.forEach((row) => row.setState(undefined)))
        await page.act(() => rows.forEach((row) => row.setState({ n: 0 })))
        root.expectTexts('undefined', 'undefined', 'undefined')
        expectEqual('the state', store.getState(), {
          object: {},
          map: new Map(),
          list: [null, { sku: 'b', n: 4 }],
        })
      },
    },
    {
      id: '18.3',
      rule: 'Of rows that share an id the first is shown, with a warning, and a missing id is refused.',
      cause: 'The adapter looks the row up itself.',
      tier: 'keelstate',
      async onPage(page) {
        const store = newTodos()
        const root = await page.mount(probe(focus(store, 'todos', byId(2), 'title')))
        const duplicate = (): void =>
          store.setState(({ todos }) => ({ todos: [{ id: 2, title: 'first' }, ...todos.slice(1)] }))
        await page.problems.expectWarning(/todos has a duplicate id \(id=2\)/, () =>
          page.act(duplicate),
        )
        root.expectTexts('first')
        await page.problems.expectWarning(/has the field 'sku'/, () =>
          page.mount(probe(focusAt(store, 'todos', byId(2, 'sku')))),
        )
        for (const id of [undefined, null, () => 1]) {
          await page.problems.expectRefusal(/bad id/, () => byId(id as never))
        }
        await page.problems.expectRefusal(/bad id \(field\)/, () => byId(1, {} as never))
      },
    },
    {
      id: '18.4',
      rule: 'Through a seeded run of edits, moves, batches and mounts, every focused view shows its part.',
      cause: 'Some order of subscribing, writing and unsubscribing loses a notice.',
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        const random = seeded(1)
        const store = newTodos()
        const list = focus(store, 'todos')
        const parts = [0, 1, 2, 3]
          .flatMap((n): [unknown, (todos: Todo[]) => Todo | undefined][] => [
            [n, (todos) => todos[n]],
            [byId(n + 1), (todos) => todos.find(({ id }) => id === n + 1)],
          ])
          .map(([step, find]) => ({
            row: focusAt(list, step),
            find,
            view: probe(focusAt(list, step, 'title'), { key: String(step), text: show }),
          }))
        const mounted = newStore([...parts.keys()])
        const root = await page.mount(
          probe(mounted, {
            text: () => '',
            children: (shown) => shown.map((index) => parts[index]!.view),
          }),
        )
        const freeId = (): number | undefined =>
          [1, 2, 3, 4].find((id) => !list.getState().some((todo) => todo.id === id))
        const pickRow = () =>
          parts.filter(({ find }) => find(list.getState()))[random(list.getState().length * 2)]?.row
        const edits = [
          () => {
            const row = pickRow()
            if (row) focusAt(row, 'title').setState(`edit ${random(1000)}`)
          },
          () => pickRow()?.setState((todo: Todo) => ({ ...todo, id: freeId() ?? todo.id })),
          () => list.setState((todos) => [...todos.slice(1), ...todos.slice(0, 1)]),
          () =>
            list.setState((todos) =>
              todos.length > 1 ? todos.filter((_, index) => index !== 1) : todos,
            ),
          () =>
            list.setState((todos) =>
              freeId() ? [{ id: freeId()!, title: 'added' }, ...todos] : todos,
            ),
          () => mounted.setState([...parts.keys()].filter(() => random(3) > 0)),
        ]
        const edit = (): void => edits[random(edits.length)]!()
        for (let step = 0; step < 60; step++) {
          await page.act(() =>
            step % 3 > 0 ? edit() : store.batch(() => [edit(), edit(), edit()]),
          )
          root.expectTexts(
            ...mounted
              .getState()
              .map((index) => show(parts[index]!.find(store.getState().todos)?.title)),
          )
        }
        await root.unmount()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '18.5',
      rule: 'A view of a combined store follows each source, is never half updated, and releases them all.',
      cause: 'The adapter needs a store to be writable, or reads its state only once per notice.',
      tier: 'keelstate',
      async onPage(page) {
        const { count, price, total } = newTotal()
        const view = probe(combine([count, total], (items, sum) => `${items} for ${sum}`))
        const root = await page.mount(view)
        await page.act(() => count.setState(2))
        await page.act(() => price.setState({ amount: 5 }))
        expectEqual(
          'the values rendered',
          [...new Set(view.values)],
          ['0 for 0', '2 for 6', '2 for 10'],
        )
        await root.unmount()
        expectEqual('the listeners left', [count.listeners, price.listeners], [0, 0])
      },
    },
    {
      id: '18.6',
      rule: 'A combined store that throws fails its views, not the write, and harms none that is removed.',
      cause: 'The adapter calls getState outside the guard that it has around the selector.',
      symptom: /this compute fails/,
      tier: 'keelstate',
      needs: ['children', 'selectors'],
      async onPage(page) {
        const user = newStore<{ name: string } | null>({ name: 'Ada' })
        const greeting = combine([user], (current) => {
          if (!current) throw new Error('this compute fails')
          return { text: `Hello ${current.name}` }
        })
        const views = holder([
          probe(greeting, { text: ({ text }) => text }),
          probe(focus(greeting, 'text')),
        ])
        const root = await page.mount(
          probe(user, { text: () => '', children: (current) => (current ? [views] : []) }),
        )
        await page.act(() => user.setState(null))
        root.expectTexts()
        await page.act(() => user.setState({ name: 'Grace' }))
        root.expectTexts('Hello Grace', 'Hello Grace')
        await root.unmount()
        await page.mount(probe(focus(greeting, 'text'), { selector: String }))
        const reported = await page.problems.during(() => page.act(() => user.setState(null)))
        expectMatch('the error reported', reported, /this compute fails/)
      },
    },
    {
      id: '18.7',
      rule: "A combined store is rendered and hydrated from its sources' server states.",
      cause: 'The adapter renders getInitialState() or getState(), and not getServerState(store).',
      symptom: /hydrat|mismatch/i,
      tier: 'keelstate',
      needs: ['renderToString', 'hydrate'],
      async onServer(server) {
        const { count, total } = newTotal()
        hydrate(count, 2)
        return { html: await server.render(probe(total)) }
      },
      async onPage(page, { html }) {
        const { count, total } = newTotal()
        hydrate(count, 2)
        count.setState(4)
        const view = probe(total)
        await hydrateInPlace(page, view, html)
        expectEqual('the values rendered', [...new Set(view.values)], [6, 12])
      },
    },
    {
      id: '18.8',
      rule: 'A getter with an argument is evaluated, and its views updated, only for the row that changed.',
      cause: 'Each view is given its own copy of the state, which misses the cache.',
      tier: 'keelstate',
      needs: ['selectors', 'children'],
      async onPage(page) {
        const evaluated: number[] = []
        const store = newStoreDef<{
          prices: number[]
          getLine: (index: number) => { total: number }
        }>({
          derivations: {
            getLine: deriveEach([(state, index: number) => state.prices[index]!], (price) => {
              evaluated.push(price)
              return { total: price * 2 }
            }),
          },
        })({ prices: [1, 2] })
        const views = [0, 1, 1].map((index) =>
          probe(store, {
            selector: (state) => state.getLine(index),
            text: ({ total }) => String(total),
          }),
        )
        const root = await page.mount(holder(views))
        await page.act(() => setPartial(store, { prices: [1, 5] }))
        root.expectTexts('2', '10', '10')
        expectEqual('the evaluations', evaluated, [1, 2, 5])
        page.expectSpared("the renders of the other row's view", views[0]!.values.length, 1)
      },
    },
    {
      id: '18.9',
      rule: "A name given to a view's writer reaches the middleware, and so does a focus's path.",
      cause: 'The writer passes on only its first argument.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const store = newTodos()
        const seen: WriteMeta[] = []
        store.pushMiddleware((update, next, meta) => (seen.push(meta), next(update)))
        const title = probe(focus(store, 'todos', byId(1), 'title'))
        const views = [probe(store), probe(store, { handle: page.create(store) }), title]
        for (const view of views) {
          await page.mount(view)
          const write = view.writers.at(-1) as (update: unknown, options: object) => void
          await page.act(() => write((state: unknown) => state, { name: 'rename' }))
        }
        expectEqual(
          'the writes',
          seen.map(({ origin, name }) => `${origin} ${name}`),
          views.map(() => 'set rename'),
        )
        expectEqual("the focus's path", seen.at(-1)!.path?.map(String), ['todos', 'id=1', 'title'])
      },
    },
    {
      id: '18.10',
      rule: 'An id of the wrong type gets a warning, and rows that were moved in place are still found.',
      cause: 'The adapter looks the row up itself.',
      tier: 'keelstate',
      async onPage(page) {
        for (const [id, given] of [
          [1, '1'],
          ['1', 1],
          [1, { id: 1 }],
        ]) {
          const row = () => focusAt(newStore([{ id }]), byId(given as string))
          await page.problems.expectWarning(/byId found no row/, () => page.mount(probe(row())))
        }
        const store = newTodos()
        const titles = (): unknown[] =>
          [1, 3, 4].map((id) => focus(store, 'todos', byId(id), 'title').getState())
        await page.mount(probe(focus(store, 'todos', byId(1))))
        titles()
        store.getState().todos.reverse()
        expectEqual('the titles after a sort in place', titles(), ['todo 1', 'todo 3', undefined])
        store.getState().todos.push({ id: 4, title: 'pushed' })
        expectEqual('the titles after a push', titles(), ['todo 1', 'todo 3', 'pushed'])
      },
    },
    {
      id: '18.11',
      rule: "An id may be a tuple's item or under a symbol, and a row that is given another id is found by that.",
      cause: 'The adapter looks the row up itself.',
      tier: 'keelstate',
      async onPage(page) {
        for (const field of [0, Symbol('id')]) {
          const store = newStore(['other', 'old'].map((id) => ({ [field]: id, title: 'a' })))
          const rows = ['old', 'new'].map((id) => focusAt(store, byId(id, field)))
          const root = await page.mount(probe(focusAt(rows[1]!, 'title')))
          await page.act(() => rows[0]!.setState({ [field]: 'new', title: 'b' }))
          root.expectTexts('b')
          expectEqual('the row under its old id', rows[0]!.getState(), undefined)
        }
      },
    },
    {
      id: '18.12',
      rule: 'An entry that is null can be written whole by its id, and a write below it is dropped.',
      cause: "The view's writer copies along the path itself.",
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        const store = newStore({ a: null })
        const entry = focusAt(store, byId('a'))
        const [whole, title] = [probe(entry), probe(focusAt(entry, 'title'))]
        const root = await page.mount(holder([whole, title]))
        await page.act(() => title.write('ghost'))
        root.expectTexts('null', 'undefined')
        await page.act(() => whole.write({ title: 'loaded' }))
        root.expectTexts('{"title":"loaded"}', 'loaded')
      },
    },
    {
      id: '18.13',
      rule: 'An earlier list that comes back has the rows that it holds, and none of a later list.',
      cause: 'What is known of the latest list is applied to the earlier one.',
      tier: 'keelstate',
      async onPage(page) {
        const rowsOf = (...ids: number[]): Todo[] => ids.map((id) => ({ id, title: `todo ${id}` }))
        const earlier = rowsOf(1)
        const store = foreignStore(earlier)
        const root = await page.mount(probe(focusAt(store, byId(4), 'title')))
        await page.act(() => store.setState(rowsOf(1, 2, 3, 4)))
        await page.act(() => store.setState(earlier))
        root.expectTexts('undefined')
        earlier.push(...rowsOf(4))
        expectEqual('a row pushed in place', focusAt(store, byId(4), 'title').getState(), 'todo 4')
      },
    },
  ],
}
