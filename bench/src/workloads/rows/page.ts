import { expectSame, STRIDE } from '../trial.ts'
import type { Writes } from './models.ts'
import { idAt, renders, type Layout, type Row, type State } from './views.ts'

/** One library's state, in one framework. */
export interface App extends Writes {
  /** Renders and runs the effects synchronously. Returns what unmounts in the same way. */
  mount: (container: HTMLElement, layout: Layout) => () => void
  /** Runs a write and puts it on the page. Gives a promise only if the framework has to. */
  flush: (write: () => void) => void | Promise<void>
}

export function createRow(id: number): Row {
  return { id, label: `row ${id};` }
}

export function createState(size: number, layout: Layout): State {
  const rows = Array.from({ length: size }, (_, id) => createRow(id))
  return { count: 0, flip: 0, rows, order: layout === 'list' ? rows.map((row) => row.id) : [] }
}

/** An app, beside a plain record of what it ought to show. */
export class Page {
  #app: App
  #layout: Layout
  #container = document.body.appendChild(document.createElement('main'))
  #unmount?: () => void
  #labels: string[]
  #order: number[]
  #count = 0
  #flip = 0
  #edits = 0

  constructor(createApp: (initial: State) => App, initial: State, layout: Layout) {
    this.#labels = initial.rows.map((row) => row.label)
    this.#order = [...initial.order]
    this.#layout = layout
    this.#app = createApp(initial)
    // Layout and paint are the same for every library, and would only add noise.
    this.#container.hidden = true
  }

  get order(): readonly number[] {
    return this.#order
  }

  mount(): this {
    this.#unmount = this.#app.mount(this.#container, this.#layout)
    return this
  }

  unmount(): void {
    this.#unmount!()
    expectSame(this.#container.textContent, '', 'text after unmounting')
    this.#container.remove()
  }

  increment(times: number): Promise<void> {
    return this.#repeat(times, () => {
      this.#count++
      this.#app.increment()
    })
  }

  /** `alongside` is further work to do with each write. */
  replaceRow(times: number, alongside?: (row: Row) => void): Promise<void> {
    return this.#repeat(times, () => {
      const id = (++this.#edits * STRIDE) % this.#labels.length
      this.#labels[id] = `edit ${this.#edits};`
      const row = { id, label: this.#labels[id] }
      alongside?.(row)
      this.#app.replaceRow(row)
    })
  }

  async flip(): Promise<void> {
    this.#flip = 1 - this.#flip
    await this.#app.flush(() => this.#app.assign({ flip: this.#flip }))
  }

  async reorder(order: readonly number[]): Promise<void> {
    this.#order = [...order]
    await this.#app.flush(() => this.#app.assign({ order: [...order] }))
  }

  async append(): Promise<void> {
    const row = createRow(this.#labels.length)
    this.#labels.push(row.label)
    this.#order.push(row.id)
    await this.#app.flush(() => this.#app.append(row))
  }

  /** The element of the list that shows this row. */
  elementOf(id: number): Element {
    return this.#container.querySelectorAll('p')[this.#order.indexOf(id)]!
  }

  check(): void {
    const texts =
      this.#layout === 'list'
        ? this.#order.map((id) => this.#labels[id])
        : [this.#count, ...this.#labels.map((_, at) => this.#labels[idAt(at, this.#flip)])]
    expectSame(this.#container.textContent, texts.join(''), 'text on the page')
  }

  async #repeat(times: number, write: () => void): Promise<void> {
    renders.count = 0
    for (let done = 0; done < times; done++) {
      const flushed = this.#app.flush(write)
      if (flushed) await flushed
    }
    // Fewer would mean that writes were batched, and more that other rows rendered too.
    expectSame(renders.count, times, 'number of renders')
  }
}
