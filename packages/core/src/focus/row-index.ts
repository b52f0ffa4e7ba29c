/** Where each row of an array is. Arrays with the same ids in the same order share one. */
export interface RowIndex {
  ids: unknown[]
  /** Of rows that share an id, the first. */
  positions: Map<unknown, number>
}

export function idOf(row: unknown, field: PropertyKey): unknown {
  return (row as Record<PropertyKey, unknown> | null | undefined)?.[field]
}

export function indexRows(rows: unknown[], field: PropertyKey): RowIndex {
  const ids: unknown[] = []
  const positions = new Map<unknown, number>()
  for (const row of rows) ids.push(idOf(row, field))
  for (let position = ids.length - 1; position >= 0; position--) {
    positions.set(ids[position], position)
  }
  return { ids, positions }
}

export function isIndexOf({ ids }: RowIndex, rows: unknown[], field: PropertyKey): boolean {
  return (
    ids.length === rows.length &&
    ids.every((id, position) => Object.is(id, idOf(rows[position], field)))
  )
}
