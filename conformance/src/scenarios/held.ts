import { combine, focus, readonlyView, type ReadableStore } from 'keelstate'
import { NotApplicable } from '../applicability.ts'
import type { HeldView, Source } from '../driver.ts'
import { findAll, textOf } from '../harness/dom.ts'
import { expectEqual, show } from '../harness/expect.ts'
import type { Page } from '../harness/page.ts'
import { newStore } from '../harness/stores.ts'
import { newWait } from '../harness/waiting.ts'
import type { Group } from '../scenario.ts'
import { nextTask } from '../timeout.ts'

interface State {
  user: { name: string } | null
  balances: Record<string, number>
}

const FIRST: State = { user: { name: 'Ada' }, balances: { Ada: 1, Grace: 2 } }

/** The state, as a store behind the adapter or as one of the framework's own signals. */
interface Model {
  write(fields: Partial<State>): void
  select(selector: (state: State) => unknown): HeldView['value']
  /** Each way to show the user: by a selector, and through each kind of store that is made of another. */
  users(): HeldView['value'][]
}

function ownModel(page: Page): Model {
  const signal = page.signals.signal(FIRST)
  let latest = FIRST
  const select: Model['select'] = (selector) => () => selector(signal.get())
  return {
    write: (fields) => signal.set((latest = { ...latest, ...fields })),
    select,
    users: () => Array.from({ length: 4 }, () => select(({ user }) => user)),
  }
}

function storeModel(store: ReturnType<typeof newStore<State>>, way: string | undefined): Model {
  const bind = (source: ReadableStore<unknown>, selector?: unknown) =>
    ({ store: source, selector, way }) as Source
  return {
    write: (fields) => store.setState((state) => ({ ...state, ...fields })),
    select: (selector) => bind(store, selector),
    users: () => [
      bind(store, ({ user }: State) => user),
      bind(focus(store, 'user')),
      bind(readonlyView(focus(store, 'user'))),
      bind(combine([focus(store, 'user'), newStore(0)], (user) => user)),
    ],
  }
}

function view(value: HeldView['value'], fields: Partial<HeldView> = {}): HeldView {
  return { value, text: String, children: [], ...fields }
}

/** Shows a value after a wait, which only the first value is spared. */
function slow(value: HeldView['value'], wait: Promise<void>): HeldView {
  let first: string | undefined
  const load = async (shown: unknown): Promise<string> => {
    if ((first ??= show(shown)) !== show(shown)) await wait
    return `loaded ${show(shown)}`
  }
  return view(value, { load })
}

const nameOf = (user: unknown): string => (user as { name: string }).name

/** A page and the steps to take on it. `wait` is resolved after the last step. */
type Program = (model: Model, wait: Promise<void>) => { views: HeldView[]; steps: (() => void)[] }

/** Lets the page settle, and then gives each step a task of its own. */
async function takeTurns(
  page: Page,
  steps: (() => void)[],
  afterEach: () => void = () => {},
): Promise<void> {
  for (const step of [() => {}, ...steps]) {
    await page.act(step)
    await nextTask()
    afterEach()
  }
}

async function run(page: Page, model: Model, program: Program): Promise<string[][]> {
  const wait = newWait()
  const { views, steps } = program(model, wait)
  const root = await page.mountHeld(view(() => '', { children: views }))
  const texts: string[][] = []
  await takeTurns(page, [...steps, wait.resolve], () =>
    texts.push(findAll(root.container, 'p').map(textOf)),
  )
  await root.unmount()
  return texts
}

/** Runs the program on the framework's own state, and expects the same of each way to read a store. */
async function expectAsOwnState(page: Page, program: Program): Promise<void> {
  const expected = await run(page, ownModel(page), program)
  expectEqual(
    'whether the framework held the change',
    show(expected.at(-1)) !== show(expected.at(-2)),
    true,
  )
  for (const way of [undefined, ...page.ways]) {
    const store = newStore(FIRST)
    const actual = await run(page, storeModel(store, way), program)
    expectEqual(`the texts after each step${way ? `, with ${way}` : ''}`, actual, expected)
    expectEqual('the listeners left', store.listeners, 0)
  }
}

