import { isEqual } from '../../../core/src/equality.ts'
import { isPlainObject } from '../../../core/src/shapes.ts'

/**
 * Returns data equal to `next` that reuses every part of `previous` that has not changed. Schemas
 * and decoders copy everything, which would rerun every getter and wake every focused store.
 */
export function share(previous: unknown, next: unknown): unknown {
  const results = new Map<unknown, unknown>()

  function visit(old: unknown, fresh: unknown): unknown {
    if (old === fresh || !old || !fresh || typeof fresh !== 'object') return fresh
    if (Object.getPrototypeOf(old) !== Object.getPrototypeOf(fresh)) return fresh
    if (!results.has(fresh)) {
      // The first entry ends a cycle that leads back here.
      results.set(fresh, fresh)
      results.set(fresh, rebuild(old, fresh))
    }
    return results.get(fresh)
  }

  function rebuild(old: unknown, fresh: object): unknown {
    let copy: unknown = fresh
    if (Array.isArray(fresh)) {
      copy = fresh.map((item, index) => visit((old as unknown[])[index], item))
    } else if (Object.getPrototypeOf(fresh) === Map.prototype) {
      const oldMap = old as Map<unknown, unknown>
      const entries = [...(fresh as Map<unknown, unknown>)]
      const shared = entries.map(([key, value]) => [key, visit(oldMap.get(key), value)] as const)
      if (!isEqual(shared, entries, 2)) copy = new Map(shared)
      return isEqual(copy, old, 2) ? old : copy
    } else if (isPlainObject(fresh)) {
      return rebuildObject(old as typeof fresh, fresh)
    } else {
      return isEqual(fresh, old) ? old : fresh
    }
    if (isEqual(copy, old, 1)) return old
    return isEqual(copy, fresh, 1) ? fresh : copy
  }

  /** The order of keys is no difference here, because schemas put them in their own order. */
  function rebuildObject(old: Record<PropertyKey, unknown>, fresh: typeof old): unknown {
    const keys = Reflect.ownKeys(fresh)
    const entries = keys.map((key) => [key, visit(old[key], fresh[key])] as const)
    const matches = (other: typeof old): boolean =>
      entries.every(([key, value]) => Object.hasOwn(other, key) && Object.is(other[key], value))
    if (Reflect.ownKeys(old).length === keys.length && matches(old)) return old
    if (matches(fresh)) return fresh
    return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(fresh))
  }

  return visit(previous, next)
}
