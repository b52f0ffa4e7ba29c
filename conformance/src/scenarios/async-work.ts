import { focus, optimistic, resource, type AsyncContext, type ResourceState } from 'keelstate'
import { expectEqual } from '../harness/expect.ts'
import type { Page } from '../harness/page.ts'
import { framed, holder, probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import { newWait } from '../harness/waiting.ts'
import type { Group } from '../scenario.ts'
import { nextTask } from '../timeout.ts'
import { hydrateInPlace } from './hydration.ts'

interface Request extends AsyncContext {
  resolve: (answer: string) => void
  reject: (error: string) => void
}

/** A server that the scenario answers for. */
function newBackend() {
  const requests: Request[] = []
  return {
    send: ({ signal }: AsyncContext) =>
      new Promise<string>((resolve, reject) => requests.push({ signal, resolve, reject })),
    /** One entry for each request that was made. */
    aborted: () => requests.map(({ signal }) => signal.aborted),
    /** The answer comes in a later microtask, which `act` need not cover, as in a real page. */
    async answer(page: Page, index: number, how: 'resolve' | 'reject', result: string) {
      await page.act(() => requests[index]?.[how](result))
      await nextTask()
      await page.act()
    },
  }
}

function newSearch() {
  const backend = newBackend()
  const query = newStore<string | null>('a')
  return { backend, query, results: resource(query, (_text, context) => backend.send(context)) }
}

function newCart() {
  const backend = newBackend()
  const cart = newStore({ items: '-', note: 'none' })
  const shown = optimistic(cart)
  const append = (state: { items: string; note: string }, item: string) => ({
    ...state,
    items: state.items + item,
  })
  const add = (item: string): void =>
    void shown.run((state) => append(state, item), backend.send, append).catch(() => {})
  return { backend, cart, shown, add }
}

function text({ status, value, error }: ResourceState<string>): string {
  return [status, value, error as string].filter(Boolean).join(' ')
}

/** A framework may render one value twice in a row. */
function changesIn(values: unknown[]): unknown[] {
  return values.filter((value, index) => value !== values[index - 1])
}

export const asyncWork: Group = {
  name: 'async',
  scenarios: [
    {
      id: '32.1',
      rule: "A view of a resource loads it once, and shows only the newest key's answer.",
      cause: 'The adapter polls the store without subscribing, or subscribes again at each change.',
      tier: 'keelstate',
      async onPage(page) {
        const { backend, query, results } = newSearch()
        const view = probe(results, { text })
        const root = await page.mount(view)
        await page.act(() => query.setState('b'))
        expectEqual('which loads were aborted', backend.aborted(), [true, false])
        await backend.answer(page, 1, 'resolve', 'B')
        await backend.answer(page, 0, 'resolve', 'A')
        root.expectTexts('ready B')
        await page.act(() => query.setState(null))
        expectEqual('what was rendered', changesIn(view.values.map(text)), [
          'loading',
          'ready B',
          'idle',
        ])
      },
    },
    {
      id: '32.2',
      rule: 'A failed load is shown as state, and a reload keeps the value on the page.',
      cause: 'The adapter throws or unwraps an error that it finds in the state.',
      tier: 'keelstate',
      async onPage(page) {
        const { backend, results } = newSearch()
        const root = await page.mount(probe(results, { text }))
        await backend.answer(page, 0, 'reject', 'offline')
        root.expectTexts('failed offline')
        await page.act(results.reload)
        await backend.answer(page, 1, 'resolve', 'A')
        await page.act(results.reload)
        root.expectTexts('loading A')
        await backend.answer(page, 2, 'resolve', 'newer')
        root.expectTexts('ready newer')
      },
    },
    {
      id: '32.3',
      rule: 'Views share one load, which is aborted when the last of them leaves.',
      cause: 'A subscription outlives its view, or is ended while another view needs it.',
      tier: 'keelstate',
      async onPage(page) {
        const { backend, query, results } = newSearch()
        const first = await page.mount(probe(results, { text }))
        const second = await page.mount(probe(focus(results, 'status')))
        await first.unmount()
        expectEqual('which loads were aborted, with one view left', backend.aborted(), [false])
        await second.unmount()
        await page.act(() => query.setState('b'))
        expectEqual('which loads were aborted, with none', backend.aborted(), [true])
        expectEqual('the listeners left on the key', query.listeners, 0)
      },
    },
    {
      id: '32.4',
      rule: 'Strict mode neither aborts a load nor starts a second.',
      cause: 'The adapter lets time pass between the trial cleanup and the next subscription.',
      tier: 'keelstate',
      needs: ['strictMode'],
      async onPage(page) {
        const { backend, results } = newSearch()
        const root = await page.mount(Object.assign(probe(results, { text }), { isStrict: true }))
        expectEqual('which loads were aborted', backend.aborted(), [false])
        await backend.answer(page, 0, 'resolve', 'A')
        root.expectTexts('ready A')
      },
    },
    {
      id: '32.5',
      rule: 'A view that suspends on ready() appears with the answer for the newest key.',
      cause: 'The view keeps the state that it read before it suspended.',
      tier: 'keelstate',
      needs: ['suspense', 'children'],
      async onPage(page) {
        const { backend, query, results } = newSearch()
        const awaits = newWait()
        void results.ready().then(awaits.resolve)
        const root = await page.mount(
          framed({ kind: 'suspense' }, probe(results, { text, awaits })),
        )
        await page.act(() => query.setState('b'))
        await backend.answer(page, 1, 'resolve', 'B')
        await root.awaitTexts('ready B')
        expectEqual('which loads were aborted', backend.aborted(), [true, false])
      },
    },
    {
      id: '32.6',
      rule: 'A resource that has loaded before hydration hydrates silently, and is not loaded again.',
      cause: 'Hydration renders getState(), and the HTML shows the resource as loading.',
      tier: 'keelstate',
      needs: ['renderToString', 'hydrate'],
      onServer: async (server) => ({
        html: await server.render(probe(newSearch().results, { text })),
      }),
      async onPage(page, { html }) {
        const { backend, results } = newSearch()
        void results.ready()
        await backend.answer(page, 0, 'resolve', 'A')
        const root = await hydrateInPlace(page, probe(results, { text }), html)
        root.expectTexts('ready A')
        expectEqual('which loads were aborted', backend.aborted(), [false])
      },
    },
    {
      id: '32.7',
      rule: 'An optimistic update shows at once, and gives way to the confirmed one with no gap or double.',
      cause: "The adapter renders the store's sources one after the other.",
      tier: 'keelstate',
      async onPage(page) {
        const { backend, cart, shown, add } = newCart()
        const view = probe(shown, { text: ({ items }) => items })
        await page.mount(view)
        await page.act(() => add('a'))
        await page.act(() => add('b'))
        await backend.answer(page, 0, 'resolve', 'A')
        await backend.answer(page, 1, 'resolve', 'B')
        const rendered = changesIn(view.values.map(({ items }) => items))
        expectEqual('what was rendered', rendered, ['-', '-a', '-ab', '-Ab', '-AB'])
        expectEqual('the real state', cart.getState().items, '-AB')
      },
    },
    {
      id: '32.8',
      rule: 'A failed update is taken back alone, and later updates and plain writes stay.',
      cause: 'The adapter keeps a copy of the state, and misses a change that is no write to it.',
      tier: 'keelstate',
      needs: ['children', 'selectors'],
      async onPage(page) {
        const { backend, cart, shown, add } = newCart()
        const note = probe(shown, { selector: (state) => state.note })
        const root = await page.mount(
          holder([probe(focus(shown, 'items')), note, probe(shown.pending)]),
        )
        await page.act(() => ['a', 'b'].forEach(add))
        await page.act(() => focus(cart, 'note').setState('gift'))
        root.expectTexts('-ab', 'gift', '2')
        const renders = note.values.length
        await backend.answer(page, 0, 'reject', 'offline')
        root.expectTexts('-b', 'gift', '1')
        await root.unmount()
        expectEqual('the listeners left', cart.listeners, 0)
        page.expectSpared('the renders of another part', note.values.length, renders)
      },
    },
  ],
}
