import { fail } from '../errors.ts'
import { Branch } from './branch.ts'
import type { Step } from './focus.ts'
import { isMap, keysChangedWith, readKey, withKey } from './path.ts'
import { idOf, RowIndex } from './row-index.ts'
import type { ById, Key } from './types.ts'
import { warnOfDoubtfulIds, warnOfMistakenId, warnOfNewId } from './warnings.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * A step of a focus path: the row of an array that has this id, wherever it moves, or the entry of
 * an object or Map under this key. While there is none, it reads `undefined` and drops writes.
 *
 * @example
 * const title = focus(store, 'todos', byId(id), 'title')
 */
export function byId<Id extends NonNullable<Key>>(id: Id): ById<Id>
export function byId<Id extends NonNullable<Key>, Field extends PropertyKey = 'id'>(
  id: Id,
  field: Field | undefined,
): ById<Id, Field>
export function byId(id: unknown, field: PropertyKey = 'id'): ById<unknown, PropertyKey> {
  if (id === undefined || id === null || typeof id === 'function') fail('bad id', typeof id)
  if (!['string', 'number', 'symbol'].includes(typeof field)) fail('bad id', 'field')
  const step: IdStep = { id, field, _enter: enter, toString: describe }
  return step
}

interface IdStep extends ById<unknown, PropertyKey>, Step {
  toString(): string
}

/** The key of a `Rows` branch. It is an object, so that no key of the state can be taken for it. */
interface RowsKey {
  field: PropertyKey
}

const rowsKeys = /* @__PURE__ */ new Map<PropertyKey, RowsKey>()

function enter(this: IdStep, parent: Branch): Branch {
  const { id, field } = this
  if (!rowsKeys.has(field)) rowsKeys.set(field, { field })
  const key = rowsKeys.get(field)
  parent.tree.viewKeys.add(key)
  return parent.child(key, Rows).child(id, Row)
}

/** How devtools, the logger and warnings show the step. */
function describe(this: IdStep): string {
  return `${String(this.field)}=${String(this.id)}`
}

/** A collection as seen by one id field. Its value is its parent's, and its children are ids. */
class Rows extends Branch {
  field: PropertyKey = (this.key as RowsKey).field
  /** An index does not hold its rows, so no old state is kept alive. */
  indexes: WeakMap<unknown[], RowIndex> = new WeakMap()
  latest: RowIndex | undefined

  indexOf(rows: unknown[]): RowIndex {
    return this.indexes.get(rows) ?? this.reindex(rows)
  }

  reindex(rows: unknown[]): RowIndex {
    // Most writes leave the order alone, and checking an index costs far less than making one.
    if (!this.latest?.fits(rows, this.field)) {
      this.latest = new RowIndex(rows, this.field, this.latest)
      try {
        if (process.env.NODE_ENV !== 'production')
          warnOfDoubtfulIds(this, rows, this.field, this.latest)
      } catch {}
    }
    this.indexes.set(rows, this.latest)
    return this.latest
  }

  override path(): unknown[] {
    return this.parent!.path()
  }

  override readIn(collection: unknown): unknown {
    return collection
  }

  override writeIn(_: unknown, collection: unknown): unknown {
    return collection
  }

  override keysChangedBy(): undefined {
    return undefined
  }
}

/** One id of a collection, which is its `key`. */
class Row extends Branch {
  declare parent: Rows
  /** Where the row was last found. */
  position = 0

  /** Returns -1 if there is no such row. */
  findIn(rows: unknown[]): number {
    const { parent, key: id } = this
    const { field } = parent
    const index = parent.indexOf(rows)
    if (!index.hasDuplicates && idOf(rows[this.position], field) === id) return this.position
    let position = index.positionOf(id)
    const wasChangedInPlace =
      position < 0
        ? index.ids.length !== rows.length
        : !Object.is(idOf(rows[position], field), index.ids[position])
    if (wasChangedInPlace) position = parent.reindex(rows).positionOf(id)
    if (position >= 0) return (this.position = position)
    try {
      if (process.env.NODE_ENV !== 'production') warnOfMistakenId(this, index)
    } catch {}
    return -1
  }

  override path(): unknown[] {
    return [...this.parent.path(), byId(this.key as NonNullable<Key>, this.parent.field)]
  }

  override readIn(collection: unknown): unknown {
    if (!Array.isArray(collection)) return readKey(collection, this.key)
    const position = this.findIn(collection)
    return position < 0 ? undefined : collection[position]
  }

  override hasPlaceIn(collection: unknown, isWhole?: boolean): boolean {
    const row = this.readIn(collection)
    return row !== undefined && (row !== null || !!isWhole)
  }

  override writeIn(collection: unknown, row: unknown): unknown {
    const isArray = Array.isArray(collection)
    const key = isArray ? this.findIn(collection) : this.key
    const copy = withKey(collection, key, row)
    try {
      if (process.env.NODE_ENV !== 'production' && !isArray) {
        warnOfNewId(this, this.parent.field, this.readIn(collection), row)
      }
    } catch {}
    if (row === undefined) {
      // That is how a missing row reads, so the row goes and leaves no gap.
      if (Array.isArray(copy)) copy.splice(key as number, 1)
      else if (isMap(copy)) copy.delete(key)
      else delete (copy as Record<PropertyKey, unknown>)[key as PropertyKey]
    } else if (isArray && idOf(row, this.parent.field) === this.key) {
      this.parent.indexes.set(copy as unknown[], this.parent.indexOf(collection))
    }
    return copy
  }

  /** The row may have been given another's id. */
  override keysChangedBy(row: unknown): unknown[] {
    return [...keysChangedWith(this.key), idOf(row, this.parent.field)]
  }
}