export const held: Group = {
  name: 'held',
  scenarios: [
    {
      id: '31.1',
      rule: 'While a write is held back, a view that updates for another reason keeps the earlier value.',
      cause: 'The binding reads the store itself, which has only the latest state.',
      tier: 'keelstate',
      needs: ['mountHeld', 'signals', 'selectors'],
      onPage: (page) =>
        expectAsOwnState(page, (model, wait) => {
          const greeting = page.signals.signal('Hello')
          const text = (user: unknown): string => `${greeting.get()} ${nameOf(user)}`
          return {
            views: [
              slow(
                model.select(({ user }) => user),
                wait,
              ),
              ...model.users().map((user) => view(user, { when: Boolean, text })),
            ],
            steps: [() => model.write({ user: null }), () => greeting.set('Bye')],
          }
        }),
    },
    {
      id: '31.2',
      rule: 'A view that mounts while a write is held back agrees with its siblings, whatever kind of store it shows.',
      cause: "A new binding starts from the store's latest state.",
      tier: 'keelstate',
      needs: ['mountHeld', 'signals', 'selectors'],
      async onPage(page) {
        for (const next of [null, { name: 'Grace' }]) {
          await expectAsOwnState(page, (model, wait) => {
            const isOpen = page.signals.signal(false)
            const children = model.users().map((user) => view(user, { text: nameOf }))
            const dialog = view(() => isOpen.get(), { when: Boolean, children })
            const getUser = (): HeldView['value'] => model.select(({ user }) => user)
            return {
              views: [
                slow(getUser(), wait),
                view(getUser(), { when: Boolean, text: nameOf, children: [dialog] }),
              ],
              steps: [() => model.write({ user: next }), () => isOpen.set(true)],
            }
          })
        }
      },
    },
    {
      id: '31.3',
      rule: "While a signal's change is held back, a write does not show what a selector makes of it.",
      cause:
        "A write runs the selector outside the framework, which gives the signal's latest value.",
      tier: 'keelstate',
      needs: ['mountHeld', 'signals', 'selectors'],
      onPage: (page) =>
        expectAsOwnState(page, (model, wait) => {
          const name = page.signals.signal('Ada')
          return {
            views: [
              slow(() => name.get(), wait),
              view(
                model.select(({ balances }) => balances[name.get()]),
                { isMemo: true },
              ),
            ],
            steps: [
              () => name.set('Grace'),
              () => model.write({ user: null }),
              () => model.write({ balances: { Ada: 3, Grace: 4 } }),
            ],
          }
        }),
    },
    {
      id: '31.4',
      rule: 'While a change of store is held back, the view goes on following the store that it shows.',
      cause: 'The earlier store is released as soon as the function names another.',
      tier: 'keelstate',
      needs: ['mountHeld', 'signals', 'swap'],
      async onPage(page) {
        const program =
          (bind: (name: () => string) => HeldView['value']): Program =>
          (model, wait) => {
            const name = page.signals.signal('Ada')
            return {
              views: [
                slow(() => name.get(), wait),
                view(bind(name.get), { when: Boolean, isMemo: true }),
              ],
              steps: [
                () => name.set('Grace'),
                () => model.write({ balances: { Ada: 3, Grace: 4 } }),
              ],
            }
          }
        const own = ownModel(page)
        const expected = await run(
          page,
          own,
          program((name) => own.select(({ balances }) => balances[name()])),
        )
        const store = newStore(FIRST)
        const actual = await run(
          page,
          storeModel(store, undefined),
          program((name) => ({ store: () => focus(store, 'balances', name()) }) as Source),
        )
        expectEqual('the texts after each step', actual, expected)
        expectEqual('the listeners left', store.listeners, 0)
      },
    },
    {
      id: '31.5',
      rule: 'Right after a signal has named another store, an edit stays with the store that it was read from, or is refused.',
      cause:
        'The view holds a copy that follows the signal late, and the assignment follows it at once.',
      tier: 'keelstate',
      needs: ['signals', 'assignment'],
      async onPage(page) {
        type Row = { id: number; seen?: boolean }
        const edits = [(row: Row): Row => ({ ...row, seen: true })]
        if (page.has('fieldInput')) edits.push((row) => Object.assign(row, { seen: true }))
        for (const [way, edit] of [undefined, ...page.ways].flatMap((way) =>
          edits.map((edit) => [way, edit] as const),
        )) {
          if (!way && edit !== edits[0]) continue
          const [store, index] = [newStore<Row[]>([{ id: 0 }, { id: 1 }]), page.signals.signal(0)]
          const [[row, seen], end] = page.own(() => {
            const binding = page.signals.bind({
              store: () => focus(store, index.get()),
              way,
            } as Source)
            return [binding, page.record(binding)] as const
          })
          let shown!: Row
          await page.act()
          let refusal = ''
          await page.act(() => {
            index.set(1)
            try {
              // Where inputs edit in place, the other way is a copy, as Svelte's `$store` is.
              shown = (way && page.has('fieldInput') ? seen.at(-1) : row.read()) as Row
              row.assign!(edit(shown))
            } catch (error) {
              refusal = show(error)
            }
          })
          const rows: Row[] = [{ id: 0 }, { id: 1 }]
          if (!/refused/.test(refusal)) rows[shown.id]!.seen = true
          expectEqual('the rows', store.getState(), rows)
          await end()
        }
      },
    },
    {
      id: '31.6',
      rule: 'A view that mounted while a write was held back is afterwards updated only when its selection changes.',
      cause: 'What stood in for its memo during the hold stays for good.',
      tier: 'keelstate',
      needs: ['mountHeld', 'signals', 'selectors'],
      async onPage(page) {
        const [store, wait, isOpen] = [newStore(FIRST), newWait(), page.signals.signal(false)]
        const model = storeModel(store, undefined)
        const calls: string[] = []
        const name = model.select(({ user }) => (calls.push('selector'), user?.name))
        const late = view(name, { text: (value) => (calls.push('render'), String(value)) })
        const dialog = view(isOpen.get, { when: Boolean, text: () => '', children: [late] })
        const children = [
          slow(
            model.select(({ user }) => user),
            wait,
          ),
          dialog,
        ]
        const root = await page.mountHeld(view(() => '', { children }))
        const steps = [
          () => model.write({ user: { name: 'Grace' } }),
          () => isOpen.set(true),
          wait.resolve,
        ]
        await takeTurns(page, steps)
        root.expectTexts('loaded {"name":"Grace"}', 'Grace')
        calls.length = 0
        await page.act(() => model.write({ balances: {} }))
        expectEqual('the calls for another write', calls, ['selector'])
      },
    },
    {
      id: '31.7',
      rule: "While a signal's change is held back, a watcher hears nothing that comes of it, whatever is written.",
      cause: "A write is passed on with the signal's latest value, and not the one that is shown.",
      tier: 'keelstate',
      needs: ['mountHeld', 'signals', 'selectors'],
      async onPage(page) {
        const [store, wait, name] = [newStore(FIRST), newWait(), page.signals.signal('Ada')]
        const heard: unknown[][] = [[], []]
        page.own(() =>
          [
            page.bind(store, ({ balances }) => balances[name.get()]),
            page.bind(() => focus(store, 'balances', name.get())),
          ].forEach((binding, index) =>
            page.signals.watch([binding], ([value]) => heard[index]!.push(value)),
          ),
        )
        const [names] = page.own(() => page.record({ read: name.get }))
        await page.mountHeld(slow(name.get, wait))
        const write = (balances: State['balances']) => () =>
          store.setState({ user: null, balances })
        const steps = [
          () => name.set('Grace'),
          write({ Ada: 1, Grace: 20 }),
          write({ Ada: 3, Grace: 40 }),
        ]
        await takeTurns(page, steps)
        const isAhead = names.includes('Grace')
        const ofGrace = heard.flat().filter((value) => value !== 1 && value !== 3)
        await page.act(wait.resolve).then(nextTask)
        if (isAhead) throw new NotApplicable("The framework's effects run ahead of the page.")
        expectEqual('what the watchers heard of the held name', ofGrace, [])
        expectEqual(
          'what they heard last',
          heard.map((values) => values.at(-1)),
          [40, 40],
        )
      },
    },
    {
      id: '31.8',
      rule: 'While two writes are held back, a watcher that has heard the second is not given the first again.',
      cause: 'The watcher is told both at each write, and whenever the framework shows one.',
      tier: 'keelstate',
      needs: ['mountHeld', 'signals'],
      async onPage(page) {
        const [store, waits, heard] = [newStore(0), [newWait(), newWait()], [] as unknown[]]
        page.own(() => page.signals.watch([page.bind(store)], ([count]) => heard.push(count)))
        const load = async (count: unknown): Promise<string> => (
          await waits[(count as number) - 1],
          show(count)
        )
        const root = await page.mountHeld(view({ store } as Source, { load }))
        const steps = [
          () => store.setState(1),
          () => store.setState(2),
          ...waits.map(({ resolve }) => resolve),
        ]
        await takeTurns(page, steps)
        root.expectTexts('2')
        expectEqual(
          'what the watcher heard',
          heard,
          [0, 1, 2].filter((count) => count !== 1 || heard.includes(1)),
        )
      },
    },
    {
      id: '31.9',
      rule: 'Right after a signal has named another store, an assignment that no earlier copy could be in is not refused.',
      cause: 'Every assignment is refused for as long as any reader is behind.',
      tier: 'keelstate',
      needs: ['signals', 'assignment'],
      async onPage(page) {
        const cases = [
          'a watcher',
          'one state in both stores',
          "the new store's own state",
        ] as const
        for (const way of [undefined, ...page.ways]) {
          for (const [each, first] of cases.flatMap((each) =>
            [{ id: 0 }, Object.freeze({ id: 0 }), NaN].map((first) => [each, first] as const),
          )) {
            const next = newStore<unknown>(each === 'one state in both stores' ? first : 'next')
            const current = page.signals.signal(newStore<unknown>(first))
            const [binding, end] = page.own(() => {
              const bound = page.signals.bind({ store: current.get, way } as Source)
              if (each === 'a watcher') page.signals.watch([bound], () => {})
              else page.record(bound)
              return bound
            })
            await page.act()
            const value = each === "the new store's own state" ? 'next' : 'assigned'
            await page.act(() => (current.set(next), binding.assign!(value)))
            expectEqual(`the new store's state, with ${each}`, next.getState(), value)
            await end()
          }
        }
      },
    },
  ],
}
