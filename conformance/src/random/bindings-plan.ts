// Programs for a framework with signals, on bindings that belong to no component.
import type { Capability } from '../driver.ts'
import { show } from '../harness/expect.ts'
import {
  deedLists,
  describeTask,
  pick,
  type Abilities,
  type Arbitrary,
  type FastCheck,
  type Program,
} from './program.ts'
import { hasOneStore, isSteady, select, type Reading, type SelectorName } from './state.ts'
import {
  changes,
  describeStores,
  nameStore,
  storeKinds,
  StoreModel,
  UNDO,
  storeNumbers,
} from './store-model.ts'
import type { Change, Input, Listeners, StoreKind } from './store-model.ts'
import type { ExpectedStore } from './stores.ts'

/** A program has two signals, which name a store and a selector. */
const SIGNAL = 'signal' as const

export interface BindingSpec {
  store: number | typeof SIGNAL
  selector?: SelectorName | typeof SIGNAL | undefined
  /** What follows it. A watcher is the earliest kind that the framework has. */
  reader?: 'effect' | 'watcher' | undefined
}

export type Writer = 'setState' | 'update' | 'assign'

type SetSignal =
  | { kind: 'setStore'; store: number }
  | { kind: 'setSelector'; selector: SelectorName }

export type BindingAction =
  | SetSignal
  | { kind: 'bind'; id: number; spec: BindingSpec }
  | { kind: 'end'; id: number }
  | { kind: 'read'; id: number; expected: string }
  | { kind: 'write'; store: number; input: Input; through?: { id: number; writer: Writer } }
  | { kind: 'release'; store: number }

export interface BindingStep {
  text: string
  isBatch: boolean
  actions: BindingAction[]
  /** What each reader has last seen, and whether it had no reason to run. */
  effects: { id: number; value: string; isSpared: boolean }[]
  stores: ExpectedStore[]
}

export interface BindingProgram extends Program<BindingStep> {
  kinds: StoreKind[]
  way: string | undefined
}

type Deed =
  | SetSignal
  | { kind: 'bind'; spec: BindingSpec }
  | { kind: 'end' | 'read' | 'release'; choice: number }
  | { kind: 'write'; store: number; change: Change }
  | { kind: 'writeThrough'; choice: number; writer: Writer; change: Change }

const SELECTORS: SelectorName[] = ['a', 'b', 'rows', '{ isEven }', 'a falsy value']
const MAX_STEPS = 28

export function bindingPrograms(fc: FastCheck, abilities: Abilities): Arbitrary<BindingProgram> {
  const has = (capability: Capability): boolean => abilities.capabilities.includes(capability)
  const store = storeNumbers(fc)
  const choice = fc.nat(11)
  const change = changes(fc)
  const writers: Writer[] = has('assignment') ? ['update', 'assign'] : []
  const spec: Arbitrary<BindingSpec> = fc.record({
    store: fc.constantFrom(0, 0, 1, SIGNAL, SIGNAL),
    selector: fc.constantFrom<BindingSpec['selector']>(
      undefined,
      undefined,
      undefined,
      undefined,
      undefined,
      SIGNAL,
      SIGNAL,
      'exact(rows)',
      ...SELECTORS,
    ),
    reader: fc.constantFrom('effect', 'watcher', undefined),
  })
  const bind = fc.record({ kind: fc.constant('bind'), spec })
  const weighted: [number, Arbitrary<Deed>][] = [
    [3, fc.record({ kind: fc.constant('write'), store, change })],
    [
      4,
      fc.record({
        kind: fc.constant('writeThrough'),
        choice,
        writer: fc.constantFrom('setState', ...writers),
        change,
      }),
    ],
    [5, fc.record({ kind: fc.constantFrom('read', 'read', 'read', 'release', 'end'), choice })],
    [2, fc.record({ kind: fc.constant('setStore'), store })],
    [1, fc.record({ kind: fc.constant('setSelector'), selector: fc.constantFrom(...SELECTORS) })],
    [1, bind],
  ]
  const deed = fc.oneof(...weighted.map(([weight, arbitrary]) => ({ weight, arbitrary })))
  const task = (deeds: Arbitrary<Deed>) =>
    fc.record({
      deeds: deedLists<Deed>(fc, deeds, 4, {
        undo: UNDO,
        reads: [
          { kind: 'read', choice: 0 },
          { kind: 'read', choice: 1 },
        ],
      }),
      isBatch: fc.boolean(),
    })
  return fc
    .record({
      kinds: storeKinds(fc, ['delaying', 'delaying', 'focus', 'foreign']),
      way: fc.constantFrom(undefined, ...abilities.ways),
      first: task(bind),
      rest: fc.array(task(deed), { maxLength: MAX_STEPS, size: 'max' }),
    })
    .map(({ kinds, way, first, rest }) => {
      const model = new BindingsModel(kinds, has('currentReads'), !!way && has('fieldInput'))
      const steps = [first, ...rest].flatMap(({ deeds, isBatch }) => model.plan(deeds, isBatch))
      const given = [
        ...describeStores(kinds),
        ...(way ? [`bindings are read in the way "${way}"`] : []),
      ]
      return { given, kinds, way, steps: [...steps, ...model.finish()] }
    })
}

