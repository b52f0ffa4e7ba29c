import { byId, focus, Store, type Focus } from 'keelstate'
import type { Source } from '../driver.ts'
import { expectAtMost, expectEqual, expectSame } from '../harness/expect.ts'
import { collectGarbage, DROPPED, expectCollected, type Garbage } from '../harness/garbage.ts'
import type { Page } from '../harness/page.ts'
import { holder, probe } from '../harness/probe.ts'
import { foreignStore, newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'
import { focusAt } from './paths.ts'

function times<Result>(count: number, make: (index: number) => Result): Result[] {
  return Array.from({ length: count }, (_, index) => make(index))
}

/** Runs synchronous work on an engine that has other globals. */
function withGlobals<Result>(globals: object, work: () => Result): Result {
  const own = Object.keys(globals).map((name) => [name, Reflect.get(globalThis, name)])
  Object.assign(globalThis, globals)
  try {
    return work()
  } finally {
    Object.assign(globalThis, Object.fromEntries(own))
  }
}

/** Ways to use a focus, after which only its root's latest state is needed. */
const LAST_USES: Record<string, (part: Focus<unknown>, replace: () => void) => void> = {
  'a write that nobody heard': (part) => part.setState(1),
  'a write that a listener heard': (part) => (part.subscribe(() => {}), part.setState(1)),
  'the last listener left': (part) => (part.subscribe(() => {})(), part.setState(1)),
  'the last listener wrote and left': (part, replace) => {
    const stop = part.subscribe(() => (replace(), stop()))
    replace()
    part.setState(1)
  },
}

/** Leaves behind what a long-lived page does, and returns what the page still holds. */
function churn(garbage: Garbage): unknown[] {
  const rows = foreignStore<{ id: object }[]>([])
  const first = focusAt(rows, byId({}))
  const stop = first.subscribe(() => {})
  times(DROPPED, () => rows.setState([{ id: garbage.add('the ids of rows that are gone', {}) }]))
  times(DROPPED, () => rows.setState([{ id: {} }]))

  const store = foreignStore<{ part: object }[]>([])
  const idle = times(DROPPED, (index) => {
    store.setState(times(DROPPED, () => ({ part: {} })))
    const part = focusAt(store, index, 'part')
    const end = part.subscribe(() => {})
    part.setState(garbage.add('the parts that idle focuses once had', {}))
    end()
    return part
  })
  store.setState([])

  const roots = Object.entries(LAST_USES).flatMap(([kind, use]) =>
    times(DROPPED, () => {
      const newState = (): object => garbage.add(`the states from before ${kind}`, {})
      const root = foreignStore(newState())
      use(focusAt(root, 'part'), () => root.setState(Object.assign(newState(), { part: {} })))
      return root
    }),
  )

  const shared = focus(new Store({ count: 0 }), 'count')
  const ends = times(DROPPED, () =>
    shared.subscribe(garbage.add('the listeners that have left', () => {})),
  )
  for (const end of ends) end()
  times(DROPPED, () => focusAt(garbage.add('the stores that only focuses knew', new Store({})), 0))
  return [stop, idle, roots, ends]
}

/** Makes a binding of each kind that has a life to end, and ends it. */
async function bindAndEnd(page: Page, garbage: Garbage): Promise<unknown[]> {
  const [store, unit] = [newStore(0), page.signals.signal('kg')]
  const newSelector = (kind: string) =>
    garbage.add(`the selectors of ${kind}`, (count: number) => (count > 0 ? unit.get() : 'kg'))
  const watch = (source: typeof store, selector: (count: number) => string): void => {
    page.record(page.bind(source, selector))
    page.signals.watch([page.bind(source, selector)], () => {})
  }
  const [{ setState, end: endsByHand }] = page.own(() => (watch(store, () => ''), page.bind(store)))
  const passing = times(DROPPED, () => garbage.add('the stores of ended bindings', newStore(0)))
  const current = page.signals.signal(store)
  const [, end] = page.own(() => {
    for (const source of passing) {
      watch(source, newSelector('ended bindings'))
      watch(store, newSelector('ended bindings'))
      page.record(page.bind(() => current.get(), newSelector('bindings that were moved')))
    }
  })
  await page.act()
  await page.act(() => [store, ...passing].forEach((source) => source.setState(1)))
  for (const name of ['lb', 'kg']) {
    await page.act(() => unit.set(name))
    await page.act(() => [store, ...passing].forEach((source) => source.setState((n) => n + 1)))
  }
  await page.act(() => current.set(newStore(0)))
  await end()
  passing.length = 0

  // With no `end`, the owner may hold a binding for as long as it lives.
  if (endsByHand) {
    page.own(() =>
      times(DROPPED, () => {
        const selector = newSelector('bindings that were ended by hand')
        const binding = page.signals.bind({ store, selector } as Source)
        binding.read()
        binding.end!()
      }),
    )
  }
  await page.act(() =>
    times(DROPPED, () =>
      setState(garbage.add('the updaters that read a signal', (n: number) => (unit.get(), n))),
    ),
  )
  return [store, unit, current]
}

export const memory: Group = {
  name: 'memory',
  scenarios: [
    {
      id: '26.1',
      rule: 'Old states, and the keys, ids and listeners of rows that are gone, are collected.',
      cause: 'A view, or what its store keeps for it, holds on to what it last saw.',
      tier: 'keelstate',
      needs: ['selectors', 'children'],
      onPage: (page) =>
        expectCollected(async (garbage) => {
          const stores = times(DROPPED, () => newStore({ label: 'kept' }))
          const selector = ({ label }: { label: string }): string => label
          const root = await page.mount(holder(stores.map((store) => probe(store, { selector }))))
          for (const make of [
            () => garbage.add('the states that views were told of', { label: 'kept' }),
            () => ({ label: 'kept' }),
          ]) {
            await page.act(() => stores.forEach((store) => store.setState(make())))
          }
          garbage.keep(churn(garbage))

          // Each store is swept by itself, so each has one history.
          const [unused, idle, active] = times(3, () => focusAt(new Store({}), 'entries'))
          garbage.keep([unused, idle, active])
          const enter = (entries: typeof unused, kind: string) =>
            times(DROPPED, () => focusAt(entries!, garbage.add(`the keys of focuses ${kind}`, {})))
          const outliving = [
            ...enter(idle, 'that were held through a collection').map((entry) => entry.getState),
            ...enter(active, 'that had listeners').map((entry) => entry.subscribe(() => {})),
          ]
          // The second makes sure that the finalizers of the first have run.
          await collectGarbage()
          await collectGarbage()
          for (const release of outliving.splice(0)) release()
          enter(unused, 'that were only made')
          root.expectTexts(...stores.map(() => 'kept'))
        }),
    },
    {
      id: '26.2',
      rule: 'An ended binding is collected, although its store, its signals or its owner live on.',
      cause:
        "Something that follows the selector's signals or the store's commits is never stopped.",
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      async onPage(page) {
        const pages = [undefined, ...page.ways].map((way) => page.marking({ way }))
        try {
          await expectCollected(async (garbage) => {
            for (const each of pages) garbage.keep(await bindAndEnd(each, garbage))
          })
        } finally {
          for (const each of pages) await each.close()
        }
      },
    },
    {
      id: '26.3',
      rule: 'With no WeakRef and no FinalizationRegistry, as on older Hermes, one path still gives one store.',
      cause: 'One of the two is used with no fallback.',
      tier: 'keelstate',
      async onPage(page) {
        const store = newStore({ count: 0 })
        const [count, again] = withGlobals(
          { WeakRef: undefined, FinalizationRegistry: undefined },
          () => [focus(store, 'count'), focus(store, 'count')] as const,
        )
        expectSame('the focus, made again', again, count)
        const root = await page.mount(probe(count))
        await page.act(() => count.setState(1))
        root.expectTexts('1')
      },
    },
    {
      id: '26.4',
      rule: 'Clearing the paths that are gone costs a few steps per path, with a FinalizationRegistry or none.',
      cause: 'Each new path starts a sweep over all the others, or none ever does.',
      tier: 'keelstate',
      async onPage() {
        const [PATHS, references] = [5000, [] as Reference[]]
        class Reference {
          looks = 0
          target: object | undefined

          constructor(target: object) {
            this.target = target
            references.push(this)
          }

          deref(): object | undefined {
            this.looks++
            return this.target
          }
        }
        const looksAt = (some: Reference[]): number =>
          some.reduce((sum, { looks }) => sum + looks, 0)
        const entries = new Store({})
        withGlobals({ WeakRef: Reference }, () => times(100, (index) => focusAt(entries, index)))
        expectAtMost('the references made for 100 paths', references.length, 110)

        for (const path of [[], ['rows']])
          withGlobals({ WeakRef: Reference, FinalizationRegistry: undefined }, () => {
            references.length = 0
            const rows = focusAt(new Store({}), ...path)
            times(100, (index) => focusAt(rows, `gone ${index}`))
            const gone = references.slice(-100)
            for (const reference of gone) reference.target = undefined
            times(PATHS, (index) => focusAt(rows, index))
            expectEqual('the looks at 100 paths that are gone', looksAt(gone), 100)
            expectAtMost(`the looks at ${PATHS} paths`, looksAt(references), 2 * PATHS)
          })
      },
    },
  ],
}
