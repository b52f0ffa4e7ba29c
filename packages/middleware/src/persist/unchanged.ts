import { isEqual } from '../../../core/src/equality.ts'
import { isPlainObject } from '../../../core/src/shapes.ts'
import { hasId, idOf, isSameId } from './lists.ts'

/**
 * Gives `next`, but with `current`'s value for every part that is the same in `previous`. Memory
 * can hold more than was saved (`pick` may filter a list), and a load must not cost it that.
 */
export function keepUnchanged(previous: unknown, next: unknown, current: unknown): unknown {
  const ancestors = new Set<unknown>()

  function visit(old: unknown, fresh: unknown, held: unknown): unknown {
    if (isEqual(old, fresh)) return held
    if (ancestors.has(fresh) || isEqual(old, held)) return fresh
    ancestors.add(fresh)
    const result = visitParts(old, fresh, held)
    ancestors.delete(fresh)
    return result
  }

  function visitParts(old: unknown, fresh: unknown, held: unknown): unknown {
    if (isPlainObject(old) && isPlainObject(fresh) && isPlainObject(held) && isSameId(old, fresh)) {
      const merged = Object.fromEntries(visitMap(byKey(old), byKey(fresh), byKey(held)))
      return Object.setPrototypeOf(merged, Object.getPrototypeOf(fresh))
    }
    if (old instanceof Map && fresh instanceof Map && held instanceof Map) {
      return visitMap(old, fresh, held)
    }
    const [oldRows, freshRows, heldRows] = [old, fresh, held].map(byId)
    if (!oldRows || !freshRows || !heldRows) return fresh
    return [...visitMap(oldRows, freshRows, heldRows).values()]
  }

  function visitMap<Key>(
    old: Map<Key, unknown>,
    fresh: Map<Key, unknown>,
    held: Map<Key, unknown>,
  ): Map<Key, unknown> {
    // An entry that was never saved keeps its place, before the saved entry that followed it.
    const unsavedBefore = new Map<Key, [Key, unknown][]>()
    let unsaved: [Key, unknown][] = []
    for (const [key, value] of held) {
      if (fresh.has(key)) {
        unsavedBefore.set(key, unsaved)
        unsaved = []
      } else if (!old.has(key)) {
        unsaved.push([key, value])
      }
    }
    const entries = [...fresh].flatMap(([key, value]): [Key, unknown][] => [
      ...(unsavedBefore.get(key) ?? []),
      [key, old.has(key) && held.has(key) ? visit(old.get(key), value, held.get(key)) : value],
    ])
    return new Map([...entries, ...unsaved])
  }

  return visit(previous, next, current)
}

function byKey(object: Record<PropertyKey, unknown>): Map<PropertyKey, unknown> {
  return new Map(Reflect.ownKeys(object).map((key) => [key, object[key]]))
}

/** A list's rows by id, if each has an id of its own. */
function byId(list: unknown): Map<unknown, unknown> | undefined {
  if (!Array.isArray(list) || !list.every(hasId)) return undefined
  const rows = new Map(list.map((row) => [idOf(row), row]))
  return rows.size === list.length ? rows : undefined
}