interface Bound extends BindingSpec {
  id: number
  /** What it stood for before this step, and after each action. One that is new has no first. */
  moments: Reading[]
  isNew: boolean
}

class BindingsModel {
  #stores: StoreModel[]
  #hasCurrentReads: boolean
  /** As for Svelte's `$store`, assigning the current state announces a change in place. */
  #editsInPlace: boolean
  #signals: { store: number; selector: SelectorName } = { store: 0, selector: 'a' }
  /** Frameworks differ in when a signal's new value shows, so bindings on it are left alone then. */
  #isSignalPending = false
  #bindings: Bound[] = []
  #made = 0

  constructor(kinds: StoreKind[], hasCurrentReads: boolean, editsInPlace: boolean) {
    this.#editsInPlace = editsInPlace
    this.#stores = kinds.map((kind, index) => new StoreModel(index, kind))
    this.#hasCurrentReads = hasCurrentReads
  }

  finish(): BindingStep[] {
    const holding = this.#stores.filter(({ held }) => held.length > 0)
    return [
      ...this.plan(
        holding.map(() => ({ kind: 'release', choice: 0 })),
        false,
      ),
      ...this.plan(
        this.#bindings.map(() => ({ kind: 'end', choice: 0 })),
        false,
      ),
    ]
  }

