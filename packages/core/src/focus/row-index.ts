export function idOf(row: unknown, field: PropertyKey): unknown {
  return (row as Record<PropertyKey, unknown> | null | undefined)?.[field]
}

/** Where each row of an array is. Arrays with the same ids in the same order share one. */
export class RowIndex {
  ids: unknown[]
  hasDuplicates = false
  /** Gives each id a number. It is handed on to the next index, so that a sort builds no Map. */
  #numbers: Map<unknown, number>
  /** By an id's number, one more than the position of its first row. */
  #places: Int32Array

  constructor(rows: unknown[], field: PropertyKey, previous: RowIndex | undefined) {
    // Ids that have gone keep their numbers, until they would be the greater part.
    const isReusable = previous && previous.#numbers.size <= 2 * rows.length
    const numbers = (this.#numbers = isReusable ? previous.#numbers : new Map<unknown, number>())
    const places = (this.#places = new Int32Array(numbers.size + rows.length))
    this.ids = rows.slice()
    for (let position = 0; position < rows.length; position++) {
      const id = (this.ids[position] = idOf(rows[position], field))
      let number = numbers.get(id)
      if (number === undefined) numbers.set(id, (number = numbers.size))
      if (places[number]) this.hasDuplicates = true
      else places[number] = position + 1
    }
  }

  /** Returns -1 if no row has the id. */
  positionOf(id: unknown): number {
    const number = this.#numbers.get(id)
    return number === undefined ? -1 : (this.#places[number] ?? 0) - 1
  }

  fits(rows: unknown[], field: PropertyKey): boolean {
    return (
      this.ids.length === rows.length &&
      this.ids.every((id, position) => Object.is(id, idOf(rows[position], field)))
    )
  }
}
