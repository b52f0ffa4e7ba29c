import { focus, readonlyView } from 'keelstate'
import { NotApplicable } from '../applicability.ts'
import type { TestStore } from '../driver.ts'
import { expectEqual, expectSame, show } from '../harness/expect.ts'
import { inputIn, typeInto } from '../harness/input.ts'
import type { Page } from '../harness/page.ts'
import { probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

async function type(page: Page, input: HTMLInputElement, keys: string): Promise<void> {
  for (const key of keys) await page.act(() => typeInto(input, key))
}

const CHANGES = [
  { first: () => ['a'], change: (items: string[]) => items.push('b') },
  { first: () => ({ a: 1 }), change: (fields: { a?: number }) => delete fields.a },
  { first: () => Object.create(null), change: (fields: { a: number }) => (fields.a = 1) },
  { first: () => new Set([1]), change: (set: Set<number>) => set.add(2) },
  { first: () => new Map([[1, 1]]), change: (map: Map<number, number>) => map.set(2, 2) },
  { first: () => new Date(1), change: (date: Date) => date.setTime(2) },
] as { first: () => object; change: (state: object) => unknown }[]

export const forms: Group = {
  name: 'forms',
  scenarios: [
    {
      id: '16.1',
      rule: 'An input that is bound both ways writes each key, and shows a write from elsewhere.',
      cause: 'The setter behind the two-way binding is missing, or writes only its own copy.',
      tier: 'advanced',
      needs: ['input'],
      async onPage(page) {
        const store = newStore('')
        const root = await page.mount(probe(store, { input: {}, isFixed: true }))
        const input = inputIn(root.container)
        await type(page, input, 'a b')
        expectEqual("the store's state", store.getState(), 'a b')
        root.expectTexts('a b')
        await page.act(() => store.setState('reset'))
        expectEqual("the input's text", input.value, 'reset')
      },
    },
    {
      id: '16.2',
      rule: 'Typing in the middle of an input on a focus keeps the caret, and the earlier state.',
      cause: 'The view is updated a task late, so the framework first puts the old text back.',
      tier: 'advanced',
      needs: ['input'],
      async onPage(page) {
        const store = newStore({ user: { name: 'Aa' } })
        const root = await page.mount(probe(focus(store, 'user', 'name'), { input: {} }))
        const input = inputIn(root.container)
        input.focus()
        input.setSelectionRange(1, 1)
        await type(page, input, 'nn')
        expectEqual("the store's state", store.getState(), { user: { name: 'Anna' } })
        expectEqual('the first state', store.getInitialState(), { user: { name: 'Aa' } })
        expectEqual(
          'the caret and the focus',
          [input.selectionStart, (input.getRootNode() as Document).activeElement === input],
          [3, true],
        )
      },
    },
    {
      id: '16.3',
      rule: 'An input that is bound to a field writes a new state, even if the old one is frozen.',
      cause: 'The framework changes the state in place, and sets the same object.',
      tier: 'keelstate',
      needs: ['input', 'fieldInput'],
      async onPage(page) {
        const cases = [
          { field: 'name', first: () => ({ name: '', age: 36 }), last: { name: 'ab', age: 36 } },
          { field: 'name', first: () => ({}), last: { name: 'ab' } },
          { field: '1', first: () => ['other'], last: ['other', 'ab'] },
          { field: '0', first: () => ['', 'other'], last: ['ab', 'other'] },
        ]
        for (const { field, first, last } of cases) {
          for (const prepare of [(state: object) => state, Object.freeze]) {
            const store = newStore<object>(prepare(first()))
            let heard = 0
            store.subscribe(() => heard++)
            const root = await page.mount(probe(store, { input: { field }, isFixed: true }))
            await type(page, inputIn(root.container), 'ab')
            expectEqual("the store's state", store.getState(), last)
            expectEqual('the first state', store.getInitialState(), first())
            expectEqual('the number of changes', heard, 2)
          }
        }
      },
    },
    {
      id: '16.4',
      rule: 'An assignment is a write of that very value, through the middleware, even of a function.',
      cause: 'The value is passed to setState as it is, or is kept in the binding.',
      tier: 'keelstate',
      needs: ['signals', 'assignment'],
      async onPage(page) {
        const store = newStore<unknown>(0)
        const origins: string[] = []
        store.pushMiddleware((update, next, { origin }) => (origins.push(origin), next(update)))
        const [binding] = page.own(() => page.bind(store))
        for (const value of [() => 'not an updater', { id: 1 }, [1], null]) {
          await page.act(() => binding.assign?.(value))
          expectSame("the store's state", store.getState(), value)
          expectSame('the value read', binding.read(), value)
        }
        expectEqual('the writes', origins, ['set', 'set', 'set', 'set'])
      },
    },
    {
      id: '16.6',
      rule: 'A selection and a read-only store cannot be assigned to, and the error names the fix.',
      cause: 'The selection is written as if it were the whole state, or the write is dropped.',
      tier: 'keelstate',
      needs: ['signals', 'selectors', 'assignment'],
      async onPage(page) {
        const store = newStore({ count: 0 })
        const [[selected, viewed]] = page.own(
          () => [page.bind(store, ({ count }) => count), page.bind(readonlyView(store))] as const,
        )
        for (const [binding, error] of [
          [selected, /focus\(/],
          [viewed, /read-only/],
        ] as const) {
          // A binding that has no setter at all refuses too.
          const { assign, update } = binding
          if (assign) await page.problems.expectRefusal(error, () => assign(1))
          if (update) await page.problems.expectRefusal(error, () => update(() => 1))
        }
        expectEqual('whether the read-only store has a setter', !!viewed.assign, !!selected.assign)
        expectEqual("the store's state", store.getState(), { count: 0 })
      },
    },
    {
      id: '16.7',
      rule: "The framework's own update writes, and a change in place through it is shown or warned of.",
      cause:
        'The updater returns the state that it changed, and the store takes that for no change.',
      tier: 'keelstate',
      needs: ['signals', 'assignment'],
      async onPage(page) {
        for (const { first, change } of CHANGES) {
          const store = newStore(first())
          const root = await page.mount(probe(store))
          const [{ update }] = page.own(() => page.bind(store))
          if (!update) throw new NotApplicable('The framework has no update of its own.')
          const before = store.getState()
          await page.act(() => update((state: object) => state))
          expectSame('the state after an update that changed nothing', store.getState(), before)
          const changeInPlace = (state: object): object => (change(state), state)
          await page.act(() => update(() => changeInPlace(first())))
          root.expectTexts(show(changeInPlace(first())))
          await page.act(() => store.setState(before))
          const write = (): Promise<void> => page.act(() => update(changeInPlace))
          // Where inputs change a state in place, as in Svelte, updaters are meant to as well.
          if (!page.has('fieldInput')) return page.problems.expectWarning(/in place/, write)
          await write()
          root.expectTexts(show(changeInPlace(first())))
          expectEqual('the earlier state', before, first())
          expectSame(
            'the prototype',
            Object.getPrototypeOf(store.getState()),
            Object.getPrototypeOf(before),
          )
        }
      },
    },
    {
      id: '16.8',
      rule: 'Assigning the state to itself after a change deep inside it gets a warning.',
      cause: 'The write is dropped in silence, or passed on although the earlier state is spoilt.',
      tier: 'keelstate',
      needs: ['signals', 'assignment'],
      async onPage(page) {
        const store = newStore({ user: { name: 'Ada' } })
        const [binding] = page.own(() => page.bind(store))
        const state = binding.read() as { user: { name: string } }
        state.user.name = 'Grace'
        await page.problems.expectWarning(/in place/, () => page.act(() => binding.assign?.(state)))
      },
    },
    {
      id: '16.9',
      rule: 'Assigning an earlier state brings that very state back, and a class instance is updated as it is.',
      cause: 'Whatever is assigned or updated is copied, in case it was changed in place.',
      tier: 'keelstate',
      needs: ['signals', 'assignment'],
      async onPage(page) {
        const store = newStore<unknown>({ count: 0 })
        const [{ assign, update }] = page.own(() => page.bind(store))
        await page.act(() => assign?.(store.getState()))
        const root = await page.mount(probe(store))
        const earlier = store.getState()
        await page.act(() => assign?.({ count: 1 }))
        await page.act(() => assign?.(earlier))
        expectSame("the store's state", store.getState(), earlier)
        for (const value of [new URL('https://example.com/'), 7]) {
          await page.act(() => [
            assign?.(value),
            assign?.(value),
            update?.((state: unknown) => state),
          ])
          expectSame("the store's state", store.getState(), value)
        }
        root.expectTexts('7')
        await page.act(() => assign?.(Object.freeze({ count: 2 })))
        page.own(() => page.signals.watch([page.bind(store)], () => {}))
        await page.act(() => assign?.(store.getState()))
        root.expectTexts('{"count":2}')
      },
    },
    {
      id: '16.10',
      rule: 'A change in place is taken back, although a new reader came before it was assigned.',
      cause: 'The record of what the state held is made again for each reader.',
      tier: 'keelstate',
      needs: ['signals', 'assignment', 'fieldInput', 'ways'],
      async onPage(page) {
        const store = newStore({ name: 'Ada' })
        // As an input that is bound to a field does, this assigns in the adapter's other way.
        const [binding] = page.own(() =>
          page.signals.bind({ store: store as TestStore, way: page.ways[0] }),
        )
        const watch = () => page.own(() => page.signals.watch([binding], () => {}))
        watch()
        const state = binding.read() as { name: string }
        state.name = 'Grace'
        watch()
        await page.act(() => binding.assign!(state))
        expectEqual(
          'the first and the current state',
          [store.getInitialState(), store.getState()],
          [{ name: 'Ada' }, { name: 'Grace' }],
        )
      },
    },
    {
      id: '16.11',
      rule: "The framework's own read-only form of a binding is current, and the same each time.",
      cause: 'Each call makes a new one, so whatever is given it in a template sees a change.',
      tier: 'keelstate',
      needs: ['signals', 'assignment'],
      async onPage(page) {
        const store = newStore('before')
        const [{ asReadonly }] = page.own(() => page.bind(store))
        if (!asReadonly) throw new NotApplicable('A binding has no read-only form of its own.')
        const read = asReadonly()
        await page.act(() => store.setState('after'))
        expectEqual('the value read', read(), 'after')
        expectSame('the read-only form, asked for again', asReadonly(), read)
      },
    },
    {
      id: '16.12',
      rule: 'An update that puts an equal copy in a field is a write, and the state holds that copy.',
      cause: 'The changed state is compared deeply with the old one, and dropped.',
      tier: 'keelstate',
      needs: ['signals', 'assignment', 'fieldInput'],
      async onPage(page) {
        const [store, copy] = [newStore({ tags: ['a'] }), ['a']]
        const [{ update }] = page.own(() => page.bind(store))
        if (!update) throw new NotApplicable('The framework has no update of its own.')
        await page.act(() => update((state: object) => Object.assign(state, { tags: copy })))
        expectSame('the field', store.getState().tags, copy)
      },
    },
    {
      id: '16.13',
      since: 3,
      rule: 'A change in place to what a watcher was given is taken back when that is assigned.',
      cause: 'Only the state that an input is given is kept a record of.',
      tier: 'keelstate',
      needs: ['signals', 'assignment', 'fieldInput', 'ways'],
      async onPage(page) {
        const store = newStore({ name: 'Ada' })
        let given!: object
        const [binding] = page.own(() => {
          const bound = page.signals.bind({ store: store as TestStore, way: page.ways[0] })
          page.signals.watch([bound], ([state]) => (given = state as object))
          return bound
        })
        await page.act()
        await page.act(() => binding.assign!(Object.assign(given, { name: 'Grace' })))
        expectEqual(
          'the first and the current state',
          [store.getInitialState(), store.getState()],
          [{ name: 'Ada' }, { name: 'Grace' }],
        )
      },
    },
  ],
}
