import { show } from '../harness/expect.ts'
import type { Arbitrary, FastCheck } from './program.ts'
import { DECOY, EDITS, firstState, type EditName, type State } from './state.ts'

export type Shape = 'plain' | 'focus' | 'combined' | 'foreign'

export interface StoreKind {
  shape: Shape
  isDelaying?: boolean
  isFrozen?: boolean
}

export const PLAIN: StoreKind = { shape: 'plain' }

const SHAPES: Record<Shape, string> = {
  plain: '',
  focus: 'is a focus',
  combined: 'is combined from three, and writes to the second',
  foreign: "is another library's",
}

/** How many stores a program starts with. Later ones are those of providers' factories. */
export const STORES = 3

/** What a program wants to write. */
export interface Change {
  edit: EditName
  form: 'updater' | 'value' | 'undo' | 'reset'
}

/** What is passed to a writer. An earlier state is passed as the very object that it was. */
export type Input = { edit: EditName } | { value: State } | { earlier: 'undo' | 'reset' }

/** The listeners that a store may have. */
export type Listeners = 'none' | 'one' | 'some' | 'any'

/** Puts back the state that the store last written to had as the step began. */
export const UNDO = {
  kind: 'write',
  store: 'last',
  change: { edit: 'no change', form: 'undo' },
} as const

export function lastWritten(actions: { kind: string; store?: number }[]): number {
  return actions.findLast(({ kind }) => kind === 'write')?.store ?? 0
}

/** These show a stale view most often, and so are drawn more often. */
const COMMON_EDITS: EditName[] = ['a + 1', 'a change everywhere', 'a change everywhere']

export function changes(fc: FastCheck): Arbitrary<Change> {
  return fc.record({
    edit: fc.constantFrom<EditName>(...COMMON_EDITS, ...(Object.keys(EDITS) as EditName[])),
    form: fc.constantFrom('updater', 'updater', 'updater', 'updater', 'value', 'undo', 'reset'),
  })
}

/** Most things happen to the first store, so that they meet. */
export function storeNumbers(fc: FastCheck): Arbitrary<number> {
  return fc.constantFrom(0, 0, 0, 1, 1, 2)
}

export function storeKinds(
  fc: FastCheck,
  shapes: Shape[],
  mayFreeze: boolean,
): Arbitrary<StoreKind[]> {
  const kind = fc
    .record({
      shape: fc.constantFrom('plain', 'plain', ...shapes),
      isDelaying: fc.constantFrom(false, false, false, true),
      isFrozen: fc.constantFrom(false, mayFreeze),
    })
    .map((each) => ({ ...each, isDelaying: each.isDelaying && each.shape !== 'foreign' }))
  return fc.array(kind, { minLength: STORES, maxLength: STORES })
}

export function nameStore(store: number): string {
  return store < STORES ? `store ${'ABC'[store]}` : "a factory's store"
}

export function describeStores(kinds: StoreKind[]): string[] {
  return kinds.flatMap(({ shape, isDelaying, isFrozen }, store) =>
    [
      SHAPES[shape],
      isDelaying && 'has middleware that holds writes until they are released',
      isFrozen && 'is given frozen states',
    ].flatMap((trait) => (trait ? `${nameStore(store)} ${trait}` : [])),
  )
}

/** What a store should hold. Like a store, it keeps its state's identity unless that is replaced. */
export class StoreModel {
  state: State
  #earlier: { undo: State; reset: State }
  #held: ((state: State) => State)[] | undefined

  constructor(store: number, { isDelaying }: StoreKind = PLAIN) {
    this.state = firstState(store)
    this.#earlier = { undo: this.state, reset: this.state }
    this.#held = isDelaying ? [] : undefined
  }

  /** What each write that is being held makes of the decoy. */
  get held(): State[] {
    return this.#held?.map((update) => update(DECOY)) ?? []
  }

  /** Whether a write of this form would pass the current state itself. */
  isAt(form: Change['form']): boolean {
    return (form === 'undo' || form === 'reset') && this.#earlier[form] === this.state
  }

  beginStep(): void {
    this.#earlier.undo = this.state
  }

  write({ edit, form }: Change): { input: Input; text: string } {
    if (form === 'updater') {
      this.#update(EDITS[edit])
      return { input: { edit }, text: `an updater (${edit})` }
    }
    const value = form === 'value' ? structuredClone(EDITS[edit](this.state)) : this.#earlier[form]
    this.#update(() => value)
    if (form === 'value') return { input: { value }, text: show(value) }
    const text = form === 'undo' ? 'the state from before this step' : 'its first state'
    return { input: { earlier: form }, text }
  }

  release(afterEach: () => void): void {
    for (const update of this.#held!.splice(0)) {
      this.state = update(this.state)
      afterEach()
    }
  }

  #update(update: (state: State) => State): void {
    if (this.#held) this.#held.push(update)
    else this.state = update(this.state)
  }
}
