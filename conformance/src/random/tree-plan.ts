// Turns wishes into a program, by carrying them out on the model and noting what it then shows.
import { show } from '../harness/expect.ts'
import { describeTask, pick, type Program } from './program.ts'
import { hasOneStore, isExact, isSteady, select, viewText, type SelectorName } from './state.ts'
import {
  describeStores,
  lastWritten,
  nameStore,
  STORES,
  type Input,
  type Listeners,
  type StoreKind,
} from './store-model.ts'
import type { ExpectedStore } from './stores.ts'
import {
  canHoldChildren,
  describeNode,
  lineOf,
  TreeModel,
  type Node,
  type Place,
} from './tree-model.ts'
import type { Deed, TreeOptions, TreeWishes, Wish } from './tree-wishes.ts'

export type Action =
  | { kind: 'write'; store: number; input: Input; view?: string }
  | { kind: 'release'; store: number }
  | { kind: 'read'; texts: string[] }
  | { kind: 'update' | 'unmount'; root: Node }
  | Mount

export interface Mount {
  kind: 'mount'
  root: Node
  onMounted?: { view: string; store: number; input: Input }
  /** Present if the tree comes from a server: the texts that its HTML should have, and that HTML. */
  served?: { texts: string[]; html?: string }
}

export interface ExpectedView {
  id: string
  text: string
  /** Its component is the one that it had before the step. */
  keepsState: boolean
  keepsWriter: boolean
  keepsValue: boolean
  /** Nothing gave it a reason to render. */
  isSpared: boolean
  /** Present if its value is the very object that this selection gives now. */
  holds?: { store: number; selector: SelectorName | undefined } | undefined
}

export interface TreeStep {
  text: string
  isBatch: boolean
  actions: Action[]
  views: ExpectedView[]
  /** What these views show does not count. */
  hidden: string[]
  stores: ExpectedStore[]
  /** The stores that mounted providers own. */
  owned: number[]
}

export interface TreeProgram extends Program<TreeStep> {
  kinds: StoreKind[]
  isStrict: boolean
  isServed: boolean
}

export function planTree(
  { kinds, isStrict, isServed, steps }: TreeWishes,
  { capabilities, isKeelstate }: TreeOptions,
): TreeProgram {
  const model = new TreeModel(kinds, capabilities.includes('providerSwap'))
  const served = isServed && steps.find(({ kind }) => kind === 'mount')
  const plan = (wish: Wish): TreeStep[] =>
    new StepPlan(model, isKeelstate).make(wish, wish === served)
  const planned = steps.flatMap(plan)
  while (model.stores.some(({ held }) => held.length > 0)) {
    planned.push(...plan({ kind: 'task', deeds: [{ kind: 'release', view: 0 }], isBatch: false }))
  }
  while (model.roots.length > 0) planned.push(...plan({ kind: 'unmount', view: 0 }))
  const given = [...describeStores(kinds), ...(isStrict ? ['strict mode'] : [])]
  return { given, kinds, isStrict, isServed, steps: planned }
}

class StepPlan {
  #model: TreeModel
  #isKeelstate: boolean
  #actions: Action[] = []
  #texts: string[] = []
  /** The page before the step, and after each of its actions. */
  #moments: Place[][]

  constructor(model: TreeModel, isKeelstate: boolean) {
    this.#model = model
    this.#isKeelstate = isKeelstate
    this.#moments = [model.places()]
    for (const store of model.stores) store.beginStep()
  }

  /** Gives no step if nothing could be done. */
  make(wish: Wish, isServed: boolean): TreeStep[] {
    if (wish.kind === 'task') wish.deeds.forEach((deed) => this.#do(deed))
    else if (wish.kind === 'mount') this.#mount(wish, isServed)
    else if (wish.kind === 'hide') this.#toggleHidden(wish.view)
    else this.#unmount(wish.view)
    if (this.#actions.length === 0) return []
    const isBatch = wish.kind === 'task' && wish.isBatch
    const places = this.#moments.at(-1)!
    return [
      {
        text: describeTask(this.#texts, isBatch),
        isBatch,
        actions: this.#actions,
        views: this.#visible().map((place) => this.#expect(place)),
        hidden: places.filter(({ isHidden }) => isHidden).map(({ node }) => node.id),
        stores: this.#model.stores.map(({ state, held }, store) => ({
          held,
          state: show(state),
          listeners: this.#listeners(places.filter((place) => place.store === store)),
        })),
        owned: places.flatMap(({ node }) => node.owns ?? []),
      },
    ]
  }

