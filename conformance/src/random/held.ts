// Programs for a framework that holds a change back while something loads. What it then shows is
// its own affair, so the model is the same program on the framework's own state.
import { focus } from 'keelstate'
import type { HeldView, Source } from '../driver.ts'
import { textOf } from '../harness/dom.ts'
import { expectEqual, show } from '../harness/expect.ts'
import { paragraphsIn, type Page } from '../harness/page.ts'
import { newStore } from '../harness/stores.ts'
import { newWait, type Wait } from '../harness/waiting.ts'
import { nextTask } from '../timeout.ts'
import {
  describeTask,
  takeSteps,
  type Abilities,
  type Arbitrary,
  type FastCheck,
  type Program,
} from './program.ts'

type Field = 'a' | 'b'
type State = Record<Field, number>
/** Three of the framework's own signals, each false at first. */
type Flag = 'isOpen' | 'isLoud' | 'showsB'

interface ViewSpec {
  /** `chosen` is the field that `showsB` names. */
  field: Field | 'chosen'
  via: 'selector' | 'focus'
  /** It loads something for each new value. */
  isSlow: boolean
  /** It is there only while `isOpen` is set, and so may mount while a change is held. */
  isInDialog: boolean
}

type Deed =
  | { kind: 'write'; field: Field; isReset: boolean }
  | { kind: 'toggle'; flag: Flag }
  | { kind: 'finish'; which: 'oldest' | 'newest' | 'every' }

export interface HeldProgram extends Program<{ text: string; deeds: Deed[] }> {
  views: ViewSpec[]
  way: string | undefined
}

export function heldPrograms(fc: FastCheck, { ways }: Abilities): Arbitrary<HeldProgram> {
  const view = (isSlow: Arbitrary<boolean>, isInDialog: Arbitrary<boolean>): Arbitrary<ViewSpec> =>
    fc.record({
      field: fc.constantFrom('a', 'a', 'b', 'chosen'),
      via: fc.constantFrom('selector', 'focus'),
      isSlow,
      isInDialog,
    })
  const deed: Arbitrary<Deed> = fc.oneof(
    fc.record({
      kind: fc.constant('write'),
      field: fc.constantFrom('a', 'a', 'b'),
      isReset: fc.constantFrom(false, false, true),
    }),
    fc.record({ kind: fc.constant('toggle'), flag: fc.constantFrom('isOpen', 'isLoud', 'showsB') }),
    fc.record({ kind: fc.constant('finish'), which: fc.constantFrom('oldest', 'newest') }),
  )
  return fc
    .record({
      slow: view(fc.constant(true), fc.constant(false)),
      others: fc.array(view(fc.constantFrom(false, false, false, true), fc.boolean()), {
        maxLength: 4,
      }),
      way: fc.constantFrom(undefined, ...ways),
      tasks: fc.array(fc.array(deed, { minLength: 1, maxLength: 2 }), {
        maxLength: 10,
        size: 'max',
      }),
    })
    .map(({ slow, others, way, tasks }) => {
      const views = [slow, ...others].map((spec) => (way ? forCopy(spec) : spec))
      const all: Deed[][] = [...tasks, [{ kind: 'finish', which: 'every' }]]
      const steps = all.map((deeds) => ({
        deeds,
        text: describeTask(deeds.map(describeDeed), false),
      }))
      const given = [...views.map(describeView), ...(way ? [`views read in the way "${way}"`] : [])]
      return { given, views, way, steps }
    })
}

/**
 * Another way may read a copy, as Svelte's `$store` does. A copy follows a signal one effect late,
 * and so does one that mounts while a change is held.
 */
function forCopy(spec: ViewSpec): ViewSpec {
  const { field, isSlow, isInDialog } = spec
  return { ...spec, field: field === 'chosen' ? 'b' : field, isSlow: isSlow && !isInDialog }
}

function describeView({ field, via, isSlow, isInDialog }: ViewSpec, index: number): string {
  const shown = field === 'chosen' ? 'a, or b if showsB,' : field
  return `view ${index + 1} ${isSlow ? 'loads' : 'shows'} ${shown} by a ${via}${isInDialog ? ' while isOpen' : ''}`
}

function describeDeed(deed: Deed): string {
  if (deed.kind === 'write')
    return deed.isReset ? `set ${deed.field} back` : `add 1 to ${deed.field}`
  if (deed.kind === 'toggle') return `toggle the signal ${deed.flag}`
  return deed.which === 'every' ? 'finish every load' : `finish the ${deed.which} load`
}

const FIRST: State = { a: 0, b: 100 }

/** Where the state is kept, and how a view reads it. */
interface Keeper {
  set(state: State): void
  read(spec: ViewSpec, getField: () => Field): Pick<HeldView, 'value' | 'isMemo'>
}

