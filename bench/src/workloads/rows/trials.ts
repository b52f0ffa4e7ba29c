import {
  collectGarbage,
  expectSame,
  measureHeap,
  repeated,
  time,
  warmedUp,
  type Entrant,
  type Sample,
  type Settings,
  type Trials,
} from '../trial.ts'
import { updates, type Model } from './models.ts'
import { createRow, createState, Page, type App } from './page.ts'
import type { Layout, Row, State } from './views.ts'

const APPENDS = 4
const GROUPS = 10
/** A tree this large has warmed the code up by being mounted once, for the other trials. */
const LARGE = 100_000

export interface Framework<Reader> {
  mount: (container: HTMLElement, layout: Layout, reader: Reader) => () => void
  flush: App['flush']
}

/** Gives the function that makes a framework's entrants, each from a model and a way to read it. */
export function entrantsIn<Reader>({ mount, flush }: Framework<Reader>) {
  return <Holder>(
    createModel: (initial: State) => Model<Holder>,
    createReader: (store: Holder) => Reader,
  ): Entrant =>
    (settings) =>
      rowTrials((initial) => {
        const { store, ...writes } = createModel(initial)
        const reader = createReader(store)
        return { ...writes, flush, mount: (container, layout) => mount(container, layout, reader) }
      }, settings)
}

function rowTrials(createApp: (initial: State) => App, settings: Settings): Trials {
  const { size, warmUpMs } = settings
  const createPage = (layout: Layout): Page =>
    new Page(createApp, createState(size, layout), layout)

  let shown: { page: Page; layout: Layout } | undefined
  const clear = (): void => {
    shown?.page.unmount()
    shown = undefined
  }
  /** Only one page is mounted at a time, so that no trial pays for another's heap. */
  const open = (layout: Layout): Page => {
    if (shown?.layout !== layout) clear()
    return (shown ??= { page: createPage(layout).mount(), layout }).page
  }

  const besideTree =
    (trial: Trials[string]): Trials[string] =>
    async () => {
      if (shown?.layout !== size) {
        open(size)
        // Else the first trial would pay for the garbage of mounting.
        await collectGarbage()
      }
      return trial()
    }
  const writeTrial = (
    metric: string,
    write: (page: Page, times: number) => Promise<void>,
  ): Trials[string] => {
    const check = (): void => open(size).check()
    return besideTree(repeated(metric, settings, (times) => write(open(size), times), check))
  }

  // What a one-row write costs any library whose state is immutable.
  let copied: State | undefined
  const copy = (row: Row): void => {
    copied = updates.replaceRow(copied ?? createState(size, size), row)
  }
  const copyAlone = (times: number): void => {
    const row = createRow(1)
    for (let done = 0; done < times; done++) copy(row)
    expectSame(copied!.rows[1], row, 'row')
  }

  const mountAndUnmount = async (): Promise<Sample> => {
    clear()
    const page = createPage(size)
    await collectGarbage()
    const mount = await time('mount', () => page.mount())
    page.check()
    await collectGarbage()
    return { mount, unmount: await time('unmount', () => page.unmount()) }
  }

  return {
    heap: async () => {
      const initial = createState(size, size)
      const before = await measureHeap()
      shown = { page: new Page(createApp, initial, size).mount(), layout: size }
      return { heap: ((await measureHeap()) - before) / size }
    },
    increment: writeTrial('increment', (page, times) => page.increment(times)),
    replaceRow: writeTrial('replaceRow', (page, times) => page.replaceRow(times)),
    // A copy costs more beside a large heap than on an empty page, and more again between renders.
    copy: besideTree(repeated('copy', settings, copyAlone)),
    replaceAndCopy: writeTrial('replaceAndCopy', (page, times) => page.replaceRow(times, copy)),
    flip: warmedUp(() => {
      const page = open(size)
      return timeChange(page, 'flip', () => page.flip())
    }, 0),
    mount: size < LARGE ? warmedUp(mountAndUnmount, warmUpMs) : mountAndUnmount,
    // One round of warm-up, whatever it takes, so that every entrant's list grows alike.
    list: warmedUp(() => rearrange(open('list')), 0),
  }
}

async function timeChange(page: Page, metric: string, change: () => unknown): Promise<Sample> {
  const elapsed = await time(metric, change)
  page.check()
  return { [metric]: elapsed }
}

/** Sorts the list into groups, hides every second row, shows them again, and adds rows. */
async function rearrange(page: Page): Promise<Sample> {
  const first = page.elementOf(0)
  // Both go by position, so that every round is the same work. The first row stays first.
  const sorted = page.order
    .map((id, position) => ({ id, group: position % GROUPS }))
    .sort((left, right) => left.group - right.group)
    .map(({ id }) => id)
  const filtered = sorted.filter((_, position) => position % 2 === 0)
  const { sort } = await timeChange(page, 'sort', () => page.reorder(sorted))
  const { filter } = await timeChange(page, 'filter', () => page.reorder(filtered))
  await page.reorder(sorted)
  const { append } = await timeChange(page, 'append', async () => {
    for (let done = 0; done < APPENDS; done++) await page.append()
  })
  expectSame(page.elementOf(0), first, 'element of a row that stayed')
  return { sort: sort!, filter: filter!, append: append! / APPENDS }
}
