import { hydrate } from 'keelstate'
import { NotApplicable } from '../applicability.ts'
import type { TestStore, View } from '../driver.ts'
import { expectEqual } from '../harness/expect.ts'
import { framed, holder, probe, reader, type Probe } from '../harness/probe.ts'
import { textsInHtml } from '../harness/server.ts'
import { newStore } from '../harness/stores.ts'
import { newWait, type Wait } from '../harness/waiting.ts'
import type { Group, Scenario } from '../scenario.ts'
import { nextTask } from '../timeout.ts'
import { hydrateInPlace, renderPlain } from './hydration.ts'

const SENT = 'from the server'

/** A boundary that holds a view whose code comes when `loaded` has resolved. */
function late(view: View, loaded: Promise<void>): View {
  return framed({ kind: 'suspense' }, Object.assign(view, { frame: { kind: 'lazy', loaded } }))
}

function opener(isOpen: ReturnType<typeof newStore<boolean>>, view: View): Probe<boolean> {
  return probe(isOpen, { children: (open) => (open ? [view] : []) })
}

/** The halves of a rule in which the store moves on between the hydration of two parts of a page. */
function hydratesLate(
  texts: string[],
  delay: (view: View, wait: Wait) => View,
): Pick<Scenario, 'onServer' | 'onPage'> {
  return {
    async onServer(server) {
      const [store, wait] = [newStore(SENT), newWait()]
      void nextTask().then(wait.resolve)
      const [html, ...later] = await server.stream(
        holder([probe(store), delay(probe(store), wait)]),
      )
      return { html: html!, later }
    },
    async onPage(page, { html, later }) {
      const [store, wait] = [newStore(SENT), newWait()]
      const view = probe(store)
      const root = await page.hydrateStream(
        holder([probe(store), delay(view, wait)]),
        page.receive(html),
      )
      await page.act(() => store.setState('live'))
      for (const piece of later!) page.receive(piece)
      await page.act(wait.resolve)
      await root.awaitTexts(...texts)
      expectEqual('the first value of the late view', view.values[0], SENT)
      await page.act(() => store.setState('later'))
      root.expectTexts(...texts.map(() => 'later'))
      await root.unmount()
      expectEqual('the listeners left', store.listeners, 0)
    },
  }
}

