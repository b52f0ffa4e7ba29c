import { getServerState, isEqual } from 'keelstate/adapter'
import type { TestStore, View, Write } from 'keelstate/conformance'

/** What the framework gives a binding. */
export interface Host {
  phase: 'server' | 'hydrating' | 'live'
  requestRender(): void
  renderNow(): void
}

/** A correct adapter, in steps small enough that a subclass can get just one of them wrong. */
export class Binding {
  readonly host: Host
  store!: TestStore
  selector: View['selector']
  followed: TestStore | undefined
  unsubscribe: (() => void) | undefined
  /** What the selector last returned, and the earliest equal value, which is the one on show. */
  selection: { state: unknown; selector: unknown; result: unknown; value: unknown } | undefined
  shown: unknown
  #writer: Write = (input) => this.write(input)

  constructor(host: Host) {
    this.host = host
  }

  /** Called by each render. */
  render(store: TestStore, selector: View['selector']): unknown {
    this.store = store
    this.selector = selector
    this.shown = this.read()
    return this.shown
  }

  /** Called after each render that reached the page, later than the component's own effects. */
  commit(): void {
    if (this.followed !== this.store) this.follow()
    this.catchUp()
  }

  /** Called on unmounting. */
  end(): void {
    this.unsubscribe?.()
  }

  follow(): void {
    this.unsubscribe?.()
    this.followed = this.store
    this.unsubscribe = this.subscribe(() => this.onChange())
  }

  subscribe(listener: () => void): () => void {
    return this.store.subscribe(listener)
  }

  catchUp(): void {
    if (this.isStale()) this.host.requestRender()
  }

  onChange(): void {
    if (this.isStale()) this.host.requestRender()
  }

  isStale(): boolean {
    try {
      return !Object.is(this.read(), this.shown)
    } catch {
      return true
    }
  }

  getState(): unknown {
    return this.host.phase === 'live' ? this.store.getState() : getServerState(this.store)
  }

  read(): unknown {
    const { selector, selection: last } = this
    const state = this.getState()
    if (!selector) return state
    if (last?.selector === selector && Object.is(last.state, state)) return last.value
    const result = selector(state)
    const isKept = last && (Object.is(last.result, result) || this.isEqual(last.value, result))
    this.selection = { state, selector, result, value: isKept ? last.value : result }
    return this.selection.value
  }

  isEqual(kept: unknown, next: unknown): boolean {
    return isEqual(kept, next)
  }

  writer(): Write {
    return this.#writer
  }

  write(input: unknown): void {
    this.store.setState(input)
  }
}
