import { byId, type Focus } from 'keelstate'
import { expectEqual, expectSame } from '../harness/expect.ts'
import { probe } from '../harness/probe.ts'
import { newStore } from '../harness/stores.ts'
import type { Group } from '../scenario.ts'
import { focusAt } from './paths.ts'

/** How a focus learns what its store holds. */
type Meeting = (part: Focus<unknown>, pass: () => void) => void

const MEETINGS = {
  nothing: (_, pass) => pass(),
  'a read': (part, pass) => (pass(), part.getState()),
  'a notice': (part, pass) => {
    const stop = part.subscribe(() => {})
    pass()
    stop()
  },
  'its own write': (part) => part.setState('earlier'),
} satisfies Record<string, Meeting>

/** The focus is made on `first`, meets `passing`, and is written to on `last`. */
interface History {
  path: unknown[]
  first: object
  by?: keyof typeof MEETINGS
  passing?: object
  last?: object
  warning?: RegExp
}

const DRAFT = { draft: { title: 'a' } }
const LATER = { sent: 1 }
const [TITLE, ITEM] = [['draft', 'title'], [0]]
const [DRAFT_IS_BACK, ITEM_IS_BACK] = [/brought back draft,/, /brought back \[0\],/]

const HISTORIES: History[] = [
  { path: TITLE, first: DRAFT, last: {}, warning: DRAFT_IS_BACK },
  { path: TITLE, first: DRAFT, last: { draft: null }, warning: DRAFT_IS_BACK },
  { path: TITLE, first: {}, by: 'a read', passing: DRAFT, last: LATER, warning: DRAFT_IS_BACK },
  { path: TITLE, first: {}, by: 'a notice', passing: DRAFT, last: LATER, warning: DRAFT_IS_BACK },
  // After a reset, and in a section that typing has created before, nothing is amiss.
  { path: TITLE, first: {}, by: 'a read', passing: DRAFT },
  { path: TITLE, first: {}, by: 'its own write', last: LATER },
  { path: TITLE, first: {}, passing: DRAFT },
  { path: TITLE, first: { draft: null } },
  { path: ITEM, first: ['a'], last: [], warning: ITEM_IS_BACK },
  {
    path: ['list', 0],
    first: { list: [] },
    by: 'its own write',
    last: { list: [] },
    warning: /brought back list\[0\],/,
  },
  { path: ITEM, first: [], by: 'a read', passing: [null] },
  { path: ITEM, first: [], by: 'a notice', passing: [null] },
  { path: ['grid', 1, 2], first: {}, warning: /the key 1,/ },
]

const ids = (...all: unknown[]): object[] => all.map((id) => ({ id }))
const [DUPLICATE, NO_FIELD, WRONG_TYPE] = [/duplicate id/, /has the field 'id'/, /an id of type/]

/** The rows, an id that finds none of them, and the warning. */
const LOOKUPS: [rows: unknown[], id: unknown, warning?: RegExp][] = [
  [ids(1, 1), 2, DUPLICATE],
  [[null, null, ...ids(1, 1)], 2, DUPLICATE],
  [[null, {}, ...ids(null, null, 1)], 2],
  [[null, { sku: 1 }], 1, NO_FIELD],
  [[null], 1],
  [[], 1],
  [ids('1'), 1, WRONG_TYPE],
  [ids(1), '1', WRONG_TYPE],
  [ids(1, null), { id: 1 }, WRONG_TYPE],
  [[], {}],
  [ids({}), {}],
  [ids('a'), 1],
  [ids(1), 'a'],
  [ids(0), ''],
  [ids(1, 'true'), true],
  [ids('1', 2), 1],
]

export const warnings: Group = {
  name: 'warnings',
  scenarios: [
    {
      id: '22.1',
      rule: 'A write warns if it brings back what its focus has seen removed, and not otherwise.',
      cause: "The view's writer copies along the path itself, or writes twice.",
      tier: 'keelstate',
      async onPage(page) {
        for (const history of HISTORIES) {
          const { path, first, by = 'nothing', passing = first, last = first, warning } = history
          const store = newStore(first)
          const part = focusAt(store, ...path)
          MEETINGS[by](part, () => store.setState(passing))
          store.setState(last)
          const view = probe(part)
          const root = await page.mount(view)
          const subject = `the warnings of ${JSON.stringify({ path, first, by, passing, last })}`
          await page.problems.expectWarnings(subject, [], () =>
            page.act(() => view.write(undefined)),
          )
          await page.problems.expectWarnings(subject, warning ? [warning] : [], () =>
            page.act(() => view.write('written')),
          )
          root.expectTexts('written')
        }
      },
    },
    {
      id: '22.2',
      rule: 'An id that finds no row warns once if the id or the rows are mistaken, and not otherwise.',
      cause: 'The adapter looks the row up itself.',
      tier: 'keelstate',
      async onPage(page) {
        for (const [rows, id, warning] of LOOKUPS) {
          const subject = `the warnings of ${JSON.stringify({ id, rows })}`
          await page.problems.expectWarnings(subject, warning ? [warning] : [], async () => {
            const root = await page.mount(probe(focusAt(newStore(rows), byId(id as string))))
            root.expectTexts('undefined')
          })
        }
        // An id that once had a row was no mistake.
        const store = newStore(ids(1))
        const root = await page.mount(probe(focusAt(store, byId(1), 'id')))
        await page.act(() => store.setState(ids('1')))
        root.expectTexts('undefined')
      },
    },
    {
      id: '22.3',
      rule: 'An async updater gets one warning, through a focus on the whole state too.',
      cause: "The view's writer resolves the updater itself, or writes twice.",
      tier: 'keelstate',
      async onPage(page) {
        for (const path of [[], ['result']]) {
          const view = probe(focusAt(newStore({ result: 0 }), ...path), { text: () => 'shown' })
          await page.mount(view)
          let calls = 0
          await page.problems.expectWarnings('the warnings', [/await/i], () =>
            page.act(() => view.write(async () => calls++)),
          )
          expectEqual("the updater's calls", calls, 1)
        }
      },
    },
    {
      id: '22.4',
      since: 3,
      rule: 'Assigning a promise to a binding stores it, with no warning.',
      cause: 'Every assigned value is wrapped in an updater, which then looks like an async one.',
      tier: 'keelstate',
      needs: ['signals', 'assignment'],
      async onPage(page) {
        for (const path of [undefined, [], ['result']]) {
          const root = newStore({ result: 0 })
          const [store, promise] = [path ? focusAt(root, ...path) : root, Promise.resolve(1)]
          const [binding] = page.own(() => page.bind<unknown>(store))
          await page.act(() => binding.assign?.(promise))
          expectSame('the state', store.getState(), promise)
        }
      },
    },
  ],
}
