import { expectEqual, expectSame } from '../harness/expect.ts'
import type { Page } from '../harness/page.ts'
import { probe, type Probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'

/** Mounts on the first state, writes the others, and expects each to reach the view untouched. */
async function expectEachToArrive(page: Page, ...states: unknown[]): Promise<void> {
  const store = newStore(states[0])
  const view = probe(store, {
    text: (value) => `state ${states.findIndex((s) => Object.is(s, value))}`,
  })
  const root = await page.mount(view)
  for (const [index, state] of states.entries()) {
    await page.act(() => store.setState(() => state))
    expectSame('the value rendered', view.values.at(-1), state, states.slice(0, index))
    root.expectTexts(`state ${index}`)
  }
}

class Account {
  #balance: number

  constructor(balance: number) {
    this.#balance = balance
  }

  get balance(): number {
    return this.#balance
  }
}

export const snapshot: Group = {
  name: 'snapshot',
  scenarios: [
    {
      id: '3.1',
      rule: "The view gets the store's own object, not a proxy or a copy.",
      cause: 'The state is put in a deeply reactive container, or cloned.',
      tier: 'keelstate',
      onPage: (page) => expectEachToArrive(page, { rows: [{ id: 1 }] }, { rows: [{ id: 2 }] }),
    },
    {
      id: '3.2',
      rule: 'An earlier state is never changed.',
      cause: 'New state is reconciled into the old object, or the object is tagged or frozen.',
      tier: 'basic',
      async onPage(page) {
        const first = { count: 0, nested: { count: 0 } }
        const store = newStore(first)
        await page.mount(probe(store))
        await page.act(() => store.setState({ count: 1, nested: { count: 1 } }))
        expectEqual('the first state', first, { count: 0, nested: { count: 0 } })
        expectEqual('its keys', Reflect.ownKeys(first).map(String), ['count', 'nested'])
        expectEqual('whether it is frozen', Object.isFrozen(first), false)
      },
    },
    {
      id: '3.3',
      rule: 'Frozen state is shown and updated.',
      cause: 'The adapter writes to the state object.',
      symptom: /not extensible|read.only/,
      tier: 'basic',
      async onPage(page) {
        const frozen = (id: number): object => Object.freeze({ ids: Object.freeze([id]) })
        const store = newStore(frozen(1))
        const root = await page.mount(probe(store))
        await page.act(() => store.setState(frozen(2)))
        root.expectTexts('{"ids":[2]}')
      },
    },
    {
      id: '3.4',
      rule: 'A function can be the state, and is not called.',
      cause: 'The state is passed to a setter that takes a function for an updater.',
      tier: 'advanced',
      onPage: (page) =>
        expectEachToArrive(
          page,
          () => 'first',
          () => 'second',
        ),
    },
    {
      id: '3.5',
      rule: 'undefined, null, false, 0, the empty string and NaN all come through.',
      cause: 'A falsy value is taken to mean that there is no value.',
      tier: 'advanced',
      onPage: (page) => expectEachToArrive(page, 'start', undefined, null, false, 0, '', NaN),
    },
    {
      id: '3.6',
      rule: 'A class instance keeps its methods and private fields.',
      cause: 'The state is spread, cloned or proxied.',
      symptom: /private|not a function/,
      tier: 'advanced',
      designChoice: "Vue's own ref proxies an instance, which breaks its private fields.",
      async onPage(page) {
        const store = newStore(new Account(1))
        const root = await page.mount(probe(store, { text: (account) => `${account.balance}` }))
        await page.act(() => store.setState(new Account(2)))
        root.expectTexts('2')
      },
    },
    {
      id: '3.7',
      rule: 'A Map, a Set and a Date come through as themselves.',
      cause: 'The state is cloned, or compared by its enumerable keys.',
      tier: 'keelstate',
      onPage: (page) =>
        expectEachToArrive(
          page,
          new Map(),
          new Map([[1, 2]]),
          new Set([1]),
          new Date(1),
          new Date(2),
        ),
    },
    {
      id: '3.8',
      rule: 'A promise can be the state, and is not awaited.',
      cause: 'The state is returned from a computation that the framework resolves.',
      tier: 'advanced',
      onPage: (page) => expectEachToArrive(page, Promise.resolve(1), new Promise(() => {})),
    },
    {
      id: '3.9',
      rule: 'A parent and its child never render different states.',
      cause:
        'Each view keeps a copy of the state, and the child renders before it has the new one.',
      tier: 'advanced',
      needs: ['children', 'props'],
      async onPage(page) {
        const store = newStore(0)
        const pairs: string[] = []
        const childOf = (parentCount: number): Probe<number> =>
          probe(store, {
            text: (count) => {
              if (count !== parentCount) pairs.push(`${parentCount} and ${count}`)
              return `${parentCount} and ${count}`
            },
          })
        const parent = probe(store, { children: (count) => [childOf(count)] })
        const root = await page.mount(parent)
        for (const count of [1, 2, 3]) {
          await page.act(() => store.setState(count))
          root.expectTexts(String(count), `${count} and ${count}`)
        }
        expectEqual('the renders in which they differed', pairs, [])
      },
    },
  ],
}
