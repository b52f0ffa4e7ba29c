import { Notifier } from '../notifier.ts'
import type { Unsubscribe } from '../types.ts'
import type { Audience } from './audience.ts'
import type { Cell } from './cell.ts'

/** The link from one origin to all the combined stores that are listened to and depend on it. */
export class Line {
  #origin: Cell
  #audiences = new Set<Audience>()
  #unsubscribes: Unsubscribe[] = []
  /** The origin's time when it last called or was subscribed to. */
  #time: number | undefined
  #notifier: Notifier = new Notifier((errors) => {
    for (const audience of this.#audiences) {
      try {
        audience.deliver(this.#notifier, errors)
      } catch (error) {
        errors.push(error)
      }
    }
  })

  constructor(origin: Cell) {
    this.#origin = origin
  }

  add(audience: Audience): void {
    this.#audiences.add(audience)
  }

  remove(audience: Audience): void {
    this.#audiences.delete(audience)
    if (this.#audiences.size > 0) return
    this.#origin.line = undefined
    this.#hangUp()
  }

  /**
   * Makes sure that the origin calls when it leaves the state that it was last found in. It may not
   * have announced that state yet, and a focus says nothing of a change that is taken back. It does
   * tell a subscription that was made in between, so such an origin gets one more, until it calls.
   */
  listen(): void {
    if (this.#time !== this.#origin.time) this.#subscribe()
  }

  #subscribe(): void {
    const origin = this.#origin
    let unsubscribe: Unsubscribe | undefined = undefined
    unsubscribe = origin.store!.subscribe(() => {
      // A store may call while it is being subscribed to, which is no change.
      if (!unsubscribe) return
      if (this.#unsubscribes.length > 1) this.#hangUp(unsubscribe)
      origin.update()
      this.#time = origin.time
      this.#notifier.expectChange()
      this.#notifier.flush()
    })
    this.#unsubscribes.push(unsubscribe)
    this.#time = origin.time
  }

  #hangUp(kept?: Unsubscribe): void {
    for (const unsubscribe of this.#unsubscribes) if (unsubscribe !== kept) unsubscribe()
    this.#unsubscribes = kept ? [kept] : []
  }
}
