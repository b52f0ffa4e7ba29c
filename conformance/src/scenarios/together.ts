import { focus } from 'keelstate'
import { expectEqual } from '../harness/expect.ts'
import type { Page, Root } from '../harness/page.ts'
import { probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { View } from '../driver.ts'
import type { Group } from '../scenario.ts'

/** Runs `work` once, and waits until every framework is up to date. */
async function actInAll([first, ...others]: Page[], work: () => void): Promise<void> {
  if (!first) return work()
  let rest: Promise<void> | undefined
  await first.act(() => void (rest = actInAll(others, work)))
  await rest
}

async function mountInEach(pages: Page[], makeView: (index: number) => View): Promise<Root[]> {
  const roots: Root[] = []
  for (const [index, page] of pages.entries()) roots.push(await page.mount(makeView(index)))
  return roots
}

export const together: Group = {
  name: 'together',
  scenarios: [
    {
      id: '30.1',
      rule: "A view's write reaches the views of every other framework on the page, and theirs reach it.",
      cause:
        "Two adapters keep their views under one key of the store, and one replaces the other's.",
      tier: 'keelstate',
      sharesPage: true,
      async onPage(page) {
        const pages = [page, ...page.neighbours]
        const store = newStore(0)
        const views = pages.map(() => probe(store))
        const roots = await mountInEach(pages, (index) => views[index]!)
        for (const [index, view] of views.entries()) {
          await actInAll(pages, () => view.write((count: number) => count + 1))
          for (const root of roots) root.expectTexts(String(index + 1))
        }
      },
    },
    {
      id: '30.2',
      rule: 'When one framework leaves the page, the others stay subscribed, and the last leaves no listener.',
      cause: 'Adapters share a subscription, and count only their own views.',
      symptom: /listeners left/,
      tier: 'keelstate',
      sharesPage: true,
      async onPage(page) {
        const pages = [page, ...page.neighbours]
        const store = newStore({ count: 0 })
        const roots = await mountInEach(pages, () => probe(focus(store, 'count')))
        while (roots.length > 0) {
          await roots.shift()!.unmount()
          await actInAll(pages, () => store.setState({ count: roots.length }))
          for (const root of roots) root.expectTexts(String(roots.length))
        }
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '30.3',
      rule: "A write from one framework's mount effect, answered by a listener, ends the same in all.",
      cause: 'An adapter drops a notification that comes while another framework renders.',
      tier: 'keelstate',
      needs: ['selectors'],
      sharesPage: true,
      async onPage(page) {
        const store = newStore({ count: 0 })
        const selector = ({ count }: { count: number }): number => count
        const roots = await mountInEach(page.neighbours, () =>
          probe(store, { text: ({ count }) => String(count) }),
        )
        store.subscribe(() => store.setState((state) => (state.count > 10 ? { count: 10 } : state)))
        roots.push(
          await page.mount(
            probe(store, { selector, onMounted: (view) => view.write({ count: 99 }) }),
          ),
        )
        for (const root of roots) await root.awaitTexts('10')
      },
    },
    {
      id: '30.4',
      rule: "A selector follows its own framework's signals, whichever framework bound the store first.",
      cause:
        "The bindings of all frameworks share one loop, which follows only the first one's signals.",
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      sharesPage: true,
      async onPage(page) {
        const [store, size] = [newStore(false), page.signals.signal(10)]
        await mountInEach(page.neighbours, () => probe(store))
        const selector = (isCustom: boolean): number => (isCustom ? size.get() : 10)
        const root = await page.mount(probe(store, { selector, isFixed: true }))
        await actInAll([page, ...page.neighbours], () => store.setState(true))
        await page.act(() => size.set(20))
        root.expectTexts('20')
      },
    },
  ],
}