  /** Gives no step if nothing could be done. */
  plan(deeds: Deed[], isBatch: boolean): BindingStep[] {
    this.#isSignalPending = false
    for (const store of this.#stores) store.beginStep()
    for (const bound of this.#bindings)
      Object.assign(bound, { isNew: false, moments: [this.#read(bound)] })
    const done: [BindingAction, string][] = []
    for (const deed of deeds) {
      const result = this.#do(
        deed,
        done.every(([{ kind }]) => kind === 'read'),
      )
      if (result) done.push(result)
      this.#noteMoment()
    }
    if (done.length === 0) return []
    const effects = this.#bindings
      .filter(({ reader }) => reader)
      .map((bound) => ({
        id: bound.id,
        value: this.#show(bound),
        isSpared: !bound.isNew && isSteady(bound.moments),
      }))
    const stores = this.#stores.map(({ state, held }, store) => ({
      held,
      state: show(state),
      listeners: this.#listeners(store),
    }))
    const text = describeTask(
      done.map(([, each]) => each),
      isBatch,
    )
    return [{ text, isBatch, actions: done.map(([action]) => action), effects, stores }]
  }

  #do(deed: Deed, isSettled: boolean): [BindingAction, string] | undefined {
    const usable = this.#bindings.filter(
      ({ store, selector, moments }) =>
        hasOneStore(moments) &&
        !(this.#isSignalPending && (store === SIGNAL || selector === SIGNAL)),
    )
    switch (deed.kind) {
      case 'bind': {
        const { spec } = deed
        const id = ++this.#made
        this.#bindings.push({ ...spec, id, moments: [], isNew: true })
        return [{ kind: 'bind', id, spec }, `make binding ${id} (${describeSpec(spec)})`]
      }
      case 'end': {
        const bound = pick(this.#bindings, deed.choice)
        this.#bindings = this.#bindings.filter((each) => each !== bound)
        return bound && [{ kind: 'end', id: bound.id }, `end the owner of binding ${bound.id}`]
      }
      case 'setStore':
        this.#isSignalPending = true
        this.#signals.store = deed.store
        return [deed, `set the store's signal to ${nameStore(deed.store)}`]
      case 'setSelector':
        this.#isSignalPending = true
        this.#signals.selector = deed.selector
        return [deed, `set the selector's signal to ${deed.selector}`]
      case 'read': {
        const bound = isSettled || this.#hasCurrentReads ? pick(usable, deed.choice) : undefined
        return (
          bound && [
            { kind: 'read', id: bound.id, expected: this.#show(bound) },
            `read binding ${bound.id}`,
          ]
        )
      }
      case 'release': {
        const holding = pick(
          this.#stores.filter(({ held }) => held.length > 0),
          deed.choice,
        )
        holding?.release(() => this.#noteMoment())
        const store = this.#stores.indexOf(holding!)
        return holding && [{ kind: 'release', store }, `release the writes to ${nameStore(store)}`]
      }
      case 'write': {
        const { input, text } = this.#stores[deed.store]!.write(deed.change)
        return [
          { kind: 'write', store: deed.store, input },
          `give ${nameStore(deed.store)} ${text}`,
        ]
      }
      case 'writeThrough': {
        const { writer, change } = deed
        const writable = usable.filter(
          ({ selector }) => writer === 'setState' || selector === undefined,
        )
        const bound = pick(writable, deed.choice)
        if (!bound) return undefined
        const { store } = this.#read(bound)
        const asValue = change.form === 'updater' ? 'reset' : change.form
        const form = ({ setState: change.form, update: 'updater', assign: asValue } as const)[
          writer
        ]
        if (writer === 'assign' && this.#editsInPlace && this.#stores[store]!.isAt(form))
          return undefined
        const { input, text } = this.#stores[store]!.write({ ...change, form })
        return [
          { kind: 'write', store, input, through: { id: bound.id, writer } },
          `give ${writer} of binding ${bound.id} ${text}`,
        ]
      }
    }
  }

  #noteMoment(): void {
    for (const bound of this.#bindings) bound.moments.push(this.#read(bound))
  }

  #read(spec: BindingSpec): Reading {
    const store = spec.store === SIGNAL ? this.#signals.store : spec.store
    const selector = spec.selector === SIGNAL ? this.#signals.selector : spec.selector
    return { store, selector, state: this.#stores[store]!.state }
  }

  #show(spec: BindingSpec): string {
    const { selector, state } = this.#read(spec)
    return show(select(selector, state))
  }

  #listeners(store: number): Listeners {
    if (this.#bindings.some((bound) => bound.reader && this.#read(bound).store === store))
      return 'one'
    // A binding that has no reader may not have subscribed yet, or not have followed a swap.
    const mayListen = ({ reader, store: own }: Bound): boolean =>
      !reader && (own === SIGNAL || own === store)
    return this.#bindings.some(mayListen) ? 'any' : 'none'
  }
}

function describeSpec({ store, selector, reader }: BindingSpec): string {
  return [
    `on ${store === SIGNAL ? 'the store that a signal names, at first A' : nameStore(store)}`,
    selector !== undefined &&
      `selects ${selector === SIGNAL ? 'what a signal names, at first a' : selector}`,
    reader && `read by its own ${reader}`,
  ]
    .filter(Boolean)
    .join(', ')
}
