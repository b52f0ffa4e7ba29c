import {
  combine,
  focus,
  readonlyView,
  setPartial,
  type ReadableStore,
  type Selector,
} from 'keelstate'
import { NotApplicable } from '../applicability.ts'
import { IS_DEVELOPMENT } from '../harness/build.ts'
import { expectEqual, expectMatch } from '../harness/expect.ts'
import type { Page } from '../harness/page.ts'
import { holder, probe, reader } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { View } from '../driver.ts'
import type { Group } from '../scenario.ts'

const NOT_A_STORE = { count: 0 } as unknown as ReadableStore<number>

async function expectMountToFail(page: Page, view: View, error: RegExp): Promise<void> {
  expectMatch('the error', await page.problems.during(() => page.mount(view)), error)
}

export const misuse: Group = {
  name: 'misuse',
  scenarios: [
    {
      id: '21.1',
      rule: 'Binding what is not a store, or with what is not a selector, is an error that says so.',
      cause: 'The argument is not checked, and something inside the adapter fails later.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        await expectMountToFail(page, probe(NOT_A_STORE), /not a store/)
        await expectMountToFail(page, probe(NOT_A_STORE, { isFixed: true }), /not a store/)
        const selector = 'count' as unknown as Selector<number, number>
        await expectMountToFail(
          page,
          probe(newStore(0), { selector, isFixed: true }),
          /not a function \(selector\)/,
        )
      },
    },
    {
      id: '21.2',
      rule: 'Providing what is not a store, or a factory that makes none, is an error that says so.',
      cause: 'The provider passes on whatever it is given.',
      tier: 'keelstate',
      needs: ['createStoreContext', 'children'],
      async onPage(page) {
        const context = page.createStoreContext()
        for (const store of [NOT_A_STORE, () => NOT_A_STORE]) {
          await expectMountToFail(
            page,
            holder([reader(context)], { context, store }),
            /not a store/,
          )
        }
      },
    },
    {
      id: '21.3',
      rule: "A read-only store is shown through create, and its writer's error says that it is read-only.",
      cause: 'The writer calls a method that is not there.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const store = newStore('before')
        const view = probe(store, { handle: page.create(readonlyView(store)) })
        const root = await page.mount(view)
        await page.problems.expectRefusal(/read-only store \(setState\)/, () =>
          view.write('refused'),
        )
        await page.act(() => store.setState('after'))
        root.expectTexts('after')
      },
    },
    {
      id: '21.4',
      rule: 'A binding has dispatch if its store has one, and only then.',
      cause: 'Every binding gets a dispatch, which fails only when it is called.',
      tier: 'keelstate',
      needs: ['signals', 'create'],
      async onPage(page) {
        const plain = newStore(0)
        const reducing = Object.assign(newStore(0), {
          dispatch: (step: number) => reducing.setState(step),
        })
        const [bindings] = page.own(() => [
          page.bind(plain),
          page.bind(plain, undefined, { handle: page.create(plain) }),
          page.bind(reducing),
        ])
        expectEqual(
          'which bindings have it',
          bindings.map(({ dispatch }) => !!dispatch),
          [false, false, true],
        )
        await page.act(() => bindings[2]!.dispatch!(7))
        expectEqual('the state after a dispatch', reducing.getState(), 7)
      },
    },
    {
      id: '21.5',
      rule: "A store that is also a function, as zustand's are, is bound and provided, and never called.",
      cause: 'Any function is taken for a getter, a factory or a reducer.',
      symptom: /the store was called/,
      tier: 'keelstate',
      needs: ['create', 'createStoreContext', 'children'],
      async onPage(page) {
        const inner = newStore('before')
        const call = (): never => {
          throw new Error('the store was called')
        }
        const store = Object.assign(call, {
          getState: inner.getState,
          setState: inner.setState,
          subscribe: inner.subscribe,
        })
        const context = page.createStoreContext()
        const views = [
          probe(store, { isFixed: true }),
          probe(store, { handle: page.create(store) }),
          reader(context),
        ]
        const root = await page.mount(holder(views, { context, store }))
        await page.act(() => inner.setState('after'))
        root.expectTexts('after', 'after', 'after')
        expectEqual('the listeners of the three views', inner.listeners, 1)
        for (const [index, view] of views.entries()) await page.act(() => view.write(index))
        root.expectTexts('2', '2', '2')
      },
    },
    {
      id: '21.6',
      since: 3,
      rule: 'A store whose subscribe returns an object with unsubscribe, as in RxJS, is followed and released.',
      cause: 'What subscribe returns is called as a function.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const inner = newStore({ count: 0 })
        const subject = {
          getState: inner.getState,
          subscribe(listener: () => void) {
            const subscription = {
              end: inner.subscribe(listener),
              unsubscribe() {
                this.end()
              },
            }
            listener()
            return subscription
          },
        } as unknown as ReadableStore<{ count: number }>
        for (const store of [
          subject,
          readonlyView(subject),
          combine([subject], (all) => all),
          focus(subject),
        ]) {
          inner.setState({ count: 0 })
          const root = await page.mount(probe(store, { selector: ({ count }) => count }))
          await page.act(() => inner.setState({ count: 1 }))
          root.expectTexts('1')
          await root.unmount()
          expectEqual('the listeners left', inner.listeners, 0)
        }
      },
    },
    {
      id: '21.7',
      since: 3,
      rule: 'If the framework stops a loop of renders that an incomparable selection feeds, the cause is named.',
      cause: "The framework's error says only that there were too many updates.",
      tier: 'keelstate',
      needs: ['selectors', 'rerenders', 'children'],
      async onPage(page) {
        if (!IS_DEVELOPMENT) throw new NotApplicable('Only development builds explain.')
        const store = newStore({ query: 'page=1', visits: 0 })
        // A new child stands for an effect that depends on the selection.
        const visit = (): void => {
          if (store.getState().visits < 70)
            setPartial(store, { visits: store.getState().visits + 1 })
        }
        const children = (): View[] => [
          probe(newStore(''), { key: String(store.getState().visits), onMounted: visit }),
        ]
        const selector = ({ query }: { query: string }) => new URLSearchParams(query)
        const reported = await page.problems.during(() =>
          page.mount(probe(store, { selector, text: String, children })),
        )
        if (!reported) throw new NotApplicable('The framework lets a loop of renders run.')
        expectMatch('what was reported', reported, /a selector builds a new URLSearchParams/)
      },
    },
    {
      id: '21.8',
      since: 3,
      rule: 'create takes any first state, even undefined, with a reducer or with none.',
      cause: 'An argument that is undefined or falsy is taken for one that was left out.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const reducer = (_: unknown, action: unknown): unknown => action
        for (const first of [undefined, null, 0, false]) {
          for (const handle of [page.create(first), page.create(reducer, first)]) {
            const view = probe(newStore<unknown>('unused'), { handle })
            const root = await page.mount(view)
            root.expectTexts(String(first))
            await page.act(() => view.write('written'))
            root.expectTexts('written')
          }
        }
      },
    },
    {
      id: '21.9',
      since: 3,
      rule: "A store may be a class's instance, whose writers are inherited and need their this.",
      cause: "A writer is called detached, or only the store's own properties are looked at.",
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        class Counter {
          #inner = newStore(0)
          getState(): number {
            return this.#inner.getState()
          }
          subscribe(listener: () => void): () => void {
            return this.#inner.subscribe(listener)
          }
          setState(count: number): void {
            this.#inner.setState(count)
          }
          dispatch(step: number): void {
            this.#inner.setState((count) => count + step)
          }
        }
        const store = new Counter()
        const view = probe(store, { handle: page.create(store) })
        const root = await page.mount(view)
        await page.act(() => [view.write(1), view.write(1)])
        root.expectTexts('2')
        if (!page.has('signals')) return
        const [{ setState, dispatch }] = page.own(() => page.bind(store))
        await page.act(() => [setState(10), dispatch?.(1)])
        root.expectTexts('11')
      },
    },
  ],
}
