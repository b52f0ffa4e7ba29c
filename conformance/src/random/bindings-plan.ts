// Programs for a framework with signals, on bindings that belong to no component.
import { show } from '../harness/expect.ts'
import type { BindingSpec, BindingWishes, Deed, SetSignal, Writer } from './bindings-wishes.ts'
import { describeTask, pick, type Abilities, type Program } from './program.ts'
import {
  catching,
  FAILING,
  hasOneStore,
  isSteady,
  select,
  type Reading,
  type SelectorName,
  type State,
} from './state.ts'
import { describeStores, lastWritten, nameStore, StoreModel } from './store-model.ts'
import type { Change, Input, Listeners, StoreKind } from './store-model.ts'
import type { ExpectedStore } from './stores.ts'

export type BindingAction =
  | SetSignal
  | { kind: 'bind'; id: number; spec: BindingSpec }
  | { kind: 'end'; id: number }
  | { kind: 'read'; expected: [id: number, value: string][] }
  | { kind: 'readEnded'; id: number }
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
}

export function planBindings(
  { kinds, tasks }: BindingWishes,
  abilities: Abilities,
): BindingProgram {
  const model = new BindingsModel(kinds, abilities)
  const steps = tasks.flatMap(({ deeds, isBatch }) => model.plan(deeds, isBatch))
  return { given: describeStores(kinds), kinds, steps: [...steps, ...model.finish()] }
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
  #hasFieldInput: boolean
  #signals: { store: number; selector: SelectorName } = { store: 0, selector: 'a' }
  /** Frameworks differ in when a signal's new value shows, so bindings on it are left alone then. */
  #isSignalPending = false
  #bindings: Bound[] = []
  #ended: number[] = []
  #made = 0

  constructor(kinds: StoreKind[], { capabilities }: Abilities) {
    this.#hasFieldInput = capabilities.includes('fieldInput')
    this.#stores = kinds.map((kind, index) => new StoreModel(index, kind))
    this.#hasCurrentReads = capabilities.includes('currentReads')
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
        done.map(([action]) => action),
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

  #do(deed: Deed, done: BindingAction[]): [BindingAction, string] | undefined {
    const isSettled = done.every(({ kind }) => kind === 'read')
    const usable = this.#bindings.filter(
      ({ store, selector, moments }) =>
        hasOneStore(moments) &&
        !(
          this.#isSignalPending &&
          (store === 'signal' || selector === 'signal' || selector === 'branch')
        ),
    )
    switch (deed.kind) {
      case 'bind': {
        const spec = fitSpec(deed.spec)
        const id = ++this.#made
        this.#bindings.push({ ...spec, id, moments: [], isNew: true })
        return [{ kind: 'bind', id, spec }, `make binding ${id} (${describeSpec(spec)})`]
      }
      case 'end': {
        const bound = pick(this.#bindings, deed.choice)
        this.#bindings = this.#bindings.filter((each) => each !== bound)
        if (bound) this.#ended.unshift(bound.id)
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
      case 'read':
      case 'readAll': {
        if (usable.length === 0 || !(isSettled || this.#hasCurrentReads)) return undefined
        const read = deed.kind === 'read' ? [pick(usable, deed.choice)!] : usable
        return [
          { kind: 'read', expected: read.map((bound) => [bound.id, this.#show(bound)]) },
          `read binding ${read.map(({ id }) => id).join(', ')}`,
        ]
      }
      case 'readEnded': {
        const id = pick(this.#ended, deed.choice)
        return id ? [{ kind: 'readEnded', id }, `read the ended binding ${id}`] : undefined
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
        const store = deed.store === 'last' ? lastWritten(done) : deed.store
        const { input, text } = this.#stores[store]!.write(deed.change)
        return [{ kind: 'write', store, input }, `give ${nameStore(store)} ${text}`]
      }
      case 'writeThrough': {
        const { writer, change } = deed
        const bound = pick(
          usable.filter((each) => this.#hasWriter(each, writer)),
          deed.choice,
        )
        if (!bound) return undefined
        const { store } = this.#read(bound)
        const fitted = fitChange(change, writer)
        if (
          writer === 'assign' &&
          this.#editsInPlace(bound) &&
          this.#stores[store]!.isAt(fitted.form)
        )
          return undefined
        const { input, text } = this.#stores[store]!.write(fitted)
        return [
          { kind: 'write', store, input, through: { id: bound.id, writer } },
          `give ${writer} of binding ${bound.id} ${text}`,
        ]
      }
    }
  }

  /** As for Svelte's `$store`, assigning the current state announces a change in place. */
  #editsInPlace({ way }: BindingSpec): boolean {
    return !!way && this.#hasFieldInput
  }

  #hasWriter(spec: BindingSpec, writer: Writer): boolean {
    const { selector, via } = spec
    if (writer === 'setState') return true
    if (writer === 'dispatch') return via === 'reducer'
    return selector === undefined && (writer !== 'editAndAssign' || this.#editsInPlace(spec))
  }

  #noteMoment(): void {
    for (const bound of this.#bindings) bound.moments.push(this.#read(bound))
  }

  #read(spec: BindingSpec): Reading {
    const store = spec.store === 'signal' ? this.#signals.store : spec.store
    const { state } = this.#stores[store]!
    return { store, selector: resolveSelector(spec, state, () => this.#signals.selector), state }
  }

  #show(spec: BindingSpec): string {
    const { selector, state } = this.#read(spec)
    return show(catching(() => select(selector, state)))
  }

  #listeners(store: number): Listeners {
    if (this.#bindings.some((bound) => bound.reader && this.#read(bound).store === store))
      return 'one'
    // A binding that has no reader may not have subscribed yet, or not have followed a swap.
    const mayListen = ({ reader, store: own }: Bound): boolean =>
      !reader && (own === 'signal' || own === store)
    return this.#bindings.some(mayListen) ? 'any' : 'none'
  }
}

/** The binding that comes closest. Only an effect that reads in the main way can catch an error. */
function fitSpec(spec: BindingSpec): BindingSpec {
  const via = spec.store === 'signal' ? undefined : spec.via
  if (spec.selector !== FAILING) return { ...spec, via }
  return { ...spec, via, way: undefined, reader: spec.reader && 'effect' }
}

/** The change that comes closest, of those that the writer takes. */
function fitChange({ edit, form }: Change, writer: Writer): Change {
  if (writer === 'update' || writer === 'editAndUpdate') return { edit, form: 'updater' }
  if (writer === 'assign') return { edit, form: form === 'updater' ? 'reset' : form }
  return { edit, form: writer === 'editAndAssign' ? 'value' : form }
}

export function resolveSelector(
  { selector }: BindingSpec,
  state: State,
  readSignal: () => SelectorName,
): SelectorName | undefined {
  if (selector === 'branch') return state.a % 2 ? readSignal() : 'b'
  return selector === 'signal' ? readSignal() : selector
}

const SIGNAL_SELECTORS: Record<string, string> = {
  signal: 'what a signal names, at first a',
  branch: 'b while a is even, and else what a signal names, at first a',
}

function describeSpec({ store, selector, reader, via, way }: BindingSpec): string {
  return [
    `on ${store === 'signal' ? 'the store that a signal names, at first A' : nameStore(store)}`,
    via && (via === 'handle' ? 'through create' : 'through create with a reducer'),
    selector !== undefined && `selects ${SIGNAL_SELECTORS[selector] ?? selector}`,
    way && `in the way "${way}"`,
    reader && `read by its own ${reader}`,
  ]
    .filter(Boolean)
    .join(', ')
}
