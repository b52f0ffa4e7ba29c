import { NotApplicable } from '../applicability.ts'
import { expectEqual, expectMatch } from '../harness/expect.ts'
import { framed, holder, probe, reader, type Probe, type ProbeOptions } from '../harness/probe.ts'
import { loggedStore, newStore } from '../harness/stores.ts'
import type { Page, Root } from '../harness/page.ts'
import type { View } from '../driver.ts'
import type { Group } from '../scenario.ts'

/** Mounts a view in a frame that keeps it alive, and returns the function that hides or shows it. */
async function keepAlive(
  page: Page,
  view: View,
): Promise<[Root, (isHidden: boolean) => Promise<void>]> {
  const hidden = newStore(false)
  const children = (isHidden: boolean): View[] => [framed({ kind: 'keepAlive', isHidden }, view)]
  const root = await page.mount(probe(hidden, { text: () => '', children }))
  return [root, (isHidden) => page.act(() => hidden.setState(isHidden))]
}

/** Puts a view in an error boundary, and returns the boundary and what makes it try again. */
function guard(view: View): [View, () => void] {
  let retry: () => void
  return [
    framed({ kind: 'errorBoundary', caught: (again) => (retry = again) }, view),
    () => retry(),
  ]
}

function failWhenNegative(count: number): number {
  if (count < 0) throw new Error('this selector fails')
  return count
}

export const frames: Group = {
  name: 'frames',
  scenarios: [
    {
      id: '20.1',
      rule: 'A view in a portal finds its provider, starts from the live state, and is released.',
      cause: "The nodes that the portal's target already holds are taken for the server's.",
      tier: 'keelstate',
      needs: ['portal', 'children', 'createStoreContext'],
      async onPage(page) {
        const context = page.createStoreContext()
        const store = newStore('initial')
        store.setState('live')
        const target = page.addContainer('<hr>')
        const view: Probe<string> = reader(context, { frame: { kind: 'portal', target } })
        const root = await page.mount(holder([view], { context, store }))
        await page.awaitTexts(target, ['live'])
        expectEqual('the first value rendered', view.values[0], 'live')
        await page.act(() => view.write('written'))
        await page.awaitTexts(target, ['written'])
        await root.unmount()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '20.2',
      rule: 'A view that is kept alive shows what was written while it was hidden, and follows again.',
      cause: 'Hiding ends the subscription for good, or the store is not read again on return.',
      tier: 'advanced',
      needs: ['keepAlive', 'children', 'props', 'selectors'],
      async onPage(page) {
        const store = newStore({ label: 'before' })
        const [root, hide] = await keepAlive(page, probe(store, { selector: ({ label }) => label }))
        await hide(true)
        await page.act(() => store.setState({ label: 'while hidden' }))
        await hide(false)
        root.expectTexts('while hidden')
        await page.act(() => store.setState({ label: 'before' }))
        root.expectTexts('before')
        await hide(true)
        await root.unmount()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '20.3',
      rule: "Hiding a provider keeps its factory's store, and removing it while hidden disposes that.",
      cause: 'The store is disposed by an effect, and hiding runs the cleanups of effects.',
      tier: 'keelstate',
      needs: ['keepAlive', 'children', 'props', 'createStoreContext'],
      async onPage(page) {
        const context = page.createStoreContext()
        const log: string[] = []
        const view = reader(context)
        const [root, hide] = await keepAlive(
          page,
          holder([view], { context, store: () => loggedStore(log) }),
        )
        await page.act(() => view.write('written'))
        for (const isHidden of [true, false]) await hide(isHidden)
        root.expectTexts('written')
        await hide(true)
        expectEqual('the life of the store while hidden', log, ['made'])
        await root.unmount()
        expectEqual('the life of the store', log, ['made', 'disposed'])
      },
    },
    {
      id: '20.4',
      rule: "An error boundary catches a selector's error, spares the other views, and can recover.",
      cause:
        'The error is thrown outside the render, or stops the loop over the views, or is cached.',
      tier: 'keelstate',
      needs: ['errorBoundary', 'children', 'selectors'],
      async onPage(page) {
        for (const isFixed of [false, true]) {
          const store = newStore(0)
          const [guarded, retry] = guard(probe(store, { selector: failWhenNegative, isFixed }))
          const root = await page.mount(
            holder([guarded, probe(store, { text: (count) => `other ${count}` })]),
          )
          await page.act(() => store.setState(3))
          const reported = await page.problems.during(async () => {
            await page.act(() => store.setState(-1))
            await page.act()
          })
          expectMatch('the error reported', reported, /this selector fails/)
          root.expectTexts('other -1')
          await page.act(() => store.setState(1))
          await page.act(retry)
          root.expectTexts('1', 'other 1')
          await page.act(() => store.setState(2))
          root.expectTexts('2', 'other 2')
          await root.unmount()
          expectEqual('the listeners left', store.listeners, 0)
        }
      },
    },
    {
      id: '20.5',
      rule: 'A view whose selector fails in its first render can be tried again, and leaves no listener.',
      cause:
        'The adapter subscribes before it selects, and cleans up only after a successful mount.',
      symptom: /listeners left/,
      tier: 'keelstate',
      needs: ['errorBoundary', 'children', 'selectors'],
      async onPage(page) {
        const store = newStore(-1)
        const [guarded, retry] = guard(probe(store, { selector: failWhenNegative }))
        let root!: Root
        const reported = await page.problems.during(async () => {
          root = await page.mount(holder([guarded]))
          await page.act()
        })
        expectMatch('the error reported', reported, /this selector fails/)
        await page.act(() => store.setState(1))
        await page.act(retry)
        root.expectTexts('1')
        await root.unmount()
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '20.7',
      rule: "An error that a boundary's own handler throws goes on, for a selector's error as for a render's.",
      cause:
        "The adapter passes a selector's error up by itself, and drops what the handler threw.",
      tier: 'keelstate',
      needs: ['errorBoundary', 'children', 'selectors'],
      async onPage(page) {
        const caught = (): never => {
          throw new Error('this handler fails')
        }
        const fail = async (options: ProbeOptions<number, number>): Promise<string> => {
          const store = newStore(0)
          const view = framed({ kind: 'errorBoundary', caught }, probe(store, options))
          await page.mount(guard(view)[0])
          return page.problems.during(async () => {
            await page.act(() => store.setState(-1))
            await page.act()
          })
        }
        if (
          !/this handler fails/.test(await fail({ text: (count) => `${failWhenNegative(count)}` }))
        ) {
          throw new NotApplicable("The framework drops an error that a boundary's handler throws.")
        }
        expectMatch(
          'the error reported',
          await fail({ selector: failWhenNegative }),
          /this handler fails/,
        )
      },
    },
  ],
}
