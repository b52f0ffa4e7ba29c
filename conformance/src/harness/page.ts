import type { ReadableStore, Selector } from 'keelstate'
import { NotApplicable } from '../applicability.ts'
import type { Binding, Driver, HeldView, Mounted, Source, View } from '../driver.ts'
import { nextTask } from '../timeout.ts'
import { Adapter } from './adapter.ts'
import { findAll, setHtml, textOf } from './dom.ts'
import { DriverMistake, expectEqual, Mismatch, show } from './expect.ts'
import { mark, type Marks, type Use } from './marks.ts'
import { probe } from './probe.ts'
import type { Problems } from './problems.ts'
import { eventually } from './waiting.ts'

/** One mounted tree. */
export interface Root {
  container: HTMLElement
  /** Checks the text of every `<p>` that has any, in document order. */
  expectTexts(...texts: string[]): void
  /** The same, but leaves time for what the framework shows by a timer of its own. */
  awaitTexts(...texts: string[]): Promise<void>
  update(view: View): Promise<void>
  /** The same with no wait for the framework, so that it can share a task with other work. */
  startUpdate(view: View): unknown
  unmount(): Promise<void>
}

export class Page extends Adapter {
  #containers: HTMLElement[] = []
  #mounted = new Set<Mounted>()
  /** The other frameworks on this page, each with a driver of its own. */
  readonly neighbours: Page[]
  /** What the scenario has asked of the driver, which says which of its mistakes could matter. */
  uses: Set<Use> = new Set()

  constructor(driver: Driver, problems: Problems, neighbours: readonly Driver[] = []) {
    super(driver, problems)
    this.neighbours = neighbours.map((neighbour) => new Page(neighbour, problems))
  }

  get redrawsEverything(): boolean {
    return !!this.driver.redrawsEverything
  }

  /** A page that asks this of every view. It must be closed. */
  marking(marks: Marks): Page {
    const page = new Page(this.driver, this.problems)
    page.marks = marks
    page.uses = this.uses
    return page
  }

  /** Runs `work` under an owner that is no component. The page ends it, unless the scenario has. */
  own<Result>(work: () => Result, provide?: View['provide']): [Result, () => Promise<void>] {
    let result!: Result
    const owner = { unmount: this.signals.own(() => void (result = work()), provide) }
    this.#mounted.add(owner)
    return [result, () => this.#unmount(owner)]
  }

  /** Binds under whichever owner there is. */
  bind<State>(
    store: ReadableStore<State> | (() => ReadableStore<State>),
    selector?: Selector<State, unknown>,
    through?: Pick<Source, 'handle' | 'context'>,
  ): Binding {
    const { way, isCrowded } = this.marks ?? {}
    if (isCrowded) {
      const idle = this.signals.bind({ store, selector: () => '', way } as unknown as Source)
      this.signals.effect(() => void idle.read())
    }
    return this.signals.bind({ store, selector, way, ...through } as Source)
  }

  /** Starts an effect that reads the binding, and returns the list of what it has read. */
  record(binding: Pick<Binding, 'read'>): unknown[] {
    const seen: unknown[] = []
    this.signals.effect(() => void seen.push(binding.read()))
    return seen
  }

  /** Checks which views a change left alone. It comes last, so that the other checks are made. */
  expectSpared(subject: string, actual: unknown, expected: unknown): void {
    if (this.redrawsEverything && show(actual) !== show(expected)) {
      throw new NotApplicable('The framework redraws every view on any change.')
    }
    expectEqual(
      `${subject} (if the framework redraws all, set redrawsEverything)`,
      actual,
      expected,
    )
  }

  /** Runs `work`, which must not throw, and waits until the DOM is up to date. */
  async act(work: () => void = () => {}): Promise<void> {
    let failure: Mismatch | undefined
    const guarded = (): void => {
      try {
        work()
      } catch (error) {
        failure =
          error instanceof Mismatch
            ? error
            : new Mismatch('the write', 'no error', show(error), error)
      }
    }
    await (this.driver.act ? this.driver.act(guarded) : runAndWaitOneTask(guarded))
    if (failure) throw failure
  }

  /** Globals whose Map, Set and Date are not this page's, as under Jest. */
  otherRealm(): typeof globalThis {
    const frame = this.addContainer('<iframe></iframe>').querySelector('iframe')!
    return frame.contentWindow as unknown as typeof globalThis
  }

  addContainer(html: string = ''): HTMLElement {
    const container = document.body.appendChild(document.createElement('div'))
    setHtml(container, html)
    this.#containers.push(container)
    return container
  }

  /** `html` is what the container holds beforehand. */
  async mount(view: View, html?: string): Promise<Root> {
    if (this.marks?.isCrowded) await this.#mount(probe(view.store, { selector: () => '' }))
    return this.#mount(view, html)
  }

  async #mount(view: View, html?: string): Promise<Root> {
    const container = this.addContainer(html)
    return this.#adopt(container, await this.driver.mount(this.#mark(view), container))
  }

