import { isEqual, kindOf } from 'keelstate/plugin'
import { isPrimitive } from '../values.ts'
import { fromEntries, type Entries, type Names } from './names.ts'

/**
 * Gives data equal to `next` that reuses every part of `previous` that has not changed, wherever in
 * its list a row has moved. A decoder copies everything, which would rerun every getter and wake
 * every row's view.
 */
export function share(previous: unknown, next: unknown, names: Names): unknown {
  const results = new Map<unknown, unknown>()
  const revisited = new Set<unknown>()

  function visit(old: unknown, fresh: unknown): unknown {
    if (old === fresh || isPrimitive(old) || isPrimitive(fresh)) return fresh
    if (results.has(fresh)) revisited.add(fresh)
    else {
      results.set(fresh, fresh)
      const result = rebuild(old, fresh)
      // The parts of a cycle point at `fresh`, so a copy of it would not be part of that cycle.
      if (!revisited.has(fresh)) results.set(fresh, result)
    }
    return results.get(fresh)
  }

  function rebuild(old: unknown, fresh: unknown): unknown {
    const kind = kindOf(fresh)
    if (kind !== kindOf(old)) return fresh
    const held = names.entriesOf(old)
    if (!held) return names.same(old, fresh) ? old : fresh
    // The usual first load ends here, with no look at the stored rows.
    if (held.size === 0) return isEqual(old, fresh, 1) ? old : fresh
    // A copy would fill the holes of a list.
    if (Array.isArray(fresh) && fresh.includes(undefined)) return fresh
    const given = names.entriesOf(fresh)!
    const shared: Entries = new Map()
    for (const [key, value] of given) shared.set(key, visit(held.get(key), value))
    // The order of an object's keys is no difference, because schemas put them in their own.
    const ordered = kind === 'object' ? new Map([...held, ...shared]) : shared
    if (shared.size === held.size && isEqual(ordered, held, 1)) return old
    return isEqual(shared, given, 1) ? fresh : fromEntries(shared, fresh)
  }

  return visit(previous, next)
}