export async function runHeld(page: Page, program: HeldProgram): Promise<void> {
  // Every run finishes the very loads that the first did.
  const finished: unknown[][] = []
  const onOwnState = async (isMemoInDialog: boolean): Promise<string[][] | undefined> => {
    const { get, set } = page.signals.signal(FIRST)
    const read: Keeper['read'] = ({ isInDialog }, getField) => ({
      value: () => get()[getField()],
      isMemo: !isInDialog || isMemoInDialog,
    })
    let texts: string[][] | undefined
    const trouble = await page.problems.during(() =>
      perform(page, program, { set, read }, finished).then(
        (shown) => (texts = shown.texts),
        (error: unknown) => page.problems.add(error),
      ),
    )
    return trouble ? undefined : texts
  }
  const expected = await onOwnState(false)
  // The framework fails on its own state, so there is nothing to compare with.
  if (!expected) return

  const store = newStore(FIRST)
  const { way } = program
  const read: Keeper['read'] = ({ field, via }, getField) => {
    const selector = (state: State): number => state[getField()]
    const getPart = () => focus(store, getField())
    const source =
      via === 'selector' ? { store, selector } : { store: field === 'chosen' ? getPart : getPart() }
    return { value: { ...source, way } as Source }
  }
  const { texts: actual, idleRenders } = await perform(
    page,
    program,
    { set: store.setState, read },
    finished,
  )
  expectEqual('the listeners left', store.listeners, 0)
  expectEqual('the renders for an equal state, written after the last step', idleRenders, 0)
  // A view that mounts during a hold may read a signal plainly, or through a memo that waits with it.
  if (show(actual) === show(expected) || show(actual) === show(await onOwnState(true))) return
  await takeSteps([...actual.keys()], page.problems, async (index) =>
    expectEqual(
      "the text on the page, against the framework's own state",
      actual[index],
      expected[index],
    ),
  )
}

/** Gives the page's text after each step, and how often a view rendered for one more, idle write. */
async function perform(
  page: Page,
  { views, steps }: HeldProgram,
  keeper: Keeper,
  finished: unknown[][],
): Promise<{ texts: string[][]; idleRenders: number }> {
  const [isOpen, isLoud, showsB] = [1, 2, 3].map(() => page.signals.signal(false))
  const signals = { isOpen: isOpen!, isLoud: isLoud!, showsB: showsB! }
  const flags = { isOpen: false, isLoud: false, showsB: false }
  let state = FIRST
  // Each value loads once, and the first ones are there from the start.
  const loads = new Map<unknown, Wait>()
  let isLoading = true
  let renders = 0
  const loadOf = (value: unknown): Wait =>
    loads.get(value) ?? loads.set(value, newWait()).get(value)!
  for (const value of Object.values(FIRST)) loadOf(value).resolve()

  const viewOf = (spec: ViewSpec, index: number): HeldView => {
    const { field, isSlow, isInDialog } = spec
    const getField = (): Field => (field !== 'chosen' ? field : signals.showsB.get() ? 'b' : 'a')
    const load = async (value: unknown): Promise<string> => {
      if (isLoading) await loadOf(value)
      return `${index + 1}: loaded ${value as number}`
    }
    const view: HeldView = {
      ...keeper.read(spec, getField),
      text(value) {
        renders++
        return `${index + 1}: ${value as number}${signals.isLoud.get() ? '!' : ''}`
      },
      load: isSlow ? load : undefined,
      children: [],
    }
    return isInDialog
      ? { value: signals.isOpen.get, when: Boolean, text: () => '', children: [view] }
      : view
  }

  let finishes = 0
  const carryOut = (deed: Deed): void => {
    if (deed.kind === 'toggle')
      return signals[deed.flag].set((flags[deed.flag] = !flags[deed.flag]))
    if (deed.kind === 'write') {
      const { field, isReset } = deed
      const value = isReset ? FIRST[field] : state[field] + 1
      // A write that changes nothing reaches a selector's store, but not a focus.
      if (value !== state[field]) keeper.set((state = { ...state, [field]: value }))
      return
    }
    const pending = [...loads].flatMap(([value, { isResolved }]) => (isResolved ? [] : [value]))
    isLoading = deed.which !== 'every'
    const chosen = isLoading
      ? (finished[finishes++] ??= deed.which === 'oldest' ? pending.slice(0, 1) : pending.slice(-1))
      : pending
    for (const value of chosen) loadOf(value).resolve()
  }

  const root = await page.mountHeld({ value: () => '', text: String, children: views.map(viewOf) })
  await nextTask()
  const texts: string[][] = []
  try {
    await takeSteps(steps, page.problems, async ({ deeds }) => {
      await page.act(() => deeds.forEach(carryOut))
      await nextTask()
      texts.push(paragraphsIn(root.container).map(textOf).filter(Boolean))
    })
    renders = 0
    await page.act(() => keeper.set({ ...state }))
    return { texts, idleRenders: renders }
  } finally {
    // A change that stayed held would hold those of the next program too.
    await page.act(() => carryOut({ kind: 'finish', which: 'every' }))
    await root.unmount()
  }
}
