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

  constructor(limit: number, groupWithin: number) {
    this.#limit = limit
    this.#groupWithin = groupWithin
  }

  /** Notes an edit. A step is listed from its first edit on, so an unfinished one can be undone. */
  record(before: unknown): void {
    const now = Date.now()
    if (!this.#isTurnOpen && !this.#isGroupOpen && now >= this.#openUntil) this.past.push(before)
    if (this.past.length > this.#limit) this.past.shift()
    this.future.length = 0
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
    this.#isTurnOpen = this.#isGroupOpen = false
    this.#openUntil = -Infinity
  }

  forget(): void {
    this.past.length = this.future.length = 0
    this.endStep()
  }
}