  /** Unmounts as soon as the driver lets it, with no wait for the framework in between. */
  async mountBriefly(view: View): Promise<void> {
    const mounting = this.driver.mount(this.#mark(view), this.addContainer())
    await this.#unmount(mounting instanceof Promise ? await mounting : mounting)
  }

  async mountHeld(view: HeldView): Promise<Root> {
    const container = this.addContainer()
    return this.#adopt(container, await this.driver.mountHeld!(view, container))
  }

  async hydrate(view: View, container: HTMLElement): Promise<Root> {
    return this.#adopt(container, await this.driver.hydrate!(this.#mark(view), container))
  }

  /** Adds a piece of a streamed page, and runs its scripts as a browser would. */
  receive(html: string): HTMLElement {
    // A framework gives up on the pieces that have not come once the document has loaded.
    Object.defineProperty(document, 'readyState', { value: 'loading', configurable: true })
    const container = this.addContainer(html)
    for (const script of container.querySelectorAll('script:not([type="application/json"])')) {
      script.remove()
      // oxlint-disable-next-line no-eval -- they are the framework's own, from the server half
      globalThis.eval(script.textContent)
    }
    return container
  }

  async hydrateStream(view: View, container: HTMLElement): Promise<Root> {
    return this.#adopt(container, await this.driver.hydrateStream!(this.#mark(view), container))
  }

  awaitTexts(container: HTMLElement, texts: string[]): Promise<void> {
    return eventually(
      () => expectTextsIn(container, texts),
      () => this.act(),
    )
  }

  async close(): Promise<void> {
    try {
      for (const mounted of this.#mounted) await this.#unmount(mounted)
      for (const neighbour of this.neighbours) await neighbour.close()
    } finally {
      for (const container of this.#containers) container.remove()
      Reflect.deleteProperty(document, 'readyState')
    }
  }

  #mark(view: View): View {
    return mark(view, this.marks, this.uses)
  }

  async #adopt(container: HTMLElement, mounted: Mounted): Promise<Root> {
    if (typeof mounted?.unmount !== 'function') {
      throw badMount('{ unmount }', show(mounted))
    }
    this.#mounted.add(mounted)
    await this.act()
    const startUpdate = (view: View): unknown => {
      if (typeof mounted.update !== 'function') {
        throw badMount('{ unmount, update }, since it supports props or swap', 'no update')
      }
      this.uses.add('update')
      return mounted.update(this.#mark(view))
    }
    return {
      container,
      expectTexts: (...texts) => expectTextsIn(container, texts),
      awaitTexts: (...texts) => this.awaitTexts(container, texts),
      startUpdate,
      update: async (view) => {
        await startUpdate(view)
        await this.act()
      },
      unmount: () => this.#unmount(mounted),
    }
  }

  async #unmount(mounted: Mounted): Promise<void> {
    this.#mounted.delete(mounted)
    await mounted.unmount()
    await this.act()
  }
}

function badMount(expected: string, actual: string): Mismatch {
  const mistake = new DriverMistake(`Its mount and hydrate must return ${expected}.`)
  return new Mismatch('what the driver returned on mounting', expected, actual, mistake)
}

export function paragraphsIn(container: HTMLElement): Element[] {
  return findAll(container, 'p')
}

function expectTextsIn(container: HTMLElement, texts: string[]): void {
  const shown = paragraphsIn(container).map(textOf)
  expectEqual('the text on the page', shown.filter(Boolean), texts)
}

function runAndWaitOneTask(work: () => void): Promise<void> {
  work()
  return nextTask()
}
