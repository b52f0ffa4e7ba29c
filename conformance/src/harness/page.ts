import { NotApplicable } from '../applicability.ts'
import type { Driver, Mounted, View } from '../driver.ts'
import { nextTask } from '../timeout.ts'
import { Adapter } from './adapter.ts'
import { expectEqual, Mismatch, show } from './expect.ts'
import type { Problems } from './problems.ts'

/** One mounted tree. */
export interface Root {
  container: HTMLElement
  /** Checks the text of every `<p>` that has any, in document order. */
  expectTexts(...texts: string[]): void
  update(view: View): Promise<void>
  unmount(): Promise<void>
}

export class Page extends Adapter {
  #containers: HTMLElement[] = []
  #mounted = new Set<Mounted>()
  /** The other frameworks on this page, each with a driver of its own. */
  readonly neighbours: Page[]

  constructor(driver: Driver, problems: Problems, neighbours: readonly Driver[] = []) {
    super(driver, problems)
    this.neighbours = neighbours.map((neighbour) => new Page(neighbour, problems))
  }

  /** Checks which views a change left alone. It comes last, so that the other checks are made. */
  expectSpared(subject: string, actual: unknown, expected: unknown): void {
    if (this.driver.redrawsEverything && show(actual) !== show(expected)) {
      throw new NotApplicable('The framework redraws every view on any change.')
    }
    expectEqual(subject, actual, expected)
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

  addContainer(html: string = ''): HTMLElement {
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = html
    this.#containers.push(container)
    return container
  }

  async mount(view: View): Promise<Root> {
    const container = this.addContainer()
    return this.#adopt(container, await this.driver.mount(view, container))
  }

  async hydrate(view: View, container: HTMLElement): Promise<Root> {
    return this.#adopt(container, await this.driver.hydrate!(view, container))
  }

  async close(): Promise<void> {
    try {
      for (const mounted of this.#mounted) await this.#unmount(mounted)
      for (const neighbour of this.neighbours) await neighbour.close()
    } finally {
      for (const container of this.#containers) container.remove()
    }
  }

  async #adopt(container: HTMLElement, mounted: Mounted): Promise<Root> {
    if (typeof mounted?.unmount !== 'function') {
      throw new Mismatch('what the driver returned on mounting', '{ unmount }', show(mounted))
    }
    this.#mounted.add(mounted)
    await this.act()
    return {
      container,
      expectTexts: (...texts) => expectEqual('the text on the page', textsIn(container), texts),
      update: async (view) => {
        if (typeof mounted.update !== 'function') {
          const expected = '{ unmount, update }, since it supports props or swap'
          throw new Mismatch('what the driver returned on mounting', expected, 'no update')
        }
        await mounted.update(view)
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

export function paragraphsIn(container: HTMLElement): Element[] {
  return [...container.querySelectorAll('p')]
}

function textsIn(container: HTMLElement): string[] {
  return paragraphsIn(container)
    .map((paragraph) => paragraph.textContent)
    .filter(Boolean)
}

function runAndWaitOneTask(work: () => void): Promise<void> {
  work()
  return nextTask()
}