export const islands: Group = {
  name: 'islands',
  scenarios: [
    {
      id: '28.1',
      rule: 'A view that is added to a hydrated tree starts from the live state.',
      cause: 'Everything below a root that has hydrated is taken to be hydrating.',
      tier: 'keelstate',
      needs: ['renderToString', 'hydrate', 'children'],
      onServer: async (server) => ({
        html: await server.render(opener(newStore(false), probe(newStore(SENT)))),
      }),
      async onPage(page, { html }) {
        const [isOpen, store] = [newStore(false), newStore(SENT)]
        store.setState('live')
        const added = probe(store)
        const root = await hydrateInPlace(page, opener(isOpen, added), html)
        await page.act(() => isOpen.setState(true))
        root.expectTexts('true', 'live')
        expectEqual('the first value rendered', added.values[0], 'live')
      },
    },
    {
      id: '28.2',
      rule: 'An island hydrates from what its HTML shows, after data that no HTML holds has come.',
      cause: 'Hydration renders the data last given to hydrate, even with inHtml: false.',
      symptom: /hydrat|mismatch/i,
      tier: 'keelstate',
      needs: ['renderToString', 'hydrate'],
      onServer: renderPlain,
      async onPage(page, { html }) {
        const store = newStore('nobody')
        hydrate(store, SENT)
        const earlier = await page.mount(probe(store))
        await page.act(() => hydrate(store, 'from a navigation', { inHtml: false }))
        earlier.expectTexts('from a navigation')
        const view = probe(store)
        const root = await hydrateInPlace(page, view, html)
        expectEqual('the first value rendered', view.values[0], SENT)
        root.expectTexts('from a navigation')
      },
    },
    {
      id: '28.3',
      rule: 'A view that waits on the server is in the stream, with its provider, and never subscribes.',
      cause: 'The adapter knows that it is on a server only until the first wait.',
      tier: 'keelstate',
      needs: ['renderToStream', 'lazy', 'children', 'createStoreContext'],
      async onServer(server) {
        const context = server.createStoreContext()
        const request = async (user: string): Promise<void> => {
          const store = newStore(user)
          const views = [reader(context), late(reader(context), nextTask())]
          const pieces = await server.stream(holder(views, { context, store: () => store }))
          expectEqual('the text in the stream', textsInHtml(pieces.join('')), [user, user])
          expectEqual('the subscriptions made', store.subscriptions, 0)
        }
        await Promise.all(['Ada', 'Grace'].map(request))
      },
    },
    {
      id: '28.4',
      rule: 'A lazy part that arrives and hydrates late starts from its HTML, then shows the live state.',
      cause: 'The adapter knows that it is hydrating only during the first pass over the page.',
      symptom: /hydrat|mismatch/i,
      tier: 'keelstate',
      needs: ['renderToStream', 'hydrateStream', 'lazy', 'children'],
      ...hydratesLate(['live', 'live'], late),
    },
    {
      id: '28.5',
      rule: 'A view below one that binds and then waits starts from its HTML, then shows the live state.',
      cause: 'The adapter takes the end of the first pass over the page for the end of hydration.',
      symptom: /hydrat|mismatch/i,
      tier: 'keelstate',
      needs: ['renderToStream', 'hydrateStream', 'suspense', 'children'],
      ...hydratesLate(['live', 'live', 'live'], (view, awaits) =>
        framed({ kind: 'suspense' }, probe(view.store, { awaits, children: () => [view] })),
      ),
    },
    {
      id: '28.6',
      rule: 'On a server, a binding that is made outside any render reads the live state.',
      cause: 'Having no document is taken for being in a server render.',
      tier: 'keelstate',
      needs: ['renderToString', 'signals', 'renderScope'],
      async onServer(server) {
        const store = newStore('initial')
        store.setState('live')
        expectEqual('the value read', server.read(store as TestStore), 'live')
      },
    },
    {
      id: '28.7',
      rule: 'While a view hydrates, a read that is not tracked gives the server state too.',
      cause:
        "Only the template's reads know of hydration, so what a setup computes differs from the HTML.",
      tier: 'keelstate',
      needs: ['renderToString', 'hydrate', 'signals', 'currentReads'],
      onServer: renderPlain,
      async onPage(page, { html }) {
        const store = newStore(SENT)
        store.setState('live')
        const reads: unknown[] = []
        const view: Probe<string> = probe(store, {
          text: (value) => (reads.push(view.read?.()), value),
        })
        await hydrateInPlace(page, view, html)
        expectEqual('the values read', [...new Set(reads)], [SENT, 'live'])
      },
    },
    {
      id: '28.8',
      rule: 'HTML that nothing will hydrate shows the server state too.',
      cause: 'The adapter knows a server by the marks that the framework leaves for hydration.',
      tier: 'keelstate',
      needs: ['renderToString'],
      async onServer(server) {
        const store = newStore('nobody')
        hydrate(store, SENT)
        store.setState('live')
        await server.problems.allowWarning(/hydrate/, async () => {
          const html = await server.render(Object.assign(probe(store), { isStatic: true }))
          expectEqual('the text in the HTML', textsInHtml(html), [SENT])
        })
      },
    },
    {
      id: '28.9',
      rule: 'A binding that is made in the mount effect of a hydrated view follows the live state.',
      cause: 'It is taken to be hydrating, and waits for a mount that has already happened.',
      tier: 'keelstate',
      needs: ['renderToString', 'hydrate', 'signals'],
      onServer: renderPlain,
      async onPage(page, { html }) {
        const store = newStore(SENT)
        store.setState('live')
        let seen: unknown[] | undefined
        const onMounted = (): void => {
          try {
            page.own(() => page.signals.effect(() => {}))
          } catch {
            return
          }
          seen = page.own(() => page.record(page.bind(store)))[0]
        }
        await page.problems.allowWarning(/FORBIDDEN_SCOPE/, () =>
          hydrateInPlace(page, probe(store, { onMounted }), html),
        )
        if (!seen) throw new NotApplicable('The framework starts no effect from a mount effect.')
        await page.act()
        expectEqual('the value read', seen.at(-1), 'live')
        await page.act(() => store.setState('later'))
        expectEqual('the value read after a write', seen.at(-1), 'later')
      },
    },
    {
      id: '28.10',
      since: 3,
      rule: 'A row that only the live state has, and that so appears right after hydration, starts from that state.',
      cause: 'The render that follows hydration at once is taken for a part of it.',
      tier: 'keelstate',
      needs: ['renderToString', 'hydrate', 'children'],
      onServer: async (server) => ({ html: await server.render(probe(newStore(false))) }),
      async onPage(page, { html }) {
        const hasRow = newStore(false)
        hasRow.setState(true)
        const row = probe(hasRow)
        const root = await hydrateInPlace(page, opener(hasRow, row), html)
        root.expectTexts('true', 'true')
        expectEqual('the first value of the row', row.values[0], true)
      },
    },
  ],
}
