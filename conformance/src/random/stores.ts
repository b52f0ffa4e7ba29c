import { combine, focus, hydrate, type Store } from 'keelstate'
import type { TestStore } from '../driver.ts'
import { expectEqual, show } from '../harness/expect.ts'
import { foreignStore, newStore, type Counts } from '../harness/stores.ts'
import { expectShown } from './program.ts'
import { DECOY, EDITS, firstState, reducer, type State } from './state.ts'
import {
  nameStore,
  PLAIN,
  type Input,
  type Listeners,
  type Shape,
  type StoreKind,
} from './store-model.ts'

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
  /** What the state from before this step held. */
  textBefore?: string
  held: { update: unknown; pass: () => void }[]
}

function showAs(shape: Shape, root: Store<unknown>): TestStore {
  if (shape === 'focus') return focus(root as Store<{ part: unknown }>, 'part')
  if (shape !== 'combined') return root
  const combined = combine([newStore(null), root, newStore(null)], (_, state) => state)
  return Object.assign(combined, { setState: root.setState })
}

/** The state of a store's root, for a state of the store. */
function wholeOf({ shape }: StoreKind, state: State): unknown {
  return shape === 'focus' ? { part: state } : state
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

  make(index: number, kind: StoreKind = PLAIN, isServed = false): TestStore {
    const first = kind.isFrozen ? Object.freeze(firstState(index)) : firstState(index)
    const held: Entry['held'] = []
    const make = kind.shape === 'foreign' ? foreignStore : newStore
    const root = make(wholeOf(kind, isServed ? DECOY : first)) as Store<unknown> & Counts
    if (isServed) hydrate(root, wholeOf(kind, first))
    if (kind.isDelaying)
      root.pushMiddleware((update, next) => void held.push({ update, pass: () => next(update) }))
    const store = showAs(kind.shape, root)
    this.#entries.set(index, { kind, store, root, earlier: { undo: first, reset: first }, held })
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
      entry.textBefore = show(entry.earlier.undo)
      if (isBatch && entry.root.batch) wrapped = () => entry.root.batch!(inner)
    }
    wrapped()
  }

  toUpdate(index: number, input: Input): unknown {
    const { kind, earlier } = this.#entries.get(index)!
    if ('earlier' in input) return earlier[input.earlier]
    const finish = (state: State): State => (kind.isFrozen ? Object.freeze(state) : state)
    if ('value' in input) return finish(JSON.parse(show(input.value)))
    return (state: State) => {
      const next = EDITS[input.edit](state)
      return next === state ? state : finish(next)
    }
  }

  release(index: number): void {
    for (const { pass } of this.#entries.get(index)!.held.splice(0)) pass()
  }

  expectStates(expected: ExpectedStore[]): void {
    for (const [index, { kind, store, held, earlier, textBefore }] of this.#entries) {
      if (textBefore)
        expectShown(`the earlier state of ${nameStore(index)}`, show(earlier.undo), textBefore)
      expectShown(
        `the state of ${nameStore(index)}`,
        show(store.getState()),
        expected[index]!.state,
      )
      expectEqual(
        `the writes that ${nameStore(index)} is holding, each applied to ${show(DECOY)}`,
        held.map(({ update }) => reducer(wholeOf(kind, DECOY), { update })),
        expected[index]!.held.map((state) => wholeOf(kind, state)),
      )
    }
  }

  expectListeners(expected: ExpectedStore[]): void {
    for (const [index, { kind, root }] of this.#entries) {
      const [name, { listeners }] = [nameStore(index), expected[index]!]
      if (listeners === 'none') expectEqual(`the listeners left on ${name}`, root.listeners, 0)
      // An adapter may follow a combined store's sources too.
      else if (listeners === 'one' && kind.shape !== 'combined')
        expectEqual(`the listeners of ${name}`, root.listeners, 1)
      else if (listeners !== 'any')
        expectEqual(`whether ${name} has a listener`, root.listeners > 0, true)
    }
  }
}
