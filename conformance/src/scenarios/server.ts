import { derive, focus, hydrate, newStoreDef } from 'keelstate'
import { IS_DEVELOPMENT } from '../harness/build.ts'
import { expectEqual, expectMatch } from '../harness/expect.ts'
import { holder, probe, reader } from '../harness/probe.ts'
import { textsInHtml } from '../harness/server.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'
import { nextTask } from '../timeout.ts'

export const server: Group = {
  name: 'server',
  scenarios: [
    {
      id: '12.1',
      rule: "The server's HTML shows the state.",
      cause: 'The value is filled in by an effect, or there is no server snapshot.',
      tier: 'server',
      needs: ['renderToString'],
      async onServer(server) {
        const html = await server.render(probe(newStore('<on the server>')))
        expectEqual('the text in the HTML', textsInHtml(html), ['<on the server>'])
      },
    },
    {
      id: '12.2',
      rule: 'A server render leaves no listener.',
      cause: 'The adapter subscribes during setup, and no cleanup runs on the server.',
      symptom: /listeners left/,
      tier: 'server',
      needs: ['renderToString'],
      async onServer(server) {
        const store = newStore('state')
        await server.render(probe(store))
        // Some renderers run their cleanups a task after they have returned.
        await nextTask()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '12.3',
      rule: 'A server render does not subscribe at all.',
      cause: 'The adapter subscribes during setup, wherever it runs.',
      tier: 'keelstate',
      needs: ['renderToString', 'selectors'],
      async onServer(server) {
        const store = newStore({ name: 'Ada' })
        await server.render(probe(store, { selector: (state) => state.name }))
        expectEqual('the subscriptions made', store.subscriptions, 0)
      },
    },
    {
      id: '12.4',
      rule: 'The server renders the data last given to hydrate, with its getters and through a focus.',
      cause: 'The server always renders getInitialState().',
      tier: 'keelstate',
      needs: ['renderToString', 'selectors', 'children'],
      async onServer(server) {
        const store = newStoreDef<{ name: string; getGreeting: () => string }>({
          derivations: { getGreeting: derive([(state) => state.name], (name) => `Hello ${name}`) },
        })({ name: 'nobody' })
        hydrate(store, { name: 'Ada' })
        hydrate(store, { name: 'Grace' })
        const greeting = probe(store, { selector: (state) => state.getGreeting() })
        const html = await server.render(holder([greeting, probe(focus(store, 'name'))]))
        expectEqual('the text in the HTML', textsInHtml(html), ['Hello Grace', 'Grace'])
      },
    },
    {
      id: '12.5',
      rule: 'An ordinary write does not show in a server render, and a warning says so.',
      cause: "The server renders getState(), which can hold another request's data.",
      tier: 'keelstate',
      needs: ['renderToString'],
      async onServer(server) {
        const store = newStore('initial')
        store.setState('written')
        let html = ''
        const reported = await server.problems.during(async () => {
          html = await server.render(probe(store))
        })
        expectEqual('the text in the HTML', textsInHtml(html), ['initial'])
        // The warning is for servers. Where there is a document, this could be hydration.
        if (IS_DEVELOPMENT && typeof document === 'undefined')
          expectMatch('the warning', reported, /hydrate/)
      },
    },
    {
      id: '12.6',
      rule: 'A hundred interleaved requests, each with its own store, never see each other.',
      cause: 'A value or a store is kept at module level.',
      tier: 'server',
      needs: ['renderToString'],
      async onServer(server) {
        await interleave(async (user, pause) => {
          const view = probe(newStore(user))
          await pause()
          return server.render(view)
        })
      },
    },
    {
      id: '12.7',
      rule: 'A hundred interleaved requests through one context never see each other.',
      cause: 'The context keeps its store at module level.',
      tier: 'keelstate',
      needs: ['renderToString', 'createStoreContext', 'children'],
      async onServer(server) {
        const context = server.createStoreContext()
        await interleave(async (user, pause) => {
          const store = newStore('nobody')
          await pause()
          hydrate(store, user)
          await pause()
          return server.render(holder([reader(context)], { context, store: () => store }))
        })
      },
    },
  ],
}

/** Starts all requests at once, with pauses of differing length, and checks each one's HTML. */
async function interleave(
  request: (user: string, pause: () => Promise<void>) => Promise<string>,
): Promise<void> {
  const users = Array.from({ length: 100 }, (_, index) => `user ${index}`)
  const pages = await Promise.all(
    users.map((user, index) =>
      request(user, async () => {
        for (let turn = 0; turn < (index * 7) % 11; turn++) await Promise.resolve()
      }),
    ),
  )
  for (const [index, html] of pages.entries()) {
    expectEqual(`the text for request ${index}`, textsInHtml(html), [users[index]])
  }
}
