import { combine, focus, hydrate, type Store } from 'keelstate'
import type { View } from '../driver.ts'
import { expectEqual } from '../harness/expect.ts'
import { DROPPED, expectCollected } from '../harness/garbage.ts'
import { framed, holder, probe } from '../harness/probe.ts'
import { textsInHtml, type Server } from '../harness/server.ts'
import { newStore } from '../harness/stores.ts'
import { newWait } from '../harness/waiting.ts'
import type { Group } from '../scenario.ts'
import { nextTask } from '../timeout.ts'

function inEachWay(server: Server): Server[] {
  return [undefined, ...server.ways].map((way) => server.marking({ way }))
}

/** Runs `work` with the globals that a DOM shim would add. */
async function withShim<Result>(work: () => Promise<Result>): Promise<Result> {
  if (typeof document !== 'undefined') return work()
  Object.assign(globalThis, { window: globalThis, document: {} })
  try {
    return await work()
  } finally {
    for (const name of ['window', 'document']) Reflect.deleteProperty(globalThis, name)
  }
}

function viewsOfName(store: Store<{ name: string }>): View[] {
  return [
    probe(store, { text: ({ name }) => name }),
    probe(store, { selector: ({ name }) => name }),
    probe(focus(store, 'name'), { isFixed: true }),
    probe(combine([newStore(''), store], (_, { name }) => name)),
  ]
}

export const requests: Group = {
  name: 'requests',
  scenarios: [
    {
      id: '34.1',
      rule: 'A server on which a shim has defined window and document is still a server.',
      cause: 'The adapter asks the globals whether it is on a server, and not its framework.',
      tier: 'keelstate',
      needs: ['renderToString'],
      async onServer(outer) {
        for (const server of inEachWay(outer)) {
          // A framework may look at the globals as its renderer loads.
          await server.render(probe(newStore('')))
          const store = newStore('initial')
          store.setState('written')
          const html = await withShim(() => server.render(probe(store)))
          expectEqual('the text in the HTML', textsInHtml(html), ['initial'])
          expectEqual('the subscriptions made', store.subscriptions, 0)
        }
      },
    },
    {
      id: '34.2',
      rule: 'A view that binds and then waits on a server shows the data that came meanwhile.',
      cause: 'Nothing is subscribed on a server, so the binding keeps what it read first.',
      tier: 'keelstate',
      needs: ['renderToStream', 'suspense', 'children', 'selectors'],
      async onServer(server) {
        const [store, awaits] = [newStore({ name: 'nobody' }), newWait()]
        const views = viewsOfName(store).map((view) => Object.assign(view, { awaits }))
        const load = (): void => {
          if (!awaits.isResolved) hydrate(store, { name: 'Ada' })
          awaits.resolve()
        }
        const loader = probe(newStore(0), { text: () => (void nextTask().then(load), '') })
        const pieces = await server.stream(holder([loader, framed({ kind: 'suspense' }, ...views)]))
        expectEqual('the text in the HTML', textsInHtml(pieces.join('')), [
          'Ada',
          'Ada',
          'Ada',
          'Ada',
        ])
      },
    },
    {
      id: '34.3',
      rule: 'A server that renders until nothing changes shows what a later view wrote, after a swap too.',
      cause: 'Nothing is subscribed on a server, and nothing else tells the view of a write.',
      tier: 'keelstate',
      needs: ['renderToString', 'serverUpdates', 'children', 'selectors', 'swap'],
      async onServer(server) {
        const [store, hasSwapped] = [newStore({ name: 'nobody' }), newStore(false)]
        const [first, second] = [newStore('first'), newStore('second')]
        const swapping = probe(hasSwapped, {
          text: () => '',
          children: (isSecond) => [probe(isSecond ? second : first)],
        })
        const afterSwap = probe(hasSwapped, {
          text: (isSecond) => (isSecond && hydrate(second, 'Grace'), ''),
        })
        const last = probe(newStore(0), {
          text: () => (hydrate(store, { name: 'Ada' }), hydrate(hasSwapped, true), ''),
        })
        const html = await server.render(holder([...viewsOfName(store), swapping, afterSwap, last]))
        expectEqual('the text in the HTML', textsInHtml(html), [
          'Ada',
          'Ada',
          'Ada',
          'Ada',
          'Grace',
        ])
      },
    },
    {
      id: '34.4',
      rule: 'A store that outlives its requests holds none of their views.',
      cause: 'The binding attaches itself to the store on a server too, where no cleanup runs.',
      tier: 'keelstate',
      needs: ['renderToString', 'selectors', 'children'],
      onServer: (outer) =>
        expectCollected(async (garbage) => {
          const store = newStore(0)
          garbage.keep(store)
          for (const server of inEachWay(outer)) {
            for (let request = 0; request < DROPPED; request++) {
              const selector = garbage.add('the selectors of past requests', () => 'shown')
              await server.render(holder([probe(store, { selector, isFixed: true })]))
            }
          }
        }),
    },
  ],
}
