import { isOwnStore } from '../protocol.ts'
import { subscribeTo } from '../store/any-store.ts'
import { Notifier } from '../store/notifier.ts'
import type { ReadableStore, Unsubscribe } from '../types.ts'

/**
 * Follows a store on behalf of many listeners. Other libraries' stores re-enter their listeners,
 * so it orders its own deliveries.
 */
export class Watch {
  notifier: Notifier
  #store: ReadableStore<unknown>
  #read: () => unknown
  #unsubscribes: Unsubscribe[] = []
  /** The state when the store last called or was subscribed to. */
  #known: unknown

  /** `read` gives the store's state, and does not throw. */
  constructor(
    store: ReadableStore<unknown>,
    read: () => unknown,
    deliver: (errors: unknown[]) => void,
  ) {
    this.notifier = new Notifier(deliver)
    this.#store = store
    this.#read = read
  }

  /**
   * Makes sure of a delivery when the store leaves `state`, which it may not have announced yet. A
   * focus or a combined store says nothing of a change that is taken back, except to a subscription
   * that was made in between. So the store gets one more, until it calls.
   */
  from(state: unknown): void {
    if (!Object.is(state, this.#known) || this.#unsubscribes.length === 0) this.#subscribe(state)
  }

  stop(kept?: Unsubscribe): void {
    for (const unsubscribe of this.#unsubscribes) if (unsubscribe !== kept) unsubscribe()
    this.#unsubscribes = kept ? [kept] : []
  }

  #subscribe(state: unknown): void {
    this.#known = state
    // A `Store` announces every write.
    if (this.#unsubscribes.length > 0 && isOwnStore(this.#store)) return
    let unsubscribe: Unsubscribe | undefined = undefined
    unsubscribe = subscribeTo(this.#store, () => {
      // A store may call while it is being subscribed to, which is no change.
      if (!unsubscribe) return
      if (this.#unsubscribes.length > 1) this.stop(unsubscribe)
      this.#known = this.#read()
      this.notifier.expectChange()
      this.notifier.flush()
    })
    this.#unsubscribes.push(unsubscribe)
  }
}