  #mount({ views, writesOnMount }: Wish & { kind: 'mount' }, isServed: boolean): void {
    const model = this.#model
    const root = model.add(views[0]!, undefined)
    const tree = (): Place[] =>
      model.places().filter((place) => !place.isRow && lineOf(place).at(-1)!.node === root)
    const texts = [describeNode(root, undefined)]
    for (const wish of views.slice(1)) {
      const parent = pick(
        tree().filter(({ node }) => canHoldChildren(node)),
        wish.parent,
      )
      if (parent) texts.push(describeNode(model.add(wish, parent), parent))
    }
    const action: Mount = { kind: 'mount', root: structuredClone(root) }
    if (isServed) action.served = { texts: model.places(true).map(textOf) }
    if (writesOnMount) {
      const { id, store } = tree().at(-1)!
      const { input, text } = model.stores[store]!.write({ edit: 'a + 1', form: 'updater' })
      action.onMounted = { view: id, store, input }
      texts.push(`and view ${id} writes ${text} from its mount effect`)
    }
    this.#note(action, `${isServed ? 'serve and hydrate' : 'mount'} ${texts.join(', ')}`)
  }

  #unmount(choice: number): void {
    const { roots } = this.#model
    const root = pick(roots, choice)
    if (!root) return
    roots.splice(roots.indexOf(root), 1)
    this.#note({ kind: 'unmount', root }, `unmount view ${root.id}`)
  }

  #toggleHidden(choice: number): void {
    const frames = this.#moments[0]!.filter(
      ({ node, parent }) => node.isHidden !== undefined && !parent?.isHidden,
    )
    const place = pick(frames, choice)
    if (!place) return
    place.node.isHidden = !place.node.isHidden
    this.#update(place, `${place.node.isHidden ? 'hide' : 'show'} view ${place.id}`)
  }

  #do(deed: Deed): void {
    const { stores } = this.#model
    switch (deed.kind) {
      case 'write': {
        const store = deed.store === 'last' ? lastWritten(this.#actions) : deed.store
        const { input, text } = stores[store]!.write(deed.change)
        return this.#note({ kind: 'write', store, input }, `give ${nameStore(store)} ${text}`)
      }
      case 'release': {
        const holding = pick(
          stores.filter(({ held }) => held.length > 0),
          deed.view,
        )
        if (!holding) return
        holding.release(() => this.#moments.push(this.#model.places()))
        const store = stores.indexOf(holding)
        return this.#note({ kind: 'release', store }, `release the writes to ${nameStore(store)}`)
      }
      // Frameworks differ in when a new prop arrives, so these two leave such views alone.
      case 'writeFromView': {
        const place = pick(
          this.#visible().filter((each) => this.#always(each, hasOneStore)),
          deed.view,
        )
        if (!place) return
        const { id, store } = place
        const { input, text } = stores[store]!.write(deed.change)
        return this.#note({ kind: 'write', store, input, view: id }, `view ${id} writes ${text}`)
      }
      case 'read':
      case 'readAll': {
        const steady = this.#visible().filter((each) => this.#always(each, hasOneView))
        if (steady.length === 0) return
        const places = deed.kind === 'read' ? [pick(steady, deed.view)!] : steady
        const ids = places.map(({ id }) => id).join(', ')
        return this.#note(
          { kind: 'read', texts: places.map(textOf) },
          `read the value of view ${ids}`,
        )
      }
      default:
        return this.#changeProps(deed)
    }
  }

  #changeProps(deed: Deed): void {
    const choose = (fits: (node: Node, place: Place) => boolean): Place | undefined =>
      pick(
        this.#visible().filter((place) => !place.isRow && fits(place.node, place)),
        deed.kind === 'add' ? deed.wish.parent : 'view' in deed ? deed.view : 0,
      )
    let place: Place | undefined
    if (deed.kind === 'add' && (place = choose(canHoldChildren))) {
      this.#update(place, `add ${describeNode(this.#model.add(deed.wish, place), place)}`)
    }
    if (deed.kind === 'remove' && (place = choose((_, { parent }) => !!parent))) {
      const siblings = place.parent!.node.children
      siblings.splice(siblings.indexOf(place.node), 1)
      this.#update(place.parent!, `remove view ${place.id}`)
    }
    if (deed.kind === 'move' && (place = choose(({ children }) => children.length > 1))) {
      place.node.children.reverse()
      this.#update(place, `reverse the views in view ${place.id}`)
    }
    if (deed.kind === 'rerender' && (place = choose(({ via }) => via !== 'fixed'))) {
      this.#update(place, `give view ${place.id} equal props`)
    }
    const canReselect = (node: Node): boolean =>
      canHoldChildren(node) && node.selector !== undefined
    if (
      deed.kind === 'select' &&
      deed.selector !== 'exact(rows)' &&
      (place = choose(canReselect))
    ) {
      place.node.selector = deed.selector
      this.#update(place, `make view ${place.id} select ${deed.selector}`)
    }
    if (deed.kind === 'swap' && (place = choose(({ via }) => via === 'prop'))) {
      place.node.store = otherStore(deed.store, place.node.store)
      this.#update(place, `swap view ${place.id} to ${nameStore(place.node.store)}`)
    }
    const isProvider = ({ provides }: Node): boolean => provides !== undefined
    if ((deed.kind === 'provide' || deed.kind === 'useFactory') && (place = choose(isProvider))) {
      const { node } = place
      node.provides =
        deed.kind === 'provide'
          ? otherStore(deed.store, node.provides!)
          : this.#model.ownStoreOf(node)
      this.#update(place, `make view ${place.id} provide ${nameStore(node.provides)}`)
    }
  }

  #update(place: Place, text: string): void {
    const line = lineOf(place)
    for (const { node } of line) node.version++
    this.#note({ kind: 'update', root: structuredClone(line.at(-1)!.node) }, text)
  }

  #note(action: Action, text: string): void {
    this.#actions.push(action)
    this.#texts.push(text)
    this.#moments.push(this.#model.places())
  }

  #visible(): Place[] {
    return this.#moments.at(-1)!.filter(({ isHidden }) => !isHidden)
  }

  /** Whether the view has been there for all of this step, and its moments pass the test. */
  #always({ id }: Place, test: (moments: Place[]) => boolean): boolean {
    const moments = this.#moments.map((places) => places.find((place) => place.id === id))
    return moments.every((moment) => !!moment) && test(moments)
  }

  #expect(place: Place): ExpectedView {
    const { id, store, selector, isRow } = place
    const wasShown = this.#always(place, (moments) => !moments[0]!.isHidden)
    const isUntouched = (each: Place): boolean =>
      this.#always(each, (moments) => hasOneView(moments) && isSteady(moments))
    return {
      id,
      text: textOf(place),
      // A row may come and go unseen, with a state of the store that its list is leaving.
      keepsState: this.#always(place, (moments) => !isRow || (wasShown && hasOneStore(moments))),
      keepsWriter: wasShown && this.#always(place, hasOneStore),
      keepsValue: this.#isKeelstate && wasShown && this.#always(place, isSteady),
      isSpared: this.#isKeelstate && lineOf(place).every(isUntouched),
      holds: this.#isKeelstate && isExact(selector) ? { store, selector } : undefined,
    }
  }

  #listeners(readers: Place[]): Listeners {
    if (readers.some(({ isHidden }) => !isHidden)) return this.#isKeelstate ? 'one' : 'some'
    // A hidden view may still listen, even to the store that its provider has given up.
    return this.#moments.at(-1)!.some(({ isHidden }) => isHidden) ? 'any' : 'none'
  }
}

function textOf({ id, selector, state }: Place): string {
  return viewText(id, select(selector, state))
}

function otherStore(wanted: number, current: number): number {
  return wanted === current ? (wanted + 1) % STORES : wanted
}

function hasOneView(moments: Place[]): boolean {
  return hasOneStore(moments) && moments.every(({ version }) => version === moments[0]!.version)
}
