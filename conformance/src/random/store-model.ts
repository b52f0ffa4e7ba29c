import { show } from '../harness/expect.ts'
import type { Arbitrary, FastCheck } from './program.ts'
import { EDITS, firstState, type EditName, type State } from './state.ts'

export type StoreKind = 'plain' | 'delaying' | 'focus' | 'foreign'

const KINDS: Record<StoreKind, string> = {
  plain: '',
  delaying: 'has middleware that holds writes until they are released',
  focus: 'is a focus',
  foreign: "is another library's",
}

/** How many stores a program starts with. Later ones are those of providers' factories. */
export const STORES = 3

/** What a program wants to write. */
export interface Change {
  edit: EditName
  form: 'updater' | 'value' | 'undo'
}

/** What is passed to a writer. An undo passes the very object that was the state as the step began. */
export type Input = { edit: EditName } | { value: State } | { isUndo: true }

/** The listeners that a store may have. */
export type Listeners = 'none' | 'one' | 'some' | 'any'

export function changes(fc: FastCheck): Arbitrary<Change> {
  return fc.record({
    edit: fc.constantFrom<EditName>('a + 1', ...(Object.keys(EDITS) as EditName[])),
    form: fc.constantFrom('updater', 'updater', 'updater', 'value', 'undo'),
  })
}

export function storeKinds(fc: FastCheck, kinds: StoreKind[]): Arbitrary<StoreKind[]> {
  return fc.array(fc.constantFrom('plain', ...kinds), { minLength: STORES, maxLength: STORES })
}

export function nameStore(store: number): string {
  return store < STORES ? `store ${'ABC'[store]}` : "a factory's store"
}

export function describeStores(kinds: StoreKind[]): string[] {
  return kinds.flatMap((kind, store) => (KINDS[kind] ? `${nameStore(store)} ${KINDS[kind]}` : []))
}

/** What a store should hold. Like a store, it keeps its state's identity unless that is replaced. */
export class StoreModel {
  state: State
  #atStart: State
  #held: ((state: State) => State)[] | undefined

  constructor(store: number, kind: StoreKind = 'plain') {
    this.state = this.#atStart = firstState(store)
    this.#held = kind === 'delaying' ? [] : undefined
  }

  get isHolding(): boolean {
    return !!this.#held?.length
  }

  beginStep(): void {
    this.#atStart = this.state
  }

  write({ edit, form }: Change): { input: Input; text: string } {
    if (form === 'updater') {
      this.#update(EDITS[edit])
      return { input: { edit }, text: `an updater (${edit})` }
    }
    const value = form === 'undo' ? this.#atStart : structuredClone(EDITS[edit](this.state))
    this.#update(() => value)
    return form === 'undo'
      ? { input: { isUndo: true }, text: 'the state from before this step' }
      : { input: { value }, text: show(value) }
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
