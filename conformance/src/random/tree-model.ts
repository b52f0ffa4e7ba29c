// The plain model of a page: a tree of records, and what each of them should show.
import { firstState, type Reading, type SelectorName } from './state.ts'
import { nameStore, StoreModel, type StoreKind } from './store-model.ts'
import type { Via, ViewWish } from './tree-wishes.ts'

export interface Node {
  id: string
  via: Via
  store: number
  selector?: SelectorName | undefined
  isInline: boolean
  way?: string | undefined
  provides?: number | undefined
  /** The store of the factory that it has been given, which it owns even while it provides another. */
  owns?: number | undefined
  /** Present if the view is in a frame that keeps it alive. */
  isHidden?: boolean | undefined
  /** Goes up when the node or one below it changes. The page then makes a new view for it. */
  version: number
  children: Node[]
}

/** A view of the page at one moment. A row of a list has the list's node, and a selector that is its id. */
export interface Place extends Reading {
  id: string
  node: Node
  version: number
  isRow: boolean
  isHidden: boolean
  parent: Place | undefined
}

export class TreeModel {
  roots: Node[] = []
  readonly stores: StoreModel[]
  #made = 0
  #swapsProviders: boolean

  constructor(kinds: StoreKind[], swapsProviders: boolean) {
    this.#swapsProviders = swapsProviders
    this.stores = kinds.map((kind, index) => new StoreModel(index, kind))
  }

  /** Every view, in the order of the page. A server shows the stores' first states. */
  places(isOnServer = false): Place[] {
    const visit = (node: Node, parent?: Place, provided?: number): Place[] => {
      const { id, selector, version } = node
      const store = node.via === 'context' ? provided! : node.store
      const state = isOnServer ? firstState(store) : this.stores[store]!.state
      const isHidden = !!node.isHidden || !!parent?.isHidden
      const place = { id, node, version, store, selector, state, isRow: false, isHidden, parent }
      const rows = (selector === 'ids' ? state.rows : []).map((row): Place => ({
        ...place,
        id: `${id}.${row.id}`,
        selector: row.id,
        isRow: true,
        parent: place,
      }))
      const below = node.children.flatMap((child) => visit(child, place, node.provides ?? provided))
      return [place, ...rows, ...below]
    }
    return this.roots.flatMap((root) => visit(root))
  }

  /** Adds the view that comes closest to the wish. */
  add(wish: ViewWish, parent: Place | undefined): Node {
    const isProvided = lineOf(parent).some(({ node }) => node.provides !== undefined)
    const wanted = wish.via === 'context' && !isProvided ? 'prop' : wish.via
    // A driver keeps the mark of `exact` only for a view that is never replaced.
    const via = wish.selector === 'exact(rows)' ? 'fixed' : wanted
    const node: Node = {
      id: String(++this.#made),
      via,
      store: wish.store,
      selector: wish.selector,
      isInline: wish.isInline && via !== 'fixed',
      // Another way to read a context may take its store once, and so miss a provider's swap.
      way: via === 'context' && this.#swapsProviders ? undefined : wish.way,
      version: 0,
      children: [],
    }
    if (canHoldChildren(node) && wish.isKeptAlive) node.isHidden = false
    if (canHoldChildren(node) && via !== 'context') {
      node.provides = wish.provides === 'factory' ? this.ownStoreOf(node) : wish.provides
    }
    const siblings = parent?.node.children ?? this.roots
    siblings.splice(parent ? wish.parent % (siblings.length + 1) : siblings.length, 0, node)
    // A provider shows its faults only through a reader.
    if (node.provides !== undefined) {
      const { selector, isInline } = node
      node.children.push({
        id: String(++this.#made),
        via: 'context',
        store: 0,
        selector,
        isInline,
        version: 0,
        children: [],
      })
    }
    return node
  }

  ownStoreOf(node: Node): number {
    return (node.owns ??= this.stores.push(new StoreModel(this.stores.length)) - 1)
  }
}

export function canHoldChildren({ via, selector }: Node): boolean {
  return via !== 'fixed' && selector !== 'ids'
}

/** A place and all above it. */
export function lineOf(place: Place | undefined): Place[] {
  return place ? [place, ...lineOf(place.parent)] : []
}

export function describeNode(node: Node, parent: Place | undefined): string {
  const { id, via, way, selector, isInline, provides, isHidden } = node
  const store = nameStore(node.store)
  const sources: Record<Via, string> = {
    prop: store,
    fixed: `${store}, for good`,
    handle: `create(${store})`,
    reducer: `create(reducer, ${store})`,
    context: 'the context',
  }
  const traits = [
    `on ${sources[via]}`,
    way && `reads in the way "${way}"`,
    selector !== undefined && `selects ${selector}${isInline ? ' inline' : ''}`,
    selector === 'ids' && 'has a view for each row',
    provides !== undefined &&
      `provides ${nameStore(provides)} to view ${Number(id) + 1}, which selects alike`,
    isHidden !== undefined && 'is kept alive',
  ]
  return `view ${id}${parent ? ` in view ${parent.id}` : ''} (${traits.filter(Boolean).join(', ')})`
}
