// Mistakes that only a driver can make, since the adapter never sees a view. Each is shown by a
// scenario of its own, which is run only to explain a rule's failure.
import type { View } from '../driver.ts'
import { textOf } from '../harness/dom.ts'
import { DriverMistake } from '../harness/expect.ts'
import type { Use } from '../harness/marks.ts'
import { paragraphsIn, type Page, type Root } from '../harness/page.ts'
import { holder, probe, type Probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Scenario } from '../scenario.ts'

export interface Mistake extends Scenario {
  /** It can explain only a failure of a scenario that did this, */
  use?: Use
  /** and whose subject or actual value matches this. */
  explains?: RegExp
}

function mistake(
  fix: string,
  relevance: Pick<Mistake, 'use' | 'explains' | 'needs'>,
  isMade: (page: Page) => Promise<boolean>,
): Omit<Mistake, 'id'> {
  return {
    ...relevance,
    rule: fix,
    tier: 'basic',
    async onPage(page) {
      // After an error, the adapter may be what kept the driver from its duty.
      if ((await isMade(page)) && page.problems.first === undefined) throw new DriverMistake(fix)
    },
  }
}

/** A view whose text does not depend on the adapter. */
const labelled = (key: string): Probe<number> => probe(newStore(0), { key, text: () => key })

const textsOf = ({ container }: Root): string => paragraphsIn(container).map(textOf).join('')

/** Calls `onRead`, with the object that was asked, whenever the driver reads the field. */
function spyOn(view: View, field: keyof View, onRead: (receiver: unknown) => void): void {
  const value = view[field]
  Object.defineProperty(view, field, {
    enumerable: true,
    get() {
      onRead(this)
      return value
    },
  })
}

const FIELDS = [
  'selector',
  'handle',
  'context',
  'provide',
  'input',
  'frame',
  'isStrict',
  'way',
] as const

export const mistakes: Mistake[] = [
  mistake('Its act(work) must call work.', {}, async (page) => {
    let isCalled = false
    await page.act(() => (isCalled = true))
    return !isCalled
  }),
  mistake(
    'Its component must call view.render(value, write), by the time that mount and act have returned.',
    {},
    async (page) => {
      const view = labelled('shown')
      await page.mount(view)
      return view.values.length === 0
    },
  ),
  mistake(
    'Its component must show the text that view.render returns in one <p>, inside the container. A shadow root must be open.',
    { explains: /on the page/ },
    async (page) => textsOf(await page.mount(labelled('shown'))) !== 'shown',
  ),
  mistake(
    "Its component must pass the adapter's writer to view.render, as the second argument.",
    { explains: /not a function/ },
    async (page) => {
      const view = labelled('shown')
      await page.mount(view)
      return view.writers.some((write) => write === undefined)
    },
  ),
  mistake(
    'It supports currentReads, so its component must pass view.render a third argument that reads the binding.',
    { explains: /not a function|undefined/, needs: ['currentReads'] },
    async (page) => {
      const view = labelled('shown')
      await page.mount(view)
      return view.read === undefined
    },
  ),
  mistake(
    'Its component must call view.mounted() once, after its first render.',
    { use: 'onMounted' },
    async (page) => {
      let calls = 0
      const store = newStore(0)
      await page.mount(probe(store, { onMounted: () => calls++ }))
      await page.act(() => store.setState(1))
      return calls !== 1
    },
  ),
  ...FIELDS.map((field) =>
    mistake(
      `This rule sets view.${field}, which the driver never reads.`,
      { use: field },
      async (page) => {
        let isRead = false
        const child = labelled('child')
        const parent = page.has('children') ? holder([child]) : labelled('parent')
        for (const view of [parent, child]) spyOn(view, field, () => (isRead = true))
        await page.mount(parent)
        return !isRead
      },
    ),
  ),
  mistake(
    'Its component must render one of itself for each of the children that view.render returns, after its own <p>.',
    { use: 'children' },
    async (page) => {
      const children = [labelled('2'), labelled('3')]
      const parent = probe(newStore(0), { text: () => '1', children: () => children })
      return textsOf(await page.mount(parent)) !== '123'
    },
  ),
  mistake(
    "Its update(view) must make the component use that view, and call that view's render.",
    { use: 'update' },
    async (page) => {
      const first = labelled('first')
      const next = probe(first.store)
      await (await page.mount(first)).update(next)
      return next.values.length === 0
    },
  ),
  mistake(
    'Its component must tell its children apart by their keys, and move them when their order changes.',
    { use: 'reorder', needs: ['props'] },
    async (page) => {
      const [store, children] = [newStore(0), [labelled('1'), labelled('2')]]
      const parentOf = (views: View[]): View =>
        probe(store, { text: () => '', children: () => views })
      const root = await page.mount(parentOf(children))
      const moved = paragraphsIn(root.container).at(-1)
      await root.update(parentOf(children.toReversed()))
      return textsOf(root) !== '21' || paragraphsIn(root.container).at(-1) === moved
    },
  ),
  mistake(
    'For a view with isFixed, it must give the adapter view.selector itself. Its wrapper hides the mark of exact, and a selector that is no function.',
    { use: 'markedSelector' },
    async (page) => {
      const store = newStore(0)
      const view = probe(store, { selector: () => 'steady', isFixed: true })
      let reads = 0
      spyOn(view, 'selector', () => reads++)
      await page.mount(view)
      reads = view.values.length = 0
      await page.act(() => store.setState(1))
      return reads > 0 && view.values.length === 0
    },
  ),
  mistake(
    'It puts the view in a deeply reactive container, so the adapter gets a proxy of the store. Use a shallow one.',
    { explains: /copy or proxy|private/ },
    async (page) => {
      let isProxy = false
      const view = labelled('shown')
      spyOn(view, 'store', (receiver) => (isProxy ||= receiver !== view))
      await page.mount(view)
      return isProxy
    },
  ),
  mistake(
    'An error that the framework catches must be thrown again or passed to console.error.',
    { explains: /^the error.*: ""$/ },
    async (page) => {
      let hasThrown = false
      const text = (): never => {
        hasThrown = true
        throw new Error('this render fails')
      }
      const reported = await page.problems.during(() => page.mount(probe(newStore(0), { text })))
      return hasThrown && reported === ''
    },
  ),
].map((each, index) => ({ ...each, id: `mistake ${index}` }))
