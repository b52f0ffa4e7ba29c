import { deserialize, hydrate, serialize } from 'keelstate'
import type { View } from '../driver.ts'
import { expectEqual } from '../harness/expect.ts'
import { paragraphsIn, type Page, type Root } from '../harness/page.ts'
import { holder, probe, reader, type Probe } from '../harness/probe.ts'
import type { Server } from '../harness/server.ts'
import { newStore } from '../harness/stores.ts'
import type { Group, Handoff } from '../scenario.ts'

export async function renderPlain(server: Server): Promise<Handoff> {
  return { html: await server.render(probe(newStore('from the server'))) }
}

/** Hydrates, and expects the server's paragraphs to be the first ones on the page afterwards. */
export async function hydrateInPlace(page: Page, view: View, html: string): Promise<Root> {
  const container = page.addContainer(html)
  const sent = paragraphsIn(container)
  const root = await page.hydrate(view, container)
  const shown = paragraphsIn(container)
  const reused = sent.filter((paragraph, index) => paragraph === shown[index])
  expectEqual("how many of the server's <p> nodes were reused", reused.length, sent.length)
  return root
}

function newList(): { store: ReturnType<typeof newStore<string[]>>; list: Probe<number> } {
  const store = newStore(['a', 'b'])
  const row = (_: unknown, index: number): View =>
    probe(store, { key: `${index}`, selector: (labels) => labels[index] })
  const list = probe(store, {
    selector: (labels) => labels.length,
    children: (length) => Array.from({ length }, row),
  })
  return { store, list }
}

const AWKWARD = {
  text: '</script><script>document.title = "ran"</script><!--<script>',
  tags: new Set(['new']),
  prices: new Map([['tea', 3]]),
  since: new Date(86_400_000),
}

const describeAwkward = ({ text, tags, prices, since }: typeof AWKWARD): string =>
  [text, tags.has('new'), prices.get('tea'), since.toISOString()].join(' ')

const newAwkwardStore = () =>
  newStore<typeof AWKWARD>({ text: '', tags: new Set(), prices: new Map(), since: new Date(0) })

export const hydration: Group = {
  name: 'hydration',
  scenarios: [
    {
      id: '13.1',
      rule: "Hydration reuses the server's nodes, and the view then follows the store.",
      cause: 'The view stays on the server state, or the first client render differs from it.',
      tier: 'server',
      needs: ['renderToString', 'hydrate'],
      onServer: renderPlain,
      async onPage(page, { html }) {
        const store = newStore('from the server')
        const root = await hydrateInPlace(page, probe(store), html)
        await page.act(() => store.setState('live'))
        root.expectTexts('live')
        await root.unmount()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '13.2',
      rule: "When the client's store is already ahead, hydration is silent and then shows the live state.",
      cause: 'Hydration renders getState(), or nothing updates the view afterwards.',
      symptom: /hydrat|mismatch/i,
      tier: 'server',
      designChoice: "Vue's own ref and Solid's own signal hydrate with their current value.",
      needs: ['renderToString', 'hydrate'],
      onServer: renderPlain,
      async onPage(page, { html }) {
        const store = newStore('from the server')
        store.setState('loaded from storage')
        const root = await hydrateInPlace(page, probe(store), html)
        root.expectTexts('loaded from storage')
      },
    },
    {
      id: '13.3',
      rule: "A list that has grown on the client keeps the server's rows.",
      cause: 'Hydration renders getState(), so the structure differs from the HTML.',
      symptom: /hydrat|mismatch/i,
      tier: 'server',
      needs: ['renderToString', 'hydrate', 'selectors', 'children'],
      onServer: async (server) => ({ html: await server.render(newList().list) }),
      async onPage(page, { html }) {
        const { store, list } = newList()
        store.setState(['a', 'changed', 'added'])
        const root = await hydrateInPlace(page, list, html)
        root.expectTexts('3', 'a', 'changed', 'added')
      },
    },
    {
      id: '13.4',
      rule: 'The hydrating render is given the server state, and a later mount the live state.',
      cause:
        'The adapter cannot tell hydration from mounting. Frameworks repair text, but not every attribute.',
      symptom: /hydrat|mismatch/i,
      tier: 'keelstate',
      needs: ['renderToString', 'hydrate'],
      onServer: renderPlain,
      async onPage(page, { html }) {
        const store = newStore('from the server')
        store.setState('live')
        const [hydrated, mounted] = [probe(store), probe(store)]
        await hydrateInPlace(page, hydrated, html)
        expectEqual(
          'the values rendered',
          [...new Set(hydrated.values)],
          ['from the server', 'live'],
        )
        await page.mount(mounted)
        expectEqual('the first value of the later mount', mounted.values[0], 'live')
      },
    },
    {
      id: '13.5',
      rule: 'Serialized state crosses in a script element: markup stays text, and Map, Set and Date survive.',
      cause: 'Hydration renders getInitialState(), not the data given to hydrate.',
      symptom: /hydrat|mismatch/i,
      tier: 'keelstate',
      needs: ['renderToString', 'hydrate'],
      async onServer(server) {
        const store = newAwkwardStore()
        hydrate(store, AWKWARD)
        const html = await server.render(probe(store, { text: describeAwkward }))
        return { html, stateText: serialize(store) }
      },
      async onPage(page, { html, stateText }) {
        const head = page.addContainer(`<script type="application/json">${stateText}</script><hr>`)
        const elements = [...head.children].map((element) => element.localName)
        expectEqual('the elements that the state became', elements, ['script', 'hr'])
        const store = newAwkwardStore()
        hydrate(store, deserialize(head.children[0]!.textContent))
        const view = probe(store, { text: describeAwkward })
        const root = await hydrateInPlace(page, view, html)
        expectEqual('the first text rendered', view.values[0]?.text, AWKWARD.text)
        root.expectTexts(describeAwkward(AWKWARD))
      },
    },
    {
      id: '13.6',
      rule: "A provider's store hydrates with its server data, even if it has moved on since.",
      cause: 'The context reads getState() while hydrating.',
      symptom: /hydrat|mismatch/i,
      tier: 'keelstate',
      needs: ['renderToString', 'hydrate', 'createStoreContext', 'children'],
      async onServer(server) {
        const context = server.createStoreContext()
        const store = () => newStore('from the server')
        return { html: await server.render(holder([reader(context)], { context, store })) }
      },
      async onPage(page, { html }) {
        const context = page.createStoreContext()
        const store = newStore('nobody')
        hydrate(store, 'from the server')
        store.setState('live')
        const view = reader(context)
        const root = await hydrateInPlace(
          page,
          holder([view], { context, store: () => store }),
          html,
        )
        expectEqual('the first value rendered', view.values[0], 'from the server')
        root.expectTexts('live')
      },
    },
  ],
}
