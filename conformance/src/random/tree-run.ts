// Carries out a program on a real page, and compares the page with what the model expects.
import { textOf } from '../harness/dom.ts'
import { expectEqual, expectSame } from '../harness/expect.ts'
import { paragraphsIn, type Page, type Root } from '../harness/page.ts'
import { textsInHtml, type Server } from '../harness/server.ts'
import { nextTask } from '../timeout.ts'
import { expectShown, takeSteps } from './program.ts'
import { idOf, select, viewText } from './state.ts'
import { Stores } from './stores.ts'
import type { Action, ExpectedView, Mount, TreeProgram, TreeStep } from './tree-plan.ts'
import { TreeViews, type Trace } from './tree-views.ts'

/** Renders the tree that comes from a server, and leaves its HTML in the program. */
export async function serveTree(outer: Server, program: TreeProgram): Promise<void> {
  const server = outer.marking({ isStrict: program.isStrict })
  const stores = new Stores(program.kinds, true)
  await takeSteps(program.steps, server.problems, async ({ actions: [first] }) => {
    if (first?.kind !== 'mount' || !first.served) return
    const views = new TreeViews(server, stores)
    const html = await server.render(views.viewOf(first.root))
    expectEqual("the text in the server's HTML", textsInHtml(html), first.served.texts)
    expectEqual('the subscriptions made on the server', stores.subscriptions, 0)
    first.served.html = html
    if (!server.has('serverCleanup')) return
    // Some renderers run their cleanups a task after they have returned.
    await nextTask()
    for (const life of views.lives.values()) {
      expectEqual("the life of a factory's store on the server", life, ['made', 'disposed'])
    }
  })
}

export async function runTree(outer: Page, program: TreeProgram): Promise<void> {
  const page = outer.marking({ isStrict: program.isStrict })
  if (page.has('children')) page.uses.add('reorder')
  const run = new TreeRun(page, new Stores(program.kinds, program.isServed))
  try {
    await takeSteps(program.steps, page.problems, (step) => run.take(step))
  } finally {
    await page.close().catch((error: unknown) => page.problems.add(error))
  }
}

class TreeRun {
  #page: Page
  #stores: Stores
  #views: TreeViews
  #roots = new Map<string, Root>()
  /** Each view as it was when it was last checked. */
  #earlier = new Map<string, Trace & { paragraph: Element }>()

  constructor(page: Page, stores: Stores) {
    this.#page = page
    this.#stores = stores
    this.#views = new TreeViews(page, stores)
  }

  async take(step: TreeStep): Promise<void> {
    await this.#act(step)
    const paragraphs = [...this.#roots.values()]
      .flatMap(({ container }) => paragraphsIn(container))
      .filter(textOf)
      .filter((paragraph) => !step.hidden.includes(String(parseInt(textOf(paragraph)))))
    this.#stores.expectStates(step.stores)
    const ids = paragraphs.map(textOf).map(idOf)
    expectEqual(
      'the views on the page',
      ids,
      step.views.map(({ id }) => id),
    )
    step.views.forEach((view, index) => this.#check(view, paragraphs[index]!))
    this.#stores.expectListeners(step.stores)
    for (const [store, life] of this.#views.lives) {
      const expected = step.owned.includes(store) ? ['made'] : ['made', 'disposed']
      expectEqual("the life of a factory's store", life, expected)
    }
  }

  async #act({ actions, isBatch }: TreeStep): Promise<void> {
    const first = actions[0]!
    if (first.kind === 'mount') {
      this.#roots.set(first.root.id, await this.#mount(first))
    } else if (first.kind === 'unmount') {
      await this.#roots.get(first.root.id)!.unmount()
      this.#roots.delete(first.root.id)
    } else {
      const results: unknown[] = []
      const work = (): void => actions.forEach((action) => results.push(this.#do(action)))
      await this.#page.act(() => this.#stores.run(work, isBatch))
      await Promise.all(results)
      // A driver's `update` may be async, a provider may dispose a moment after it has gone, and a
      // view that was read in a batch may look again after that.
      if (isBatch || actions.some(({ kind }) => kind === 'update')) await this.#page.act()
    }
  }

  async #mount({ root, onMounted, served }: Mount): Promise<Root> {
    if (onMounted) {
      this.#views.traceOf(onMounted.view).onMounted = () =>
        this.#do({ kind: 'write', ...onMounted })
    }
    const view = this.#views.viewOf(root)
    if (!served) return this.#page.mount(view)
    const hydrated = await this.#page.hydrate(view, this.#page.addContainer(served.html))
    const firstTexts = served.texts.map((text) => this.#views.traceOf(idOf(text)).firstText)
    expectEqual('the first text of each view that hydrates', firstTexts, served.texts)
    return hydrated
  }

  #do(action: Action): unknown {
    if (action.kind === 'update') {
      return this.#roots.get(action.root.id)!.startUpdate(this.#views.viewOf(action.root))
    }
    if (action.kind === 'release') this.#stores.release(action.store)
    if (action.kind === 'write') {
      const update = this.#stores.toUpdate(action.store, action.input)
      if (action.view) this.#views.traceOf(action.view).send(update)
      else this.#stores.get(action.store).setState(update)
    }
    for (const text of action.kind === 'read' ? action.texts : []) {
      const id = idOf(text)
      expectShown(`what view ${id} read`, viewText(id, this.#views.traceOf(id).read!()), text)
    }
    return undefined
  }

  #check(expected: ExpectedView, paragraph: Element): void {
    const { id, text, holds } = expected
    expectShown(`the text of view ${id}`, textOf(paragraph), text)
    const now = { ...this.#views.traceOf(id), paragraph }
    const before = this.#earlier.get(id) ?? now
    this.#earlier.set(id, now)
    if (expected.keepsState) {
      // Either sign alone can be innocent: a view that is shown again may rerun its mount effect.
      const isNew = now.mounts > before.mounts && paragraph !== before.paragraph
      expectEqual(`whether view ${id} kept its own state`, !isNew, true)
    }
    if (expected.keepsWriter) expectSame(`the writer of view ${id}`, now.write, before.write)
    if (expected.keepsValue)
      expectSame(`the unchanged selection of view ${id}`, now.value, before.value)
    if (holds) {
      expectSame(
        `the value of view ${id}`,
        now.value,
        select(holds.selector, this.#stores.stateOf(holds.store)),
      )
    }
    if (expected.isSpared && !this.#page.redrawsEverything) {
      expectEqual(
        `the renders of view ${id}, which nothing concerned`,
        now.renders - before.renders,
        0,
      )
    }
  }
}
