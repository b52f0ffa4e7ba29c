import { kindOf } from '../utils/shapes.ts'
import type { Evaluation } from './cache.ts'

/** One argument's cache. Reading an old or uncommitted state cannot evict the current one's. */
export interface Slot {
  ofCurrent: Evaluation | undefined
  ofOther: Evaluation | undefined
  askedAt: number
}

/** An argument is forgotten when the getter has been read in this many states without it. */
const MAX_AGE = 3
/** One state answers for this many arguments, or one for each of its values, before it forgets any. */
const MIN_ROOM = 10_000

/** The caches of one `deriveEach` getter in one store, and the rules for forgetting them. */
export class Slots {
  #slots = new Map<unknown, Slot>()
  /** Counts states in which the getter was read, so writes that nobody looks at age nothing. */
  #clock = 0
  #counted = new WeakSet<object>()
  #room = MIN_ROOM
  #oldest = new WeakMap<object, Iterator<unknown>>()

  find(argument: unknown): Slot | undefined {
    return this.#slots.get(argument)
  }

  keep(argument: unknown, evaluation: Evaluation, isCurrent: boolean): void {
    let slot = this.#slots.get(argument)
    if (!slot) {
      slot = { ofCurrent: undefined, ofOther: undefined, askedAt: 0 }
      this.#slots.set(argument, slot)
    }
    slot.askedAt = this.#clock
    if (isCurrent) slot.ofCurrent = evaluation
    else if (evaluation !== slot.ofCurrent) slot.ofOther = evaluation
  }

  noteState(current: object): void {
    if (this.#counted.has(current)) return
    this.#counted.add(current)
    this.#slots.forEach((slot, argument) => {
      if (this.#clock - slot.askedAt >= MAX_AGE) this.#slots.delete(argument)
    })
    this.#clock++
  }

  /**
   * A store that is never written to may still be asked about ever new arguments, such as search
   * terms. Rows are told from those by their number: a state has no more rows than values.
   */
  makeRoom(answers: Map<unknown, Evaluation>, state: object): void {
    if (answers.size < this.#room) return
    let oldest = this.#oldest.get(answers)
    if (!oldest) {
      this.#room = Math.max(MIN_ROOM, 2 * countValues(state))
      if (answers.size < this.#room) return
      // A Map's iterator is live. A new one would step over every deleted entry again.
      oldest = answers.keys()
      this.#oldest.set(answers, oldest)
    }
    const { value: argument } = oldest.next()
    answers.delete(argument)
    this.#slots.delete(argument)
  }
}

function countValues(state: object): number {
  const collections = new Set([state])
  let count = 0
  for (const collection of collections) {
    const isIterable = Symbol.iterator in collection
    for (const value of isIterable
      ? (collection as unknown[]).values()
      : Object.values(collection)) {
      count++
      if (kindOf(value)) collections.add(value as object)
    }
  }
  return count
}
