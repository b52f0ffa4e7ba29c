// What fast-check draws for a program on a tree of views. The model drops a wish that makes no sense.
import { deedLists, itemsGiven, type Abilities, type Arbitrary, type FastCheck } from './program.ts'
import type { SelectorName } from './state.ts'
import {
  changes,
  storeKinds,
  storeNumbers,
  UNDO,
  type Change,
  type StoreKind,
} from './store-model.ts'

/** How a view gets its store. A `fixed` one is never replaced, and two come from `create`. */
export type Via = 'prop' | 'fixed' | 'handle' | 'reducer' | 'context'

export interface ViewWish {
  parent: number
  via: Via
  store: number
  selector: SelectorName | undefined
  /** Each new view brings a new function, as an inline selector does. */
  isInline: boolean
  provides: number | 'factory' | undefined
  isKeptAlive: boolean
  way: string | undefined
}

/** Any number of these can share a task. */
export type Deed =
  | { kind: 'write'; store: number | 'last'; change: Change }
  | { kind: 'writeFromView'; view: number; change: Change }
  | {
      kind: 'release' | 'read' | 'readAll' | 'remove' | 'move' | 'rerender' | 'useFactory'
      view: number
    }
  | { kind: 'add'; wish: ViewWish }
  | { kind: 'select'; view: number; selector: SelectorName }
  | { kind: 'swap' | 'provide'; view: number; store: number }

export type Wish =
  | { kind: 'task'; deeds: Deed[]; isBatch: boolean }
  | { kind: 'mount'; views: ViewWish[]; writesOnMount: boolean }
  | { kind: 'unmount' | 'hide'; view: number }

export interface TreeWishes {
  kinds: StoreKind[]
  isStrict: boolean
  /** The first tree comes from a server. */
  isServed: boolean
  steps: Wish[]
}

export interface TreeOptions extends Abilities {
  /** Also asks for keelstate's own design: its stores, deep equality, and no needless work. */
  isKeelstate: boolean
}

const MAX_STEPS = 28
/** Hydration is over by then. */
const MAX_SERVED_STEPS = 4

export function treeWishes(fc: FastCheck, options: TreeOptions): Arbitrary<TreeWishes> {
  const { capabilities, ways, isKeelstate } = options
  const given = itemsGiven(options)
  const isServed = capabilities.includes('hydrate')
  const choice = fc.nat(23)
  const store = storeNumbers(fc)
  // A selector that builds its result shows the most faults.
  const building = Array.from({ length: 5 }, (): SelectorName => '{ isEven }')
  const own: SelectorName[] = isKeelstate ? [...building, 'a falsy value', 'exact(rows)'] : []
  const selectors: SelectorName[] = ['a', 'b', 'rows', ...own]

  const view: Arbitrary<ViewWish> = fc.record({
    parent: fc.oneof(fc.constant(0), choice),
    via: fc.constantFrom<Via>(
      'prop',
      'prop',
      'prop',
      'fixed',
      ...given('create', 'handle', 'reducer'),
      ...given('createStoreContext', 'context', 'context', 'context', 'context'),
    ),
    store,
    selector: fc.constantFrom(
      undefined,
      undefined,
      undefined,
      ...given('selectors', ...selectors, ...given('children', 'ids', 'ids')),
    ),
    isInline: fc.boolean(),
    provides: fc.constantFrom(
      undefined,
      undefined,
      ...given<ViewWish['provides']>('createStoreContext', 0, 1, 'factory', 'factory'),
    ),
    isKeptAlive: fc.constantFrom(false, false, ...given('keepAlive', true)),
    way: fc.constantFrom(undefined, ...ways),
  })
  const onView = <Kind>(...kinds: Kind[]) =>
    fc.record({ kind: fc.constantFrom(...kinds), view: choice })
  const withStore = <const Kind>(kind: Kind) =>
    fc.record({ kind: fc.constant(kind), view: choice, store })
  const write = fc.record({ kind: fc.constant('write'), store, change: changes(fc) })
  const writeFromView = fc.record({
    kind: fc.constant('writeFromView'),
    view: choice,
    change: changes(fc),
  })
  const deed: Arbitrary<Deed> = fc.oneof(
    write,
    write,
    writeFromView,
    writeFromView,
    onView('release' as const),
    ...given('currentReads', onView('read' as const)),
    ...given('swap', withStore('swap'), withStore('swap'), withStore('swap')),
    ...given('providerSwap', withStore('provide'), withStore('provide')),
    ...given('providerSwap', onView('useFactory' as const)),
    ...given('props', onView('rerender' as const)),
    ...given(
      'props',
      ...given(
        'selectors',
        fc.record({
          kind: fc.constant('select'),
          view: choice,
          selector: fc.constantFrom(...selectors),
        }),
      ),
    ),
    ...given(
      'props',
      ...given(
        'children',
        onView('remove' as const, 'move' as const),
        onView('remove' as const, 'move' as const),
      ),
    ),
    ...given('props', ...given('children', fc.record({ kind: fc.constant('add'), wish: view }))),
  )
  const task = (maxLength: number): Arbitrary<Wish> =>
    fc.record({
      kind: fc.constant('task'),
      deeds: deedLists<Deed>(fc, deed, maxLength, {
        undo: UNDO,
        reads: given<Deed>('currentReads', { kind: 'read', view: 0 }, { kind: 'readAll', view: 0 }),
      }),
      isBatch: fc.constantFrom(false, false, true),
    })
  const mount: Arbitrary<Wish> = fc.record({
    kind: fc.constant('mount'),
    views: fc.array(view, { minLength: 1, maxLength: capabilities.includes('children') ? 8 : 1 }),
    writesOnMount: fc.constantFrom(false, false, true),
  })
  const step = fc.oneof(
    { weight: 6, arbitrary: task(2) },
    { weight: 6, arbitrary: task(4) },
    { weight: 1, arbitrary: mount },
    { weight: 1, arbitrary: onView('unmount' as const) },
    ...given('keepAlive', { weight: 3, arbitrary: onView('hide' as const) }),
  )
  // On the page, a store may move on before its views hydrate.
  const ahead = fc
    .array(write, { maxLength: isServed ? 4 : 0 })
    .map((deeds): Wish => ({ kind: 'task', deeds, isBatch: false }))
  const later = fc.array(step, { maxLength: isServed ? MAX_SERVED_STEPS : MAX_STEPS, size: 'max' })
  return fc.record({
    kinds: storeKinds(fc, isKeelstate ? ['focus', 'combined', 'foreign'] : [], false),
    isStrict: fc.constantFrom(false, false, ...given('strictMode', true)),
    isServed: fc.constant(isServed),
    steps: fc.tuple(ahead, mount, later).map((parts) => parts.flat()),
  })
}
