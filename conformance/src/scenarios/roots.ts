import { combine, focus, type ReadableStore } from 'keelstate'
import { expectEqual, show } from '../harness/expect.ts'
import { holder, probe } from '../harness/probe.ts'
import { counted, foreignStore, newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'
import { focusAt } from './paths.ts'

/** Subscribes, and returns what the listener has read at each call and the way to end it. */
function listen(store: ReadableStore<unknown>): [unknown[], () => void] {
  const heard: unknown[] = []
  const stop = store.subscribe(() => {
    try {
      heard.push(store.getState())
    } catch {
      heard.push('an error')
    }
  })
  return [heard, stop]
}

export const roots: Group = {
  name: 'roots',
  scenarios: [
    {
      id: '23.1',
      rule: 'A focus tells when its combined store starts to fail and when it recovers, whatever its part holds.',
      cause: 'A failure is taken for a missing part, or the part is compared across it.',
      tier: 'keelstate',
      async onPage(page) {
        for (const state of [{}, { part: 'kept' }] as { part?: string }[]) {
          const isSound = newStore(true)
          const part = focus(
            combine([isSound], (sound) => {
              if (!sound) throw new Error('this compute fails')
              return state
            }),
            'part',
          )
          const [early, stopEarly] = listen(part)
          isSound.setState(false)
          isSound.setState(true)
          stopEarly()
          isSound.setState(false)
          const [late] = listen(part)
          isSound.setState(true)
          expectEqual('what the earlier listener heard', early, ['an error', state.part])
          expectEqual('what the one that joined in the failure heard', late, [state.part])
          const root = await page.mount(probe(part, { text: show }))
          root.expectTexts(show(state.part))
        }
      },
    },
    {
      id: '23.2',
      rule: 'Listeners that join a focus in mid-batch hear what follows, and the root ends with one subscription.',
      cause: 'A root that is silent about an undone change is not asked again, or never released.',
      symptom: /listeners left/,
      tier: 'keelstate',
      async onPage(page) {
        for (const isCombined of [false, true]) {
          const store = newStore({ count: 0 })
          const first = store.getState()
          const source = isCombined ? counted(combine([store], (state) => state)) : store
          const count = focus(source, 'count')
          const root = await page.mount(probe(count))
          for (const [last, expected] of [
            [first, [0]],
            [{ count: 1 }, []],
          ] as const) {
            let joined!: ReturnType<typeof listen>[]
            const before = source.subscriptions
            await page.act(() =>
              store.batch(() => {
                store.setState({ count: 1 })
                joined = [listen(count), listen(count)]
                store.setState(last)
              }),
            )
            for (const [heard, stop] of joined) {
              expectEqual('what a listener that joined heard', heard, expected)
              stop()
            }
            listen(count)[1]()
            root.expectTexts(String(last.count))
            // A Store announces every write, even one that is undone.
            expectEqual(
              'the subscriptions added',
              source.subscriptions - before,
              Number(isCombined),
            )
            expectEqual("the root's listeners", source.listeners, 1)
          }
          await root.unmount()
          expectEqual('the listeners left', [source.listeners, store.listeners], [0, 0])
        }
      },
    },
    {
      id: '23.3',
      rule: "Another library's store may call as it is subscribed to, and is unsubscribed from once.",
      cause: 'The first call is taken for a change, or an unsubscribe is called again.',
      tier: 'keelstate',
      needs: ['children'],
      async onPage(page) {
        const inner = foreignStore({ count: 0 })
        let balance = 0
        const eager = {
          ...inner,
          subscribe: (listener: () => void) => {
            balance++
            const stop = inner.subscribe(listener)
            listener()
            return () => (balance--, stop())
          },
        }
        const count = focusAt(eager, 'count')
        // This listener comes before the focus's own, and joins it before it has heard.
        const stopFirst = inner.subscribe(() => {
          const before = heard.length
          listen(count)[1]()
          expectEqual('the calls that subscribing caused', heard.length - before, 0)
        })
        const [heard, stop] = listen(count)
        const root = await page.mount(holder([probe(count), probe(eager), probe(eager)]))
        for (const next of [1, 2]) await page.act(() => inner.setState({ count: next }))
        root.expectTexts('2', '{"count":2}', '{"count":2}')
        expectEqual('what the listener heard', heard, [1, 2])
        await root.unmount()
        stop()
        stopFirst()
        expectEqual('the subscriptions made, less those ended', [balance, inner.listeners], [0, 0])
      },
    },
    {
      id: '23.5',
      rule: 'Making a focus on a combined store computes nothing, and its view computes once per change.',
      cause: 'The store is read, or computed anew, for a check that needs no value.',
      tier: 'keelstate',
      async onPage(page) {
        const store = newStore(1)
        const computed: number[] = []
        const double = focus(
          combine([store], (count) => (computed.push(count), { double: 2 * count })),
          'double',
        )
        expectEqual('what was computed before any read', computed, [])
        const root = await page.mount(probe(double))
        await page.act(() => store.setState(2))
        root.expectTexts('4')
        expectEqual('what was computed', computed, [1, 2])
      },
    },
    {
      id: '23.6',
      rule: 'A focus follows a store whose state starts as undefined, and unsubscribes from it once.',
      cause:
        'undefined is taken for the sign that nothing has changed, or an unsubscribe is called again.',
      tier: 'advanced',
      async onPage(page) {
        const store = newStore<{ name: string } | undefined>(undefined)
        const name = focusAt(store, 'name')
        let ends = 0
        const subscribe = (listener: () => void) => {
          const stop = name.subscribe(listener)
          return () => (ends++, stop())
        }
        const source = counted({ getState: name.getState, subscribe })
        const root = await page.mount(probe(source))
        await page.act(() => store.setState({ name: 'Ada' }))
        root.expectTexts('Ada')
        await root.unmount()
        expectEqual('the subscriptions ended', ends, source.subscriptions)
      },
    },
    {
      id: '23.7',
      rule: 'A view that is removed before the framework has settled leaves no listener, then or later.',
      cause:
        'The adapter subscribes in a later step, with no look at whether the view is still there.',
      symptom: /listeners left/,
      tier: 'advanced',
      async onPage(page) {
        const store = newStore(0)
        await page.mountBriefly(probe(store))
        await page.act()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
  ],
}
