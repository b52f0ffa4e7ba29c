import { Store } from 'keelstate'
import type { TestStore, View, Write } from '../driver.ts'
import type { Adapter } from '../harness/adapter.ts'
import { probe } from '../harness/probe.ts'
import { reducer, selectorOf, viewText } from './state.ts'
import { STORES } from './store-model.ts'
import type { Stores } from './stores.ts'
import type { Node } from './tree-model.ts'

/** What the driver has done with the views of one id. */
export interface Trace {
  mounts: number
  renders: number
  firstText?: string
  value?: unknown
  write?: Write
  read?: (() => unknown) | undefined
  /** Passes an update to the latest writer, in the form that it takes. */
  send(update: unknown): void
  onMounted?: (() => void) | undefined
}

/** Makes the views for the model's nodes. A node that has not changed keeps its view. */
export class TreeViews {
  /** What has happened to each factory's store. */
  readonly lives: Map<number, string[]> = new Map()
  #adapter: Adapter
  #stores: Stores
  #context: unknown
  #nothing = new Store(null)
  #views = new Map<string, View>()
  #handles = new Map<string, unknown>()
  #traces = new Map<string, Trace>()

  constructor(adapter: Adapter, stores: Stores) {
    this.#adapter = adapter
    this.#stores = stores
    if (adapter.has('createStoreContext')) this.#context = adapter.createStoreContext()
  }

  traceOf(id: string): Trace {
    if (!this.#traces.has(id)) this.#traces.set(id, { mounts: 0, renders: 0, send() {} })
    return this.#traces.get(id)!
  }

  viewOf(node: Node): View {
    const key = `${node.id} ${node.version}`
    if (!this.#views.has(key)) this.#views.set(key, this.#make(node))
    return this.#views.get(key)!
  }

  #make(node: Node): View {
    const { id, via, isInline, isHidden } = node
    const trace = this.traceOf(id)
    const selector =
      node.selector === undefined ? undefined : (selectorOf(node.selector) as View['selector'])
    return {
      key: id,
      way: node.way,
      store:
        via === 'context' ? (this.#nothing as unknown as TestStore) : this.#stores.get(node.store),
      selector: selector && isInline ? (state) => selector(state) : selector,
      isFixed: via === 'fixed',
      handle: this.#handleOf(node),
      context: via === 'context' ? this.#context : undefined,
      provide: this.#provisionOf(node),
      frame: isHidden === undefined ? undefined : { kind: 'keepAlive', isHidden },
      render: (value, write, read) => {
        const send: Write = (update) => write(via === 'reducer' ? { update } : update)
        Object.assign(trace, { value, write, read, send, renders: trace.renders + 1 })
        const children =
          node.selector === 'ids'
            ? [this.#tableOf(node, value as string)]
            : node.children.map((child) => this.viewOf(child))
        const text = viewText(id, value)
        trace.firstText ??= text
        return { text, children }
      },
      mounted: () => {
        if (trace.mounts++ === 0) trace.onMounted?.()
      },
    }
  }

  /** A view with no text stands between a list and its rows, so a deleted row is removed late. */
  #tableOf(list: Node, ids: string): View {
    const rows = (ids.match(/\d+/g) ?? []).map((id) =>
      this.viewOf({ ...list, id: `${list.id}.${id}`, selector: Number(id) }),
    )
    return probe(this.#nothing, { text: () => '', children: () => rows })
  }

  #handleOf({ id, via, store }: Node): unknown {
    if (via !== 'handle' && via !== 'reducer') return undefined
    const parameters = [...(via === 'reducer' ? [reducer] : []), this.#stores.get(store)]
    if (!this.#handles.has(id)) this.#handles.set(id, this.#adapter.create(...parameters))
    return this.#handles.get(id)
  }

  #provisionOf({ provides }: Node): View['provide'] {
    if (provides === undefined) return undefined
    const factory = (): TestStore => {
      const life = [...(this.lives.get(provides) ?? []), 'made']
      this.lives.set(provides, life)
      return Object.assign(this.#stores.make(provides), { dispose: () => life.push('disposed') })
    }
    return {
      context: this.#context,
      store: provides < STORES ? this.#stores.get(provides) : factory,
    }
  }
}
