import type { Row, State, Writes } from './stores.ts'
import {
  collectGarbage,
  createTimer,
  expectSame,
  measureHeap,
  time,
  type Sample,
  type Settings,
  type Trials,
} from './trial.ts'

const FAN_OUT = 10
/** A prime, so that successive writes land all over the tree. */
const STRIDE = 7919
const LARGE = 100_000

/** A counter and a tree of rows, in one framework and on one library. */
export interface App extends Writes {
  /** Renders synchronously, calls `onRender` for each row or counter, and returns the unmount. */
  mount: (container: HTMLElement, onRender: () => void) => () => void
  /** Runs a write and puts it on the page. Gives a promise only if the framework has to. */
  flush: (write: () => void) => void | Promise<void>
}

export interface Range {
  start: number
  length: number
}

/** The children of one node of the tree. A range of length 1 is a row. */
export function split({ start, length }: Range): Range[] {
  const step = Math.ceil(length / FAN_OUT)
  return Array.from({ length: Math.ceil(length / step) }, (_, index) => ({
    start: start + index * step,
    length: Math.min(step, length - index * step),
  }))
}

export function rowTrials(createApp: (initial: State) => App, settings: Settings): Trials {
  const createRows = (): Row[] =>
    Array.from({ length: settings.size }, (_, id) => ({ id, label: `row ${id};` }))
  let page: Page | undefined
  const getPage = (): Page => (page ??= createPage(createApp, createRows()).mount())

  const writeTrial = (name: 'increment' | 'replaceRow'): Trials[string] => {
    const timer = createTimer((count) => getPage().repeat(name, count), settings)
    return async () => {
      getPage()
      return { [name]: await timer() }
    }
  }

  let warmUpEnd: number | undefined
  const mountAndUnmount = async (): Promise<Sample> => {
    const fresh = createPage(createApp, createRows())
    await collectGarbage()
    const mount = await time(fresh.mount)
    fresh.check()
    await collectGarbage()
    const unmount = await time(fresh.unmount)
    expectSame(document.body.textContent, '', 'text after unmounting')
    return { mount, unmount }
  }

  return {
    increment: writeTrial('increment'),
    replaceRow: writeTrial('replaceRow'),
    check: async () => {
      getPage().check()
      getPage().unmount()
      page = undefined
      return {}
    },
    heap: async () => {
      const rows = createRows()
      const before = await measureHeap()
      page = createPage(createApp, rows).mount()
      return { heap: ((await measureHeap()) - before) / rows.length }
    },
    mount: async () => {
      warmUpEnd ??= performance.now() + settings.warmUpMs
      // A large tree has warmed the code up by being mounted once, for the other trials.
      while (settings.size < LARGE && performance.now() < warmUpEnd) await mountAndUnmount()
      return mountAndUnmount()
    },
  }
}

interface Page {
  mount: () => Page
  unmount: () => void
  repeat: (write: keyof Writes, times: number) => Promise<void>
  check: () => void
}

/** An app, beside a plain record of what it ought to show. */
function createPage(createApp: (initial: State) => App, rows: Row[]): Page {
  const labels = rows.map((row) => row.label)
  const app = createApp({ count: 0, rows })
  const container = document.body.appendChild(document.createElement('main'))
  // Layout and paint are the same for every library, and would only add noise.
  container.hidden = true
  let count = 0
  let edits = 0
  let renders = 0
  let unmount: () => void

  const writes: Record<keyof Writes, () => void> = {
    increment: () => {
      count++
      app.increment()
    },
    replaceRow: () => {
      const id = (++edits * STRIDE) % labels.length
      labels[id] = `edit ${edits};`
      app.replaceRow({ id, label: labels[id] })
    },
  }

  const page: Page = {
    mount: () => {
      unmount = app.mount(container, () => renders++)
      return page
    },
    unmount: () => unmount(),
    repeat: async (write, times) => {
      renders = 0
      for (let done = 0; done < times; done++) {
        const flushed = app.flush(writes[write])
        if (flushed) await flushed
      }
      // Fewer would mean that writes were batched, and more that other rows rendered too.
      expectSame(renders, times, 'number of renders')
    },
    check: () => expectSame(container.textContent, count + labels.join(''), 'text on the page'),
  }
  return page
}
