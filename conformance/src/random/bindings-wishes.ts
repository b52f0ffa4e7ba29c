// What fast-check draws for a program on bindings. The model drops a wish that makes no sense.
import { deedLists, itemsGiven, type Abilities, type Arbitrary, type FastCheck } from './program.ts'
import { FAILING, type SelectorName } from './state.ts'
import { changes, storeKinds, storeNumbers, UNDO } from './store-model.ts'
import type { Change, StoreKind } from './store-model.ts'

export interface BindingSpec {
  /** A program has two signals, which name a store and a selector. */
  store: number | 'signal'
  /** With `branch`, it is `b` while `a` is even, and the signal is read only while it is odd. */
  selector?: SelectorName | 'signal' | 'branch' | undefined
  /** What follows it. A watcher is the earliest kind that the framework has. */
  reader?: 'effect' | 'watcher' | undefined
  /** Binds what `create` makes of the store, alone or with a reducer. */
  via?: 'handle' | 'reducer' | undefined
  way?: string | undefined
}

/** The last two change the value in place, where that is the framework's habit. */
export type Writer =
  | 'setState'
  | 'dispatch'
  | 'update'
  | 'assign'
  | 'editAndUpdate'
  | 'editAndAssign'

export type SetSignal =
  | { kind: 'setStore'; store: number }
  | { kind: 'setSelector'; selector: SelectorName }

export type Deed =
  | SetSignal
  | { kind: 'bind'; spec: BindingSpec }
  | { kind: 'end' | 'read' | 'readAll' | 'readEnded' | 'release'; choice: number }
  | { kind: 'write'; store: number | 'last'; change: Change }
  | { kind: 'writeThrough'; choice: number; writer: Writer; change: Change }

export interface BindingWishes {
  kinds: StoreKind[]
  tasks: { deeds: Deed[]; isBatch: boolean }[]
}

const SELECTORS: SelectorName[] = ['a', 'b', 'rows', '{ isEven }', 'a falsy value']
const MAX_STEPS = 28

export function bindingWishes(fc: FastCheck, abilities: Abilities): Arbitrary<BindingWishes> {
  const given = itemsGiven(abilities)
  const store = storeNumbers(fc)
  const choice = fc.nat(11)
  const change = changes(fc)
  const spec: Arbitrary<BindingSpec> = fc.record({
    store: fc.constantFrom<BindingSpec['store']>(0, 0, 1, 'signal', 'signal'),
    selector: fc.oneof(
      fc.constant(undefined),
      fc.constantFrom('signal', 'branch'),
      fc.constantFrom('exact(rows)', FAILING, ...SELECTORS),
    ),
    reader: fc.constantFrom('effect', 'watcher', undefined),
    via: fc.constantFrom(undefined, undefined, undefined, ...given('create', 'handle', 'reducer')),
    way: fc.constantFrom(undefined, ...abilities.ways),
  })
  const bind = fc.record({ kind: fc.constant('bind'), spec })
  const writer = fc.constantFrom<Writer>(
    'setState',
    'dispatch',
    ...given('assignment', 'update', 'assign', 'assign'),
    ...given('fieldInput', 'editAndUpdate', 'editAndAssign'),
  )
  const weighted: [number, Arbitrary<Deed>][] = [
    [3, fc.record({ kind: fc.constant('write'), store, change })],
    [5, fc.record({ kind: fc.constant('writeThrough'), choice, writer, change })],
    [4, fc.record({ kind: fc.constantFrom('read', 'readEnded', 'release', 'end'), choice })],
    [2, fc.record({ kind: fc.constant('setStore'), store })],
    [2, fc.record({ kind: fc.constant('setSelector'), selector: fc.constantFrom(...SELECTORS) })],
    [1, bind],
  ]
  const deed = fc.oneof(...weighted.map(([weight, arbitrary]) => ({ weight, arbitrary })))
  const reads: Deed[] = [
    { kind: 'read', choice: 0 },
    { kind: 'readAll', choice: 0 },
  ]
  const task = (deeds: Arbitrary<Deed>) =>
    fc.record({
      deeds: deedLists<Deed>(fc, deeds, 4, { undo: UNDO, reads }),
      isBatch: fc.boolean(),
    })
  return fc.record({
    kinds: storeKinds(fc, ['focus', 'combined', 'foreign'], true),
    tasks: fc
      .tuple(task(bind), task(bind), fc.array(task(deed), { maxLength: MAX_STEPS, size: 'max' }))
      .map((parts) => parts.flat()),
  })
}
