import { newStoreDef } from 'keelstate'
import { expectEqual, expectMatch } from '../harness/expect.ts'
import { probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

interface Counter {
  count: number
}

function count(state: Counter, action: string): Counter {
  if (action === 'fail') throw new Error('this reducer fails')
  return action === 'increment' ? { count: state.count + 1 } : state
}

export const reducer: Group = {
  name: 'reducer',
  scenarios: [
    {
      id: '7.1',
      rule: 'With a reducer, the writer dispatches, and each action sees the result of the last.',
      cause: 'The writer is setState, or the reducer gets the state of the last render.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const handle = page.create<Counter>(count, { count: 0 })
        const view = probe(handle.store, { handle })
        const root = await page.mount(view)
        await page.act(() => ['increment', 'increment'].forEach((action) => view.write(action)))
        root.expectTexts('{"count":2}')
      },
    },
    {
      id: '7.2',
      rule: 'An action that returns the same state updates nothing.',
      cause: "The reducer's result is copied.",
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const handle = page.create<Counter>(count, { count: 0 })
        const view = probe(handle.store, { handle })
        await page.mount(view)
        view.values.length = 0
        await page.act(() => view.write('unknown'))
        expectEqual('the values rendered', view.values, [])
      },
    },
    {
      id: '7.3',
      rule: "The store's own setState never runs the reducer.",
      cause: 'The reducer is installed as middleware.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const store = newStore({ count: 0 })
        const root = await page.mount(probe(store, { handle: page.create(count, store) }))
        await page.act(() => store.setState({ count: 7 }))
        root.expectTexts('{"count":7}')
      },
    },
    {
      id: '7.4',
      rule: 'Middleware sees a dispatch as one write, with its action.',
      cause: 'The dispatch calls setState with no meta.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const store = newStore({ count: 0 })
        const seen: unknown[] = []
        store.pushMiddleware((update, next, meta) => {
          seen.push(meta)
          next(update)
        })
        page.create(count, store).writeOnly()('increment')
        expectEqual('the writes seen', seen, [{ origin: 'dispatch', action: 'increment' }])
      },
    },
    {
      id: '7.5',
      rule: "A reducer's error reaches the caller, commits nothing, and breaks nothing.",
      cause: 'The error is swallowed, or a flag that it skipped blocks later actions.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const handle = page.create<Counter>(count, { count: 0 })
        const view = probe(handle.store, { handle })
        const root = await page.mount(view)
        const reported = await page.problems.during(() => view.write('fail'))
        expectMatch('the error', reported, /this reducer fails/)
        await page.act(() => view.write('increment'))
        root.expectTexts('{"count":1}')
      },
    },
    {
      id: '7.6',
      rule: 'Two reducers on one store each handle their own actions.',
      cause: 'create attaches its reducer to the store that it was given.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const store = newStore(1)
        const add = probe(store, { handle: page.create((a: number, b: number) => a + b, store) })
        const times = probe(store, { handle: page.create((a: number, b: number) => a * b, store) })
        const root = await page.mount(add)
        await page.mount(times)
        await page.act(() => {
          add.write(2)
          times.write(10)
        })
        root.expectTexts('30')
      },
    },
    {
      id: '7.7',
      rule: "create uses the store's own dispatch when it has one.",
      cause: 'The writer is always setState unless create was given a reducer.',
      tier: 'keelstate',
      needs: ['create'],
      async onPage(page) {
        const store = newStoreDef<Counter, number>({
          reducer: ({ action, set }) => set((state) => ({ count: state.count + action })),
        })({ count: 0 })
        const handle = page.create(store)
        const view = probe(store, { handle })
        const root = await page.mount(view)
        await page.act(() => {
          view.write(2)
          handle.writeOnly()(3)
        })
        root.expectTexts('{"count":5}')
      },
    },
  ],
}
