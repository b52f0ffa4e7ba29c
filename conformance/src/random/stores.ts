import { combine, focus, hydrate, type Store } from 'keelstate'
import type { TestStore } from '../driver.ts'
import { expectEqual, show } from '../harness/expect.ts'
import { foreignStore, newStore, type Counts } from '../harness/stores.ts'
import { expectShown } from './program.ts'
import { DECOY, EDITS, firstState, reducer, type State } from './state.ts'
import { nameStore, type Input, type Listeners, type StoreKind } from './store-model.ts'

export interface ExpectedStore {
  state: string
  /** What each write that its middleware is holding makes of the decoy. */
  held: State[]
  listeners: Listeners
}

interface Entry {
  kind: StoreKind
  store: TestStore
  /** The store itself, or the one that it is made from. */
  root: Counts & Partial<Pick<Store<unknown>, 'batch'>>
  earlier: { undo: unknown; reset: unknown }
  held: { update: unknown; pass: () => void }[]
}

function showAs(kind: StoreKind, root: Store<unknown>): TestStore {
  if (kind === 'focus') return focus(root as Store<{ part: unknown }>, 'part')
  if (kind !== 'combined') return root
  const combined = combine([newStore(null), root], (_, state) => state)
  return Object.assign(combined, { setState: root.setState })
}

/** The real stores of one run of a program, by their numbers. */
export class Stores {
  #entries = new Map<number, Entry>()

  /** With `isServed`, each gets its first state from `hydrate`. */
  constructor(kinds: StoreKind[], isServed = false) {
    kinds.forEach((kind, index) => this.make(index, kind, isServed))
  }

  get subscriptions(): number {
    return [...this.#entries.values()].reduce((sum, { root }) => sum + root.subscriptions, 0)
  }

  make(index: number, kind: StoreKind = 'plain', isServed = false): TestStore {
    const first = firstState(index)
    const earlier = { undo: first, reset: first }
    const held: Entry['held'] = []
    const whole = (state: State): unknown => (kind === 'focus' ? { part: state } : state)
    const make = kind === 'foreign' ? foreignStore : newStore
    const root = make(whole(isServed ? DECOY : first)) as Store<unknown> & Counts
    if (isServed) hydrate(root, whole(first))
    if (kind === 'delaying')
      root.pushMiddleware((update, next) => void held.push({ update, pass: () => next(update) }))
    if (kind === 'frozen') {
      Object.freeze(first)
      root.pushMiddleware((update, next) =>
        next((state: unknown) => Object.freeze(reducer(state, { update }))),
      )
    }
    const store = showAs(kind, root)
    this.#entries.set(index, { kind, store, root, earlier, held })
    return store
  }

  get(index: number): TestStore {
    return this.#entries.get(index)!.store
  }

  stateOf(index: number): State {
    return this.get(index).getState() as State
  }

  /** Runs the work of one step. */
  run(work: () => void, isBatch: boolean): void {
    let wrapped = work
    for (const entry of this.#entries.values()) {
      const inner = wrapped
      entry.earlier.undo = entry.store.getState()
      if (isBatch && entry.root.batch) wrapped = () => entry.root.batch!(inner)
    }
    wrapped()
  }

  toUpdate(index: number, input: Input): unknown {
    if ('edit' in input) return EDITS[input.edit]
    return 'value' in input
      ? JSON.parse(show(input.value))
      : this.#entries.get(index)!.earlier[input.earlier]
  }

  release(index: number): void {
    for (const { pass } of this.#entries.get(index)!.held.splice(0)) pass()
  }

  expectStates(expected: ExpectedStore[]): void {
    for (const [index, { store, held }] of this.#entries) {
      expectShown(
        `the state of ${nameStore(index)}`,
        show(store.getState()),
        expected[index]!.state,
      )
      expectEqual(
        `the writes that ${nameStore(index)} is holding, each applied to ${show(DECOY)}`,
        held.map(({ update }) => (typeof update === 'function' ? update(DECOY) : update)),
        expected[index]!.held,
      )
    }
  }

  expectListeners(expected: ExpectedStore[]): void {
    for (const [index, { kind, root }] of this.#entries) {
      const [name, { listeners }] = [nameStore(index), expected[index]!]
      if (listeners === 'none') expectEqual(`the listeners left on ${name}`, root.listeners, 0)
      // An adapter may follow a combined store's sources too.
      else if (listeners === 'one' && kind !== 'combined')
        expectEqual(`the listeners of ${name}`, root.listeners, 1)
      else if (listeners !== 'any')
        expectEqual(`whether ${name} has a listener`, root.listeners > 0, true)
    }
  }
}
