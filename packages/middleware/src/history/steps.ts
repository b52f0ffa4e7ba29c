/** The states that undo and redo lead to, and the rules for which edits make one step. */
export class Steps {
  readonly past: unknown[] = []
  readonly future: unknown[] = []
  #limit: number
  #groupWithin: number
  #groups = new Set<object>()
  // An edit joins the latest step if it is of the same turn, of the same group, or soon enough.
  #isTurnOpen = false
  #isGroupOpen = false
  #openUntil = -Infinity
  /** The state before the latest step, and the steps that it pushed out. */
  #latest: { before: unknown; oldest: unknown[]; future: unknown[] } | undefined

  constructor(limit: number, groupWithin: number) {
    this.#limit = limit
    this.#groupWithin = groupWithin
  }

  /**
   * Notes an edit. A step is listed from its first edit on, so an unfinished one can be undone.
   * `isBackAt` says whether the edit has led back to a state, which takes the step off again.
   */
  record(before: unknown, isBackAt?: (state: unknown) => boolean): void {
    const now = Date.now()
    const joined =
      this.#isTurnOpen || this.#isGroupOpen || now < this.#openUntil ? this.#latest : undefined
    if (!joined) {
      const oldest = this.past.splice(0, this.past.push(before) - this.#limit)
      this.#latest = { before, oldest, future: this.future.splice(0) }
    } else if (isBackAt?.(joined.before)) {
      this.past.unshift(...joined.oldest)
      this.past.pop()
      for (const state of joined.future) this.future.push(state)
      return this.endStep()
    }
    this.#isTurnOpen = true
    this.#isGroupOpen = this.#groups.size > 0
    if (this.#groupWithin > 0 && !this.#isGroupOpen) this.#openUntil = now + this.#groupWithin
  }

  /** Notes that the top of `source` has taken the place of `before`. */
  move(source: unknown[], before: unknown): void {
    const other = source === this.past ? this.future : this.past
    if (source.splice(-1).length > 0) other.push(before)
    this.endStep()
  }

  /** Groups that overlap are one. The returned function ends this one only, however often it is called. */
  startGroup(): () => void {
    const group = {}
    this.#groups.add(group)
    this.#openUntil = -Infinity
    return () => {
      this.#groups.delete(group)
      if (this.#groups.size === 0) this.#isGroupOpen = false
    }
  }

  endGroups(): void {
    this.#groups.clear()
    this.#isGroupOpen = false
  }

  endTurn(): void {
    this.#isTurnOpen = false
  }

  endStep(): void {
    this.#latest = undefined
    this.#isTurnOpen = this.#isGroupOpen = false
    this.#openUntil = -Infinity
  }

  forget(): void {
    this.past.length = this.future.length = 0
    this.endStep()
  }
}
